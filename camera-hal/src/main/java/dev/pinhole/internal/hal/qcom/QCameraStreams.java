package dev.pinhole.internal.hal.qcom;

import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Gralloc;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.GraphicBuffer.Owner;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CallbackRing;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackArgs;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackKind;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.Outcome;
import dev.pinhole.internal.imaging.PixelFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The preview and video streams, with their buffers. */
final class QCameraStreams {
  private static final int PREVIEW_BUFFERS = 4;
  private static final int VIDEO_BUFFERS = 9;

  private final Gralloc gralloc;
  private final Tracer trace;
  private final QCameraCbNotifier notifier;
  private final BufferQueue window;
  private final Size size;
  private final CallbackRing ring;
  private final List<GraphicBuffer> videoBuffers = new ArrayList<>();
  private final Set<GraphicBuffer> lent = new HashSet<>();

  QCameraStreams(
      Gralloc gralloc,
      Tracer trace,
      QCameraCbNotifier notifier,
      BufferQueue window,
      CameraParameters parameters) {
    this.gralloc = gralloc;
    this.trace = trace.in(QCameraStreams.class);
    this.notifier = notifier;
    this.window = window;
    this.size = parameters.getSize(Keys.PREVIEW_SIZE);
    this.ring = new CallbackRing(PixelFormat.ofPreview(parameters), size);
    window.allocateBuffers(gralloc, PREVIEW_BUFFERS, size);
  }

  Size size() {
    return size;
  }

  /** Returns false if the window is gone, and with it the preview's buffers. */
  boolean preview_stream_cb_routine(Pixels pixels, long timestamp) {
    try (var hop = trace.up("preview_stream_cb_routine")) {
      GraphicBuffer buffer = window.dequeueBuffer();
      buffer.fill(pixels);
      try {
        window.queueBuffer(buffer, timestamp);
      } catch (StatusException e) {
        window.cancelBuffer(buffer);
        throw e;
      }
      return true;
    } catch (StatusException e) {
      trace.warn("Preview surface abandoned: " + e.getMessage());
      return false;
    }
  }

  /** Sends a preview frame or a postview. */
  void sendPreviewCallback(Msg type, Pixels pixels) {
    notifier.notifyCallback(
        new CallbackArgs(
            CallbackKind.DATA,
            type,
            to -> to.dataCallback(type, ring.memory(), ring.copy2Dto1D(pixels), null)));
  }

  boolean isRecording() {
    return !videoBuffers.isEmpty();
  }

  void startVideo(Size videoSize) {
    videoBuffers.addAll(gralloc.allocate(VIDEO_BUFFERS, videoSize, Owner.HAL));
  }

  /** Drops the frame if the recorder holds every buffer. The preview does not suffer. */
  void video_stream_cb_routine(Pixels pixels, long timestamp) {
    GraphicBuffer buffer =
        videoBuffers.stream()
            .filter(candidate -> !lent.contains(candidate))
            .findFirst()
            .orElse(null);
    if (buffer == null) {
      return;
    }
    try (var hop = trace.up("video_stream_cb_routine", buffer)) {
      lent.add(buffer);
      buffer.fill(pixels.resized(buffer.size()));
      var frame = new VideoFrame(buffer, buffer.pixels(), timestamp);
      notifier.notifyCallback(
          new CallbackArgs(
              CallbackKind.DATA_TIMESTAMP,
              Msg.VIDEO_FRAME,
              to -> to.dataCallbackTimestamp(frame),
              outcome -> {
                if (outcome != Outcome.DELIVERED) {
                  releaseVideoFrame(frame);
                }
              }));
    }
  }

  void releaseVideoFrame(VideoFrame frame) {
    lent.remove(frame.buffer());
  }

  void stopVideo() {
    notifier.flushVideoNotifications();
    gralloc.free(videoBuffers, Owner.HAL);
    videoBuffers.clear();
    lent.clear();
  }

  void close() {
    stopVideo();
    notifier.flushPreviewNotifications();
    window.freeBuffers(gralloc);
  }
}
