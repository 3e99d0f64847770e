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
final class AdapterThread {
  private final StackQueue queue;
  private final Tracer trace;
  private final boolean goesUp;
  private final AdapterListener listener;

  private AdapterThread(
      Platform platform, String name, String className, boolean goesUp, AdapterListener listener) {
    this.queue = platform.scheduler().newQueue(name);
    this.trace = platform.tracer(Layer.ADAPTER, className);
    this.goesUp = goesUp;
    this.listener = listener;
  }

  static AdapterThread commandHandler(Platform platform, AdapterListener listener) {
    return new AdapterThread(platform, "CallbackThread", "CommandHandler", false, listener);
  }

  static AdapterThread callbackHandler(Platform platform, AdapterListener listener) {
    return new AdapterThread(platform, "OMXCallbackThread", "OMXCallbackHandler", true, listener);
  }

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
    try (var hop = goesUp ? trace.up("Handler", job) : trace.down("Handler", job)) {
      work.run();
    } catch (StatusException e) {
      trace.warn(job + " failed: " + e.getMessage());
      listener.errorNotify(false);
    }
  }
}
