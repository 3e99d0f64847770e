package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.time.Duration;

/**
 * One of the adapter's two threads. Nobody waits on its jobs, so a job that fails is reported to
 * the app as a camera error.
 */
abstract class AdapterThread {
  private final StackQueue queue;
  final Tracer trace;
  private final AdapterListener listener;

  AdapterThread(Platform platform, String name, AdapterListener listener) {
    this.queue = platform.scheduler().newQueue(name);
    this.trace = platform.tracer(Layer.ADAPTER, getClass());
    this.listener = listener;
  }

  /** The thread's loop in TI's source. Here it is called for one job at a time. */
  abstract void Handler(String job, Runnable work);

  Task put(String job, Runnable work) {
    return putAfter(Duration.ZERO, job, work);
  }

  Task putAfter(Duration delay, String job, Runnable work) {
    return queue.postAfter(delay, job, () -> handle(job, work));
  }

  boolean isIdle() {
    return queue.isEmpty();
  }

  void clear() {
    queue.clear();
  }

  private void handle(String job, Runnable work) {
    try {
      Handler(job, work);
    } catch (StatusException e) {
      trace.warn(job + " failed: " + e.getMessage());
      listener.errorNotify(false);
    }
  }
}
