package dev.pinhole.tests.sdk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.graphics.ImageFormat;
import android.graphics.Point;
import android.graphics.Rect;
import android.graphics.RectF;
import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.tests.support.Oracles;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Calls random methods on our classes and on Google's, and expects the same results or exceptions.
 */
class DifferentialTest {
  private static final List<String> TEXTS =
      List.of(
          "",
          "auto",
          "true",
          "0",
          "15",
          "-3",
          "1.5",
          "abc",
          "640x480",
          "640x480,320x240",
          "640x480,",
          "x",
          "1,2",
          "1,2,3",
          "a,,b",
          "yuv420sp,raw,jpeg",
          "(1,2),(3,4)",
          "(0,0,0,0,0)",
          "(1,2,3,4,5),(-6,7,8,9,10)",
          "1.0,2.5,Infinity",
          "a=b",
          "a;b",
          "1 2 3 4",
          "1 2 3");

  /** One call's outcome, in a form that does not depend on whose classes are in it. */
  private static String outcome(Object target, Method ours, long seed) throws Exception {
    ClassLoader loader = target.getClass().getClassLoader();
    var random = new Random(seed);
    Class<?>[] types = ours.getParameterTypes();
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      arguments[i] = argument(types[i], loader, random);
      types[i] =
          types[i].getName().startsWith("android.")
              ? loader.loadClass(types[i].getName())
              : types[i];
    }
    try {
      return describe(target.getClass().getMethod(ours.getName(), types).invoke(target, arguments))
          + " "
          + describe(arguments);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      return thrown.getClass() == IllegalArgumentException.class
          ? thrown.toString()
          : thrown.getClass().getName();
    }
  }

  private static Object argument(Class<?> type, ClassLoader loader, Random random)
      throws Exception {
    Supplier<Object> whole = () -> random.nextInt(13) - 6;
    Supplier<Object> real = () -> (random.nextInt(25) - 12) / 4f;
    return switch (type.getSimpleName()) {
      case "int" ->
          random.nextInt(4) > 0
              ? whole.get()
              : List.of(4, 16, 17, 20, 90, 256, 270, 0x32315659).get(random.nextInt(8));
      case "long" -> random.nextLong();
      case "float" -> real.get();
      case "double" -> random.nextDouble();
      case "boolean" -> random.nextBoolean();
      case "String" -> TEXTS.get(random.nextInt(TEXTS.size()));
      case "int[]" -> new int[1 + random.nextInt(2)];
      case "float[]" -> new float[2 + random.nextInt(2)];
      case "Rect" ->
          Oracles.make(loader, type.getName(), whole.get(), whole.get(), whole.get(), whole.get());
      case "RectF" ->
          Oracles.make(loader, type.getName(), real.get(), real.get(), real.get(), real.get());
      case "Point" -> Oracles.make(loader, type.getName(), whole.get(), whole.get());
      case "List" ->
          random.nextBoolean()
              ? null
              : Collections.nCopies(
                  random.nextInt(3),
                  Oracles.make(
                      loader,
                      Camera.Area.class.getName(),
                      argument(Rect.class, loader, random),
                      whole.get()));
      default -> null;
    };
  }

  private static String describe(Object value) throws Exception {
    List<String> parts = new ArrayList<>();
    if (value instanceof List<?> list) {
      return describe(list.toArray());
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(describe(Array.get(value, i)));
      }
    } else if (value != null && value.getClass().getName().startsWith("android.hardware")) {
      for (String field :
          value.getClass().getSimpleName().equals("Size")
              ? List.of("width", "height")
              : List.of("rect", "weight")) {
        parts.add(describe(value.getClass().getField(field).get(value)));
      }
    } else {
      return String.valueOf(value).replace("-0.0", "0.0");
    }
    return parts.toString();
  }

  private static void compare(Object ours, Object googles, String stateMethod, Random random)
      throws Exception {
    List<Method> methods =
        Arrays.stream(ours.getClass().getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    Method state = ours.getClass().getMethod(stateMethod);
    for (int step = 0; step < 40; step++) {
      Method method = methods.get(random.nextInt(methods.size()));
      long seed = random.nextLong();
      String context = method + " on " + outcome(ours, state, 0);
      assertEquals(outcome(googles, method, seed), outcome(ours, method, seed), context);
      assertEquals(outcome(googles, state, 0), outcome(ours, state, 0), context);
    }
  }

  @Property(seed = "4")
  void rectanglesAndPoints(@ForAll long seed) throws Exception {
    for (Class<?> type : List.of(Rect.class, RectF.class, Point.class)) {
      compare(
          argument(type, type.getClassLoader(), new Random(seed)),
          argument(type, Oracles.google(), new Random(seed)),
          "toString",
          new Random(seed));
    }
  }

  @Property(seed = "5", tries = 400)
  void parametersWithOddAndMissingValues(@ForAll long seed) throws Exception {
    var random = new Random(seed);
    try (var phone = CameraEmulator.start()) {
      Camera.Parameters ours = Camera.open().getParameters();
      var text = new StringJoiner(";");
      for (String pair : ours.flatten().split(";", -1)) {
        int choice = random.nextInt(4);
        text.add(
            choice == 0
                ? "junk"
                : choice == 1
                    ? pair.replaceAll("=.*", "=") + TEXTS.get(random.nextInt(TEXTS.size()))
                    : pair);
      }
      Object googles =
          Oracles.google()
              .loadClass(Camera.class.getName())
              .getMethod("getEmptyParameters")
              .invoke(null);
      Oracles.call(googles, "unflatten", text.toString());
      ours.unflatten(text.toString());
      compare(ours, googles, "flatten", random);
    }
  }

  @Test
  void bitsPerPixel() throws Exception {
    Method googles =
        Oracles.newest()
            .loadClass(ImageFormat.class.getName())
            .getMethod("getBitsPerPixel", int.class);
    for (Field format : ImageFormat.class.getFields()) {
      assertEquals(
          googles.invoke(null, format.getInt(null)),
          ImageFormat.getBitsPerPixel(format.getInt(null)),
          format.getName());
    }
  }
}
