package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.util.concurrent.Executor;

/** Sends camera2's callbacks to where the app wants them, past the trace and the test's faults. */
public final class CallbackPoster {
  private final FaultBoard faults;
  private final Tracer trace;
  private final Executor queue;

  private CallbackPoster(Platform platform, Executor queue) {
    this.trace = platform.tracer(Layer.API, "CameraDevice", Delivery.class);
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

  public void post(AppCallback kind, Runnable work) {
    var delivery = new Delivery(trace, kind, work);
    faults.route(kind.fault, Layer.API, () -> queue.execute(delivery));
  }
}
