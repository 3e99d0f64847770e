package dev.pinhole.robolectric.stories;

import android.graphics.ImageFormat;
import android.graphics.Matrix;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.params.SessionConfiguration;
import android.media.ImageReader;
import android.media.MediaRecorder;
import android.os.Message;
import android.util.Range;
import android.view.SurfaceHolder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Seeded values of any type: as often tame ones as those on or past a limit. */
final class Arguments {
  static final List<String> TEXTS =
      List.of(
          "",
          "auto",
          "true",
          "0",
          "0",
          "1",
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
          "1 2 3",
          "3*-6",
          "+1.5x2",
          "NaNx1",
          "2/4",
          "1:0",
          "1/2:3",
          "NaN",
          "-Infinity",
          "99999999999 1 1 1");
  private static final List<Integer> LIMITS =
      List.of(
          Integer.MIN_VALUE,
          -6,
          -2,
          -1,
          -1,
          0,
          0,
          0,
          7,
          45,
          90,
          100,
          101,
          256,
          257,
          270,
          360,
          1000,
          1001,
          1024,
          1025,
          0x10000,
          Integer.MAX_VALUE);
  private static final List<Integer> FORMATS =
      List.of(
          ImageFormat.NV21,
          ImageFormat.YUY2,
          ImageFormat.YV12,
          ImageFormat.NV16,
          ImageFormat.JPEG,
          ImageFormat.PRIVATE,
          ImageFormat.YUV_420_888,
          ImageFormat.RAW_SENSOR,
          ImageFormat.YCBCR_P010);
  private static final List<Float> REAL_LIMITS =
      List.of(
          -0f,
          -1f,
          1.5f,
          -3f,
          90f,
          90.00003f,
          -90.00003f,
          90.0002f,
          -90.0002f,
          180.00003f,
          -181f,
          Float.MAX_VALUE,
          Float.NaN,
          Float.POSITIVE_INFINITY,
          Float.NEGATIVE_INFINITY);
  private static final List<Integer> LENGTHS =
      List.of(0, 1, 2, 3, 3, 4, 4, 4, 5, 6, 6, 9, 16, 18, 24);
  private static final int TRIES = 2000;

  private final SharedMembers shared;
  private final Specimens specimens;
  private final List<Long> constants = new ArrayList<>();
  private final boolean forSkia;
  private final IdentityHashMap<Object, Object[]> origins = new IdentityHashMap<>();
  private final Map<Type, Object> latest = new HashMap<>();

  /** The constants of the class under test, and their neighbours, are among the limits. */
  Arguments(Class<?> subject, SharedMembers shared, Specimens specimens)
      throws IllegalAccessException {
    this.shared = shared;
    this.specimens = specimens;
    // What becomes of a NaN in Skia depends on the order of its arithmetic, and a count that
    // overflows would take it past the end of an array.
    forSkia = subject == Matrix.class;
    for (Field field : shared.fieldsOf(subject)) {
      if (Members.isStatic(field)
          && (field.getType() == int.class || field.getType() == long.class)) {
        constants.addAll(List.of(field.getLong(null), field.getLong(null) + 1));
      }
    }
    LIMITS.stream()
        .filter(limit -> !forSkia || limit != Integer.MAX_VALUE)
        .forEach(limit -> constants.add((long) limit));
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  void beginRound() {
    origins.clear();
    latest.clear();
  }

  /** Some were given before in this round, so that what was added is also removed. */
  Object[] forCall(Executable call, Random random) throws Exception {
    Map<Type, Object> earlier = new HashMap<>(latest);
    earlier.remove(Message.class); // Android may have put it back in its pool.
    Object[] arguments = argumentsFor(call, random);
    Type[] types = typesOf(call);
    for (int i = 0; i < types.length; i++) {
      if (random.nextInt(4) == 0 && earlier.containsKey(types[i]) && !isPath(call, i)) {
        arguments[i] = earlier.get(types[i]);
      }
    }
    return arguments;
  }

  private static Type[] typesOf(Executable call) {
    Type[] generic = call.getGenericParameterTypes();
    return generic.length == call.getParameterCount() ? generic : call.getParameterTypes();
  }

  private static boolean isPath(Executable call, int parameter) {
    return call.getParameterTypes()[parameter] == String.class
        && call.getName().endsWith("OutputFile");
  }

  private Object[] argumentsFor(Executable call, Random random) throws Exception {
    Class<?>[] classes = call.getParameterTypes();
    Type[] types = typesOf(call);
    Object[] arguments = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      var own = new Random(random.nextLong());
      if (!classes[i].isPrimitive() && own.nextInt(6) == 0) {
        arguments[i] = null;
      } else if (isPath(call, i)) {
        arguments[i] = specimens.file(own).getPath();
      } else {
        arguments[i] = make(types[i], own);
        latest.put(types[i], arguments[i]);
      }
    }
    return arguments;
  }

