package dev.pinhole.internal.media;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.ICamera;
import dev.pinhole.trace.Layer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * libstagefright/CameraSource.cpp: borrows a camera, sets it up for video, and takes its frames.
 */
final class CameraSource {
  private static final int MEDIA_SERVER_PID = 613;

  private final Tracer trace;
  private final RecordingProxy camera;

  CameraSource(Platform platform, RecordingProxy camera) {
    this.trace = platform.tracer(Layer.SERVICE, CameraSource.class);
    this.camera = camera;
  }

  /** Returns the frame rate, which is the camera's own if 0 is asked for. */
  int init(Size size, int frameRate, @Nullable BufferQueue previewTarget) {
    ICamera client = camera.remote();
    try (var hop = trace.down("init", size)) {
      client.lock(MEDIA_SERVER_PID);
      try {
        var parameters = CameraParameters.unflatten(client.getParameters(MEDIA_SERVER_PID));
        int rate = frameRate > 0 ? frameRate : parameters.getInt(Keys.PREVIEW_FRAME_RATE, 30);
        String sizeKey =
            parameters.choices(Keys.VIDEO_SIZE).isEmpty() ? Keys.PREVIEW_SIZE : Keys.VIDEO_SIZE;
        client.setParameters(
            MEDIA_SERVER_PID,
            parameters.with(sizeKey, size).with(Keys.PREVIEW_FRAME_RATE, rate).flatten());
        if (previewTarget != null) {
          client.setPreviewTarget(MEDIA_SERVER_PID, previewTarget);
        }
        return rate;
      } finally {
        client.unlock(MEDIA_SERVER_PID);
      }
    }
  }

  void start(Consumer<VideoFrame> sink) {
    try (var hop = trace.down("start")) {
      camera.startRecording(frame -> dataCallbackTimestamp(frame, sink));
    }
  }

  private void dataCallbackTimestamp(VideoFrame frame, Consumer<VideoFrame> sink) {
    try (var hop = trace.up("dataCallbackTimestamp")) {
      sink.accept(frame);
    }
  }

  void signalBufferReturned(VideoFrame frame) {
    try (var hop = trace.down("signalBufferReturned")) {
      camera.releaseRecordingFrame(frame);
    }
  }

  void stop() {
    try (var hop = trace.down("stop")) {
      camera.stopRecording();
    }
  }
}
