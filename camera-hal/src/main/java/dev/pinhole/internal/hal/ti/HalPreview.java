package dev.pinhole.internal.hal.ti;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.PreviewState;
import dev.pinhole.internal.omx.adapter.BuffersDescriptor;
import dev.pinhole.internal.omx.adapter.CameraCommand;
import dev.pinhole.internal.omx.adapter.OMXCameraAdapter;
import dev.pinhole.internal.omx.adapter.TICameraParameters;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The half of CameraHal.cpp that starts, pauses and stops the preview, and owns its buffers. */
final class HalPreview {
  private static final int REQUIRED_PREVIEW_BUFS = 6;

  private final Platform platform;
  private final Tracer trace;
  private final OMXCameraAdapter adapter;
  private final AppCallbackNotifier notifier;
  private @Nullable ANativeWindowDisplayAdapter display;
  private List<GraphicBuffer> measurementBuffers = List.of();
  private PreviewState state = PreviewState.STOPPED;

  HalPreview(
      Platform platform, Tracer trace, OMXCameraAdapter adapter, AppCallbackNotifier notifier) {
    this.platform = platform;
    this.trace = trace.in(HalPreview.class);
    this.adapter = adapter;
    this.notifier = notifier;
  }

  PreviewState state() {
    return state;
  }

  boolean drawsOn(@Nullable BufferQueue window) {
    return display == null ? window == null : display.drawsOn(window);
  }

  /** No buffers may be allocated. */
  void setWindow(@Nullable BufferQueue window) {
    display = window == null ? null : new ANativeWindowDisplayAdapter(platform, adapter, window);
  }

  @Nullable Pixels lastShown() {
    return display == null ? null : display.lastShown();
  }

  /** If any step fails, all of them are undone. */
  void start(CameraParameters parameters) {
    if (state == PreviewState.PAUSED) {
      setPaused(false);
      return;
    }
    try {
      ANativeWindowDisplayAdapter target = display;
      cameraPreviewInitialization(parameters, target);
      if (target == null) {
        state = PreviewState.WAITING_FOR_WINDOW;
        return;
      }
      target.enableDisplay();
      adapter.sendCommand(CameraCommand.START_PREVIEW);
      state = PreviewState.RUNNING;
    } catch (StatusException e) {
      forceStopPreview();
      throw e;
    }
  }

  private void cameraPreviewInitialization(
      CameraParameters parameters, @Nullable ANativeWindowDisplayAdapter target) {
    try (var hop = trace.down("cameraPreviewInitialization")) {
      // TI skips this query when it completes a deferred start, and so misses a new size.
      Size bufferSize = adapter.query(CameraCommand.QUERY_RESOLUTION_PREVIEW);
      if (target == null) {
        adapter.sendCommand(CameraCommand.SWITCH_TO_EXECUTING);
        return;
      }
      BuffersDescriptor buffers = allocPreviewBufs(target, bufferSize);
      boolean measuring = parameters.isTrue(TICameraParameters.MEASUREMENT);
      BuffersDescriptor data = measuring ? allocPreviewDataBufs() : null;
      notifier.setMeasurements(measuring);
      if (data != null) {
        adapter.sendCommand(CameraCommand.USE_BUFFERS_PREVIEW_DATA, data);
      }
      adapter.sendCommand(CameraCommand.USE_BUFFERS_PREVIEW, buffers);
      notifier.startPreviewCallbacks(parameters);
    }
  }

  private BuffersDescriptor allocPreviewBufs(ANativeWindowDisplayAdapter target, Size size) {
    try (var hop = trace.down("allocPreviewBufs")) {
      return target.allocateBufferList(size, REQUIRED_PREVIEW_BUFS);
    }
  }

  private BuffersDescriptor allocPreviewDataBufs() {
    Size size = adapter.query(CameraCommand.QUERY_BUFFER_SIZE_PREVIEW_DATA);
    measurementBuffers =
        platform.gralloc().allocate(REQUIRED_PREVIEW_BUFS, size, GraphicBuffer.Owner.HAL);
    return BuffersDescriptor.allQueueable(measurementBuffers);
  }

  void setPaused(boolean paused) {
    Objects.requireNonNull(display).pauseDisplay(paused);
    notifier.setPreviewing(!paused);
    state = paused ? PreviewState.PAUSED : PreviewState.RUNNING;
  }

  /** Works from any state, and whether or not the component still answers. */
  void forceStopPreview() {
    try (var hop = trace.down("forceStopPreview")) {
      state = PreviewState.STOPPED;
      if (display != null) {
        display.disableDisplay();
      }
      notifier.stopRecording();
      notifier.dropPictures();
      notifier.stop();
      try {
        adapter.sendCommand(CameraCommand.STOP_FD);
      } catch (StatusException e) {
        trace.warn("Face detection did not stop: " + e.getMessage());
      }
      adapter.rollbackToInitializedState();
      freePreviewBufs();
    }
  }

  private void freePreviewBufs() {
    if (display != null) {
      display.freeBufferList();
    }
    platform.gralloc().free(measurementBuffers, GraphicBuffer.Owner.HAL);
    measurementBuffers = List.of();
  }
}
