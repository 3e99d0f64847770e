package dev.pinhole.internal.service.device3;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;

/** common/FrameProcessorBase.cpp: empties the result queue, on a thread of its own. */
final class FrameProcessorBase {
  private final Tracer trace;
  private final StackQueue resultQueue;
  private final DeviceListener listener;

  FrameProcessorBase(Platform platform, DeviceListener listener) {
    this.trace = platform.tracer(Layer.SERVICE, "FrameProcessorBase");
    this.resultQueue = platform.scheduler().newQueue("FrameProcessor");
    this.listener = listener;
  }

  void insertResult(ResultExtras frame, Metadata result, boolean isFinal) {
    resultQueue.post("deliver a result", () -> processSingleFrame(frame, result, isFinal));
  }

  private void processSingleFrame(ResultExtras frame, Metadata result, boolean isFinal) {
    try (var hop = trace.up("processSingleFrame", frame)) {
      listener.onResultAvailable(frame, result, isFinal);
    }
  }

  boolean isEmpty() {
    return resultQueue.isEmpty();
  }

  void requestExit() {
    resultQueue.clear();
  }
}
