package android.hardware.camera2;

import android.os.Handler;
import android.os.Looper;
import dev.pinhole.fault.Callback;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where an app wants its callbacks: a handler's looper, or an executor. */
final class Poster {
  /** A callback, under the name that it has in the trace and in failure messages. */
  private record Call(Tracer trace, String name, Runnable work) implements Runnable {
    @Override
    public void run() {
      try (var hop = trace.up(name)) {
        work.run();
      }
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private final FaultBoard faults;
  private final Tracer trace;
  private final Consumer<Call> queue;

  private Poster(Platform platform, Consumer<Call> queue) {
    this.trace = platform.tracer(Layer.API, "CameraDevice");
    this.queue = queue;
    this.faults = platform.faults();
  }

  /** A null handler means the calling thread's looper. */
  static Poster of(Platform platform, @Nullable Handler handler) {
    Handler target =
        handler != null
            ? handler
            : new Handler(
                Checks.given(
                    Looper.myLooper(), "No handler given, and current thread has no looper!"));
    return new Poster(platform, target::post);
  }

  static Poster of(Platform platform, Executor executor) {
    return new Poster(platform, call -> platform.scheduler().postTo(executor, call, call));
  }

  void post(String name, Runnable work) {
    queue.accept(new Call(trace, name, work));
  }

  /** For a callback that a test can delay or drop. */
  void post(@Nullable Callback kind, String name, Runnable work) {
    faults.route(kind, Layer.API, () -> post(name, work));
  }
}
