package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.impl.CameraDeviceImpl;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.jni.CallbackPoster;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.util.concurrent.Executor;

/** Wraps the executors that Google's classes deliver an app's callbacks to. */
final class AppQueues {
  /** What Google's classes make of a {@code Handler}. */
  private static final String HANDLER_EXECUTOR =
      CameraDeviceImpl.class.getName() + "$CameraHandlerExecutor";

  private AppQueues() {}

  /** It falls silent with its phone, so that nothing is posted into a later test. */
  static CallbackPoster posterFor(Executor executor) {
    Platform platform = RobolectricHost.get().platform();
    return isHandlers(executor)
        ? CallbackPoster.toLooper(platform, watched(executor))
        : CallbackPoster.toExecutor(platform, executor);
  }

  /** The same with no hop, for the work that Google's classes do on the app's thread. */
  static Executor watched(Executor executor) {
    Scheduler scheduler = RobolectricHost.get().platform().scheduler();
    return work -> {
      if (!isHandlers(executor)) {
        scheduler.postTo(executor, "a callback", work);
      } else if (!scheduler.isClosed()) {
        executor.execute(work);
      }
    };
  }

  private static boolean isHandlers(Executor executor) {
    return executor.getClass().getName().equals(HANDLER_EXECUTOR);
  }
}
