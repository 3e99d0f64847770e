package dev.pinhole.internal.jni;

import dev.pinhole.fault.Callback;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Sends camera2's callbacks to where the app wants them, past the trace and the test's faults. */
public final class CallbackPoster {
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
  private final Executor queue;

  private CallbackPoster(Platform platform, Executor queue) {
    this.trace = platform.tracer(Layer.API, "CameraDevice");
    this.queue = queue;
    this.faults = platform.faults();
  }

  /** For a queue that never runs its work at once, such as a handler's. */
  public static CallbackPoster toLooper(Platform platform, Executor looper) {
    return new CallbackPoster(platform, looper);
  }

  public static CallbackPoster toExecutor(Platform platform, Executor executor) {
    return new CallbackPoster(platform, call -> platform.scheduler().postTo(executor, call, call));
  }

  public void post(String name, Runnable work) {
    queue.execute(new Call(trace, name, work));
  }

  /** For a callback that a test can delay or drop. */
  public void post(@Nullable Callback kind, String name, Runnable work) {
    faults.route(kind, Layer.API, () -> post(name, work));
  }
}
