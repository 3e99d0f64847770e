package android.hardware.camera2;

import android.os.Handler;
import android.os.Looper;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.jni.CallbackPoster;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Where an app wants its callbacks: a handler's looper, or an executor. */
final class Posters {
  private Posters() {}

  /** A null handler means the calling thread's looper. */
  static CallbackPoster of(Platform platform, @Nullable Handler handler) {
    Handler target =
        handler != null
            ? handler
            : new Handler(
                Checks.given(
                    Looper.myLooper(), "No handler given, and current thread has no looper!"));
    return CallbackPoster.toLooper(platform, target::post);
  }

  static CallbackPoster of(Platform platform, Executor executor) {
    return CallbackPoster.toExecutor(platform, executor);
  }
}
