package dev.pinhole.internal.robolectric.mlkit;

import dev.pinhole.internal.robolectric.Library;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Filter;
import org.robolectric.annotation.Implements;
import org.robolectric.util.ReflectionHelpers;

/**
 * The base class of all ML Kit's detectors. Each is given a task, which holds the way to its native
 * code. Most of ML Kit's names are obfuscated and change with each release, so fields are found by
 * their types.
 */
@Implements(className = DetectorShadow.BASE, isInAndroidSdk = false)
public class DetectorShadow {
  static final String BASE = "com.google.mlkit.vision.common.internal.MobileVisionBase";

  public static final Library LIBRARY =
      new Library(
          "ML Kit",
          "com.google.mlkit.vision.common.InputImage",
          "META-INF/com.google.mlkit_vision-common.version",
          List.of(),
          List.of(
              new Library.Hook("its detectors may never answer", BASE + "#processBase(InputImage)"),
              new Library.Hook(
                  "it is not started", MlKitContextShadow.CONTEXT + "#getInstance()")));

  private static final String BARCODE = "com.google.mlkit.vision.barcode.";

  /** Why this detector cannot work. It is thrown on use, so that a screen may still hold one. */
  private @Nullable String refusal;

  @Filter
  protected void __constructor__(
      @ClassName("com.google.mlkit.common.sdkinternal.MLTask") Object task, Executor executor) {
    if (!task.getClass().getName().startsWith(BARCODE)) {
      refusal =
          "ML Kit's detector in "
              + task.getClass().getPackageName()
              + " is native Android code, and Pinhole stands in only for the barcode scanner. Put the"
              + " detector behind an interface, and give this test a fake.";
    } else {
      refusal = replaceRecognizer(task);
    }
    if (refusal != null) {
      // Marked as loaded, it does not look for its native library on a thread of its own.
      field(task, AtomicBoolean.class::equals)
          .ifPresent(loaded -> ((AtomicBoolean) read(task, loaded)).set(true));
    }
  }

  @Filter(methodName = "processBase")
  protected void processImage(
      @ClassName("com.google.mlkit.vision.common.InputImage") Object image) {
    checkUsable();
  }

  @Filter(methodName = "processBase")
  protected void processMlImage(@ClassName("com.google.android.odml.image.MlImage") Object image) {
    checkUsable();
  }

  private void checkUsable() {
    if (refusal != null) {
      RobolectricHost host = RobolectricHost.find();
      if (host != null && !host.scheduler().canAdvance()) {
        // An analyzer often catches everything, on the main thread too.
        host.scheduler().fail(new UnsupportedOperationException(refusal));
      }
      throw new UnsupportedOperationException(refusal);
    }
  }

  /** Returns why it could not. */
  private static @Nullable String replaceRecognizer(Object task) {
    BarcodeEngine engine =
        ServiceLoader.load(BarcodeEngine.class, DetectorShadow.class.getClassLoader())
            .findFirst()
            .orElse(null);
    Field options =
        field(task, type -> type.getName().equals(BARCODE + "BarcodeScannerOptions")).orElse(null);
    Field recognizer =
        field(task, type -> type.isInterface() && type.getName().startsWith(BARCODE)).orElse(null);
    if (engine == null) {
      return "ML Kit's barcode recogniser is native Android code. Add dev.pinhole:camera-mlkit to the"
          + " tests' dependencies, which puts ZXing in its place.";
    } else if (options == null || recognizer == null) {
      return "Pinhole cannot find the recogniser in this version of ML Kit's barcode scanner. It is"
          + " tested with barcode-scanning 17.3.0.";
    }
    // Its three methods start it, scan an image, and release it.
    InvocationHandler handler =
        (proxy, method, arguments) ->
            method.getReturnType() == List.class
                ? engine.process(read(task, options), arguments[0])
                : method.getReturnType() == boolean.class ? true : null;
    Class<?> type = recognizer.getType();
    write(
        task,
        recognizer,
        Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    return null;
  }

  private static Optional<Field> field(Object owner, Predicate<Class<?>> ofType) {
    return Stream.<Class<?>>iterate(owner.getClass(), type -> type != null, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredFields()))
        .filter(field -> ofType.test(field.getType()) && field.trySetAccessible())
        .findFirst();
  }

  private static Object read(Object owner, Field field) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private static void write(Object owner, Field field, Object value) {
    ReflectionHelpers.setField(field.getDeclaringClass(), owner, field.getName(), value);
  }
}
