package dev.pinhole.internal.service.device3;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.List;

/**
 * common/FrameProcessorBase.cpp: empties a device's result queue on a thread of its own, and gives
 * each result to those who asked for its request.
 */
public class FrameProcessorBase {
  /** Called on {@code FrameProcessor}. */
  public interface FilteredListener {
    void onResultAvailable(CaptureResult result);
  }

  private record RangeListener(int minId, int maxId, FilteredListener listener, boolean partials) {
    boolean wants(CaptureResult result) {
      int id = result.frame().requestId();
      return minId <= id && id < maxId && (partials || result.isFinal());
    }
  }

  private final Tracer trace;
  private final StackQueue thread;
  private final ResultQueue results;
  private final List<RangeListener> listeners = new ArrayList<>();
  private final Runnable signal = this::wake;

  public FrameProcessorBase(Platform platform, Camera3Device device) {
    this.trace = platform.tracer(Layer.SERVICE, FrameProcessorBase.class);
    this.thread = platform.scheduler().newQueue("FrameProcessor");
    this.results = device.results;
  }

  /** For the requests from {@code minId} up to, but not including, {@code maxId}. */
  public final void registerListener(
      int minId, int maxId, FilteredListener listener, boolean sendPartials) {
    listeners.add(new RangeListener(minId, maxId, listener, sendPartials));
  }

  public final void run() {
    results.waitForNextFrame(signal);
  }

  public final void requestExit() {
    thread.clear();
  }

  /** Sees each result before the listeners do. Returns false to keep it from them. */
  protected boolean inspect(CaptureResult result) {
    return true;
  }

  private void wake() {
    thread.post("threadLoop", this::threadLoop);
  }

  private void threadLoop() {
    while (results.waitForNextFrame(signal)) {
      processNewFrames();
    }
  }

  private void processNewFrames() {
    for (var result = results.getNextResult(); result != null; result = results.getNextResult()) {
      try (var queued = trace.resume(result.cause())) {
        processSingleFrame(result);
      }
    }
  }

  private void processSingleFrame(CaptureResult result) {
    try (var hop = trace.up("processSingleFrame", result.frame())) {
      if (inspect(result)) {
        for (RangeListener range : listeners) {
          if (range.wants(result)) {
            range.listener.onResultAvailable(result);
          }
        }
      }
    }
  }
}
