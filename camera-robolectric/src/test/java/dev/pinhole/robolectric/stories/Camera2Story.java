package dev.pinhole.robolectric.stories;

import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureFailure;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.media.Image;
import android.media.ImageReader;
import android.view.Surface;
import java.util.List;
import java.util.stream.Stream;

/** What the camera2 stories share: callbacks that write everything down. */
@SuppressWarnings("deprecation")
abstract class Camera2Story extends Story {
  CameraDevice device;
  CameraCaptureSession session;
  TotalCaptureResult result;

  final CameraDevice.StateCallback deviceLog =
      new CameraDevice.StateCallback() {
        @Override
        public void onOpened(CameraDevice opened) {
          device = opened;
          logOn("device", "onOpened");
        }

        @Override
        public void onDisconnected(CameraDevice lost) {
          device = lost;
          logOn("device", "onDisconnected");
        }

        @Override
        public void onError(CameraDevice failed, int error) {
          device = failed;
          logOn("device", "onError", error);
        }

        @Override
        public void onClosed(CameraDevice closed) {
          logOn("device", "device onClosed");
        }
      };

  final CameraCaptureSession.StateCallback sessionLog =
      new CameraCaptureSession.StateCallback() {
        @Override
        public void onConfigured(CameraCaptureSession made) {
          session = made;
          logOn("session", "onConfigured");
        }

        @Override
        public void onConfigureFailed(CameraCaptureSession made) {
          session = made;
          logOn("session", "onConfigureFailed");
        }

        @Override
        public void onReady(CameraCaptureSession source) {
          logOn("session", "onReady");
        }

        @Override
        public void onActive(CameraCaptureSession source) {
          logOn("session", "onActive");
        }

        @Override
        public void onCaptureQueueEmpty(CameraCaptureSession source) {
          logOn("session", "onCaptureQueueEmpty");
        }

        @Override
        public void onClosed(CameraCaptureSession source) {
          logOn("session", "session onClosed");
        }

        @Override
        public void onSurfacePrepared(CameraCaptureSession source, Surface surface) {
          logOn("session", "onSurfacePrepared");
        }
      };

  final CameraCaptureSession.CaptureCallback captureLog =
      new CameraCaptureSession.CaptureCallback() {
        @Override
        public void onCaptureStarted(
            CameraCaptureSession source, CaptureRequest request, long timestamp, long frame) {
          logOn("capture", "started", frame, since(timestamp), request.getTag());
        }

        @Override
        public void onCaptureProgressed(
            CameraCaptureSession source, CaptureRequest request, CaptureResult partial) {
          logOn(
              "capture",
              "progressed",
              partial.getFrameNumber(),
              partial.get(CaptureResult.CONTROL_AF_STATE));
        }

        @Override
        public void onCaptureCompleted(
            CameraCaptureSession source, CaptureRequest request, TotalCaptureResult total) {
          result = total;
          logOn(
              "capture",
              "completed",
              total.getFrameNumber(),
              total.getSequenceId(),
              total.getPartialResults().size(),
              since(total.get(CaptureResult.SENSOR_TIMESTAMP)));
        }

        @Override
        public void onCaptureFailed(
            CameraCaptureSession source, CaptureRequest request, CaptureFailure failure) {
          logOn(
              "capture",
              "failed",
              failure.getFrameNumber(),
              failure.getReason(),
              failure.wasImageCaptured());
        }

        @Override
        public void onCaptureSequenceCompleted(
            CameraCaptureSession source, int sequence, long frame) {
          logOn("capture", "sequence completed", sequence, frame);
        }

        @Override
        public void onCaptureSequenceAborted(CameraCaptureSession source, int sequence) {
          logOn("capture", "sequence aborted", sequence);
        }

        @Override
        public void onCaptureBufferLost(
            CameraCaptureSession source, CaptureRequest request, Surface target, long frame) {
          logOn("capture", "buffer lost", frame);
        }
      };

  final void open() throws CameraAccessException {
    manager.openCamera("0", deviceLog, null);
    pass(10);
  }

  final void configure(Surface... surfaces) throws CameraAccessException {
    device.createCaptureSession(List.of(surfaces), sessionLog, null);
    pass(10);
  }

  final CaptureRequest.Builder request(Surface... targets) throws CameraAccessException {
    CaptureRequest.Builder builder = device.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    Stream.of(targets).forEach(builder::addTarget);
    return builder;
  }

  /** Opens the camera, and lets a repeating request run for a while. */
  final CaptureRequest stream(Surface target) throws CameraAccessException {
    open();
    configure(target);
    CaptureRequest request = request(target).build();
    log(session.setRepeatingRequest(request, captureLog, null));
    pass(200);
    return request;
  }

  static Surface preview() {
    return preview(640, 480);
  }

  static Surface preview(int width, int height) {
    var texture = new SurfaceTexture(0);
    texture.setDefaultBufferSize(width, height);
    return new Surface(texture);
  }

  final ImageReader reader(int format) {
    ImageReader reader = ImageReader.newInstance(640, 480, format, 2);
    reader.setOnImageAvailableListener(
        source -> {
          try (Image image = source.acquireNextImage()) {
            logOn(
                "image",
                "image",
                image.getFormat(),
                image.getWidth(),
                image.getHeight(),
                image.getCropRect(),
                image.getDataSpace(),
                since(image.getTimestamp()));
            for (Image.Plane plane : image.getPlanes()) {
              logOn(
                  "image",
                  plane.getRowStride(),
                  plane.getPixelStride(),
                  plane.getBuffer(),
                  plane.getBuffer().isDirect());
            }
          }
        },
        null);
    return reader;
  }
}