  /** The arguments that a sample was constructed from, or null. */
  Object[] originOf(Object sample) {
    return origins.get(sample);
  }

  Object make(Type type, Random random) throws Exception {
    return make(type, random, random.nextBoolean());
  }

  private Object make(Type generic, Random random, boolean tame) throws Exception {
    Type element =
        generic instanceof ParameterizedType of ? of.getActualTypeArguments()[0] : Integer.class;
    Class<?> type =
        generic instanceof ParameterizedType of
            ? (Class<?>) of.getRawType()
            : generic instanceof Class<?> plain ? plain : Integer.class;
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), pick(LENGTHS, random));
      for (int i = 0; i < Array.getLength(array); i++) {
        boolean odd = !tame && random.nextInt(4) == 0;
        if (!odd || type.getComponentType().isPrimitive()) {
          Array.set(array, i, make(type.getComponentType(), random, !odd));
        }
      }
      return array;
    } else if (type.isEnum()) {
      return pick(List.of(type.getEnumConstants()), random);
    }
    return switch (Members.nameOf(type)) {
      case "boolean" -> random.nextBoolean();
      case "byte" -> (byte) random.nextInt();
      case "int", "Integer" ->
          tame
              ? random.nextInt(7)
              : random.nextInt(3) == 0 ? pick(FORMATS, random) : pick(constants, random).intValue();
      case "long" -> tame ? 1L << random.nextInt(4) : pick(constants, random);
      case "float", "Float" -> real(random, tame);
      case "double" -> (double) real(random, tame);
      case "String", "Object" -> pick(TEXTS, random);
      case "Class" ->
          pick(
              List.of(
                  SurfaceTexture.class,
                  SurfaceHolder.class,
                  ImageReader.class,
                  MediaRecorder.class,
                  String.class),
              random);
      case "Throwable", "Exception" -> new Exception("cause");
      case "ByteBuffer" -> ByteBuffer.allocate(pick(List.of(0, 8, 100), random));
      case "InputStream" -> new ByteArrayInputStream(new byte[100]);
      case "OutputStream" -> new ByteArrayOutputStream();
      case "PrintWriter" -> new PrintWriter(Writer.nullWriter());
      case "Map" -> tame ? Map.of("0", new SessionConfiguration(0, List.of())) : Map.of();
      case "Set" -> tame ? Set.of() : Set.of("0");
      case "List", "Collection" -> {
        List<Object> list = new ArrayList<>();
        for (int left = random.nextInt(4); left > 0; left--) {
          list.add(!tame && random.nextInt(8) == 0 ? null : make(element, random));
        }
        yield list;
      }
      case "Range" -> {
        float a = real(random, true);
        int b = random.nextInt(7);
        yield element == Float.class
            ? Range.create(a - (tame ? 0 : 1), a + b)
            : Range.create(b - 2, b + random.nextInt(3) - 2);
      }
      case "CameraCharacteristics$Key", "CaptureRequest$Key", "CaptureResult$Key" ->
          pick(
                  shared.fieldsOf(type.getEnclosingClass()).stream()
                      .filter(key -> key.getType() == type)
                      .toList(),
                  random)
              .get(null);
      default -> specimens.closeLater(object(type, random));
    };
  }

  private float real(Random random, boolean tame) {
    return tame
        ? random.nextInt(5) / 4f
        : forSkia ? (random.nextInt(25) - 12) / 4f : pick(REAL_LIMITS, random);
  }

  /** Null for a type that Pinhole does not ship and that there is no specimen of. */
  private Object object(Class<?> type, Random random) throws Exception {
    Object specimen = specimens.of(type, random);
    if (specimen != null) {
      return specimen;
    } else if (type.isInterface() && type != SurfaceHolder.class) {
      return Proxy.newProxyInstance(
          Arguments.class.getClassLoader(),
          new Class<?>[] {type},
          (proxy, method, arguments) ->
              switch (method.getName()) {
                case "toString" -> type.getSimpleName();
                case "execute" -> {
                  ((Runnable) arguments[0]).run();
                  yield null;
                }
                case "hashCode" -> 0;
                case "equals" -> proxy == arguments[0];
                default -> method.getReturnType() == boolean.class ? false : null;
              });
    }
    List<Executable> constructors =
        shared.callsOf(type).stream()
            .map(call -> call.getValue())
            .filter(Constructor.class::isInstance)
            .toList();
    for (int i = 0; !constructors.isEmpty(); i++) {
      var constructor = (Constructor<?>) pick(constructors, random);
      try {
        Object[] arguments = argumentsFor(constructor, random);
        Object made = constructor.newInstance(arguments);
        origins.put(made, arguments);
        return made;
      } catch (InvocationTargetException e) {
        if (i == TRIES) {
          throw e;
        }
      }
    }
    return null;
  }
}
