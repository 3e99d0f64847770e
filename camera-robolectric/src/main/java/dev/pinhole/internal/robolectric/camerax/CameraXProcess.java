package dev.pinhole.internal.robolectric.camerax;

import dev.pinhole.internal.core.time.Scheduler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.ReflectionHelpers;

/** Gives each phone a CameraX that is as new as in a process that has just started. */
public final class CameraXProcess {
  static final String DISPLAY_INFO = "androidx.camera.camera2.internal.DisplayInfoManager";
  private static final String PROVIDER = "androidx.camera.lifecycle.ProcessCameraProvider";

  /** Each reads {@code Build} once. */
  private static final List<String> QUIRKS =
      Stream.of("core.internal", "camera2.internal", "video.internal", "view.internal")
          .map(library -> "androidx.camera." + library + ".compat.quirk.DeviceQuirks")
          .toList();

  /**
   * Those that are started again, and the recorder, which holds {@code System.nanoTime()} against a
   * frame's time.
   */
  public static final List<String> INSTRUMENTED =
      Stream.concat(QUIRKS.stream(), Stream.of(PROVIDER, "androidx.camera.video.")).toList();

  private static final Duration SHUTDOWN_TIME = Duration.ofSeconds(10);
  private static @Nullable Map<String, String> lastBuild;

  private CameraXProcess() {}

  /** Takes the fields that {@code Build} now has. */
  public static synchronized void start(Map<String, String> build) {
    if (lastBuild != null && !lastBuild.equals(build)) {
      QUIRKS.forEach(name -> find(name).ifPresent(CameraXProcess::initializeAgain));
    }
    lastBuild = build;
  }

  /** Lets CameraX close its cameras and end its threads, while its phone still runs. */
  public static void stop(Scheduler scheduler) {
    find(PROVIDER)
        .ifPresent(
            provider -> {
              try {
                boolean async =
                    Stream.of(provider.getMethods())
                        .anyMatch(method -> method.getName().equals("shutdownAsync"));
                Future<?> done =
                    ReflectionHelpers.callInstanceMethod(
                        ReflectionHelpers.getStaticField(provider, "sAppInstance"),
                        async ? "shutdownAsync" : "shutdown");
                if (!done.isDone()) {
                  scheduler.advance(done::isDone, SHUTDOWN_TIME);
                }
              } finally {
                initializeAgain(provider);
                find(DISPLAY_INFO)
                    .ifPresent(
                        manager -> ReflectionHelpers.setStaticField(manager, "sInstance", null));
              }
            });
  }

  private static void initializeAgain(Class<?> type) {
    ReflectionHelpers.callStaticMethod(type, "__staticInitializer__");
  }

  private static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName(name));
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return Optional.empty();
    }
  }
}
