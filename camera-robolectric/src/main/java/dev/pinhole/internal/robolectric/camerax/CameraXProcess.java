package dev.pinhole.internal.robolectric.camerax;

import android.os.Build;
import dev.pinhole.internal.core.Logs;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.robolectric.Library;
import dev.pinhole.internal.robolectric.Library.Hook;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.ReflectionHelpers;

/** Gives each phone a CameraX that is as new as in a process that has just started. */
public final class CameraXProcess {
  static final String DISPLAY_INFO = "androidx.camera.camera2.internal.DisplayInfoManager";
  static final String PIPE_DISPLAY_INFO = "androidx.camera.camera2.impl.DisplayInfoManager";
  private static final String PROVIDER = "androidx.camera.lifecycle.ProcessCameraProvider";
  private static final String INITIALIZER = "__staticInitializer__";

  /** Each reads {@code Build} once. */
  private static final List<String> QUIRKS =
      Stream.of(
              "core.internal.compat",
              "camera2.internal.compat",
              "camera2.compat",
              "video.internal.compat",
              "view.internal.compat",
              "viewfinder.core.impl")
          .map(CameraXProcess::quirksOf)
          .toList();

  /** Each remembers what a camera can record, by its id, or what an encoder can. */
  public static final List<String> CACHES =
      List.of(
          "androidx.camera.video.EncoderProfilesResolverFactory",
          "androidx.camera.video.internal.utils.CodecUtil");

  /**
   * Those that are started again, and the recorder, which holds {@code System.nanoTime()} against a
   * frame's time.
   */
  public static final List<String> INSTRUMENTED =
      Stream.concat(QUIRKS.stream(), Stream.of(PROVIDER, "androidx.camera.video.")).toList();

  private static final String STALE_QUIRKS =
      "its device workarounds stay those of the first phone in the JVM";

  public static final Library LIBRARY =
      new Library(
          "CameraX",
          "androidx.camera.camera2.Camera2Config",
          "META-INF/androidx.camera_camera-core.version",
          List.of("1.3", "1.4", "1.5", "1.6"),
          List.of(
              new Hook(
                  "previews are tiny, unless the test sets a screen with @Config(qualifiers)",
                  DISPLAY_INFO + "#calculatePreviewSize()",
                  PIPE_DISPLAY_INFO + "#calculatePreviewSize()"),
              new Hook(STALE_QUIRKS, quirksOf("core.internal.compat") + "#" + INITIALIZER),
              new Hook(
                  STALE_QUIRKS,
                  quirksOf("camera2.internal.compat") + "#" + INITIALIZER,
                  quirksOf("camera2.compat") + "#" + INITIALIZER),
              new Hook(
                  "it detects Robolectric, so it may not zoom out past 1x or check the permission."
                      + " A ClassInstrumentor plug-in of your own has this effect too",
                  FingerprintRewriter.CLASSES.stream()
                      .filter(name -> name.matches(".*(Camera2CameraFactory|ZoomCompat).*"))
                      .map(name -> name + "#" + FingerprintRewriter.MARK)
                      .toList())));

  private static final Duration SHUTDOWN_TIME = Duration.ofSeconds(10);
  private static @Nullable Map<String, String> lastBuild;

  private CameraXProcess() {}

  private static String quirksOf(String library) {
    return "androidx.camera." + library + ".quirk.DeviceQuirks";
  }

  /** What CameraX reads in place of {@code Build.FINGERPRINT}. */
  public static String fingerprint() {
    return RobolectricHost.find() != null && Build.FINGERPRINT.equals("robolectric")
        ? "pinhole"
        : Build.FINGERPRINT;
  }

  /** Takes the fields that {@code Build} now has. */
  public static synchronized void start(Map<String, String> build) {
    if (lastBuild != null && !lastBuild.equals(build)) {
      QUIRKS.forEach(name -> Library.find(name).ifPresent(CameraXProcess::initializeAgain));
    }
    lastBuild = build;
  }

  /**
   * Lets CameraX close its cameras and end its threads, while its phone still runs. Every later
   * test would be wrong without this, so a CameraX on which it cannot be done fails the test.
   */
  public static void stop(Platform platform) {
    Class<?> provider = Library.find(PROVIDER).orElse(null);
    if (provider == null) {
      return;
    }
    try {
      Object instance = instanceOf(provider);
      Scheduler scheduler = platform.scheduler();
      // From 1.6, shutting down with a camera open blocks the thread that is to hear of its
      // closing.
      if (!platform.openResources().isEmpty() && hasStarted(instance)) {
        ReflectionHelpers.callInstanceMethod(instance, "unbindAll");
        scheduler.advance(platform.openResources()::isEmpty, RobolectricHost.CLOSING_TIME);
      }
      Future<?> done = shutDown(instance);
      if (!done.isDone() && !scheduler.advance(done::isDone, SHUTDOWN_TIME)) {
        awaitThreads(done);
      }
    } finally {
      initializeAgain(provider);
      CACHES.forEach(name -> Library.find(name).ifPresent(CameraXProcess::initializeAgain));
      Stream.of(DISPLAY_INFO, PIPE_DISPLAY_INFO)
          .flatMap(name -> Library.find(name).stream())
          .flatMap(CameraXProcess::singletonFields)
          .forEach(field -> ReflectionHelpers.setStaticField(field, null));
    }
  }

  /** The last step joins CameraX's threads, and the phone's clock does not wait for a join. */
  private static void awaitThreads(Future<?> done) {
    try {
      done.get(SHUTDOWN_TIME.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | TimeoutException e) {
      Logs.warnUser("CameraX has not shut down, and its threads may disturb the next test: " + e);
    }
  }

  private static Object instanceOf(Class<?> provider) {
    return ReflectionHelpers.getStaticField(
        singletonFields(provider).findFirst().orElseThrow(CameraXProcess::cannotShutDown));
  }

  private static boolean hasStarted(Object provider) {
    try {
      return !ReflectionHelpers.<List<?>>callInstanceMethod(provider, "getAvailableCameraInfos")
          .isEmpty();
    } catch (NullPointerException | IllegalStateException notStarted) {
      return false; // It has no other way of saying so.
    }
  }

  private static Future<?> shutDown(Object provider) {
    List<String> methods =
        Stream.of(provider.getClass().getMethods()).map(Method::getName).toList();
    return ReflectionHelpers.callInstanceMethod(
        provider,
        Stream.of("shutdownAsync", "shutdown")
            .filter(methods::contains)
            .findFirst()
            .orElseThrow(CameraXProcess::cannotShutDown));
  }

  private static UnsupportedOperationException cannotShutDown() {
    return new UnsupportedOperationException(
        "Pinhole cannot shut down the ProcessCameraProvider of CameraX "
            + LIBRARY.version()
            + " between tests.");
  }

  /** They are found by type, as their names change. */
  private static Stream<Field> singletonFields(Class<?> type) {
    return Stream.of(type.getDeclaredFields())
        .filter(field -> Modifier.isStatic(field.getModifiers()) && field.getType() == type);
  }

  private static void initializeAgain(Class<?> type) {
    ReflectionHelpers.callStaticMethod(type, INITIALIZER);
  }
}
