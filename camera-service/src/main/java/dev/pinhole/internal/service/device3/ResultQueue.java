package dev.pinhole.internal.service.device3;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.trace.Tracer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Camera3Device's {@code mResultQueue}: the HAL's thread adds results, and the frame processor's
 * takes them.
 */
final class ResultQueue {
  private final Tracer trace;
  private final Deque<CaptureResult> results = new ArrayDeque<>();
  private @Nullable Runnable waiter;

  ResultQueue(Tracer trace) {
    this.trace = trace;
  }

  /** Stamps metadata with its frame number and request id, queues it, and signals. */
  void insertResultLocked(ResultExtras frame, Metadata metadata, boolean isFinal) {
    results.add(new CaptureResult(frame, metadata, isFinal, trace.cause()));
    Runnable signal = waiter;
    waiter = null;
    if (signal != null) {
      signal.run();
    }
  }

  /** Where the original would block, this returns false, and runs {@code signal} at the next. */
  boolean waitForNextFrame(Runnable signal) {
    waiter = results.isEmpty() ? signal : null;
    return !results.isEmpty();
  }

  /** Null once the queue is empty. */
  @Nullable CaptureResult getNextResult() {
    return results.poll();
  }

  boolean isEmpty() {
    return results.isEmpty();
  }

  void clear() {
    results.clear();
  }
}
