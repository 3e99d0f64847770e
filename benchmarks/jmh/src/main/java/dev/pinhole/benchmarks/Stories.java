package dev.pinhole.benchmarks;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.view.Surface;
import dev.pinhole.CameraEmulator;
import dev.pinhole.api.SystemServices;
import dev.pinhole.testing.Camera2Recorder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that the benchmarks share, through the public API. */
final class Stories {
  private Stories() {}

  static Camera open(int width, int height) throws IOException {
    Camera camera = Camera.open();
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPreviewSize(width, height);
    camera.setParameters(parameters);
    camera.setPreviewTexture(new SurfaceTexture(0));
    return camera;
  }

  /** Opens the camera, waits for a 640x480 frame, and releases it. */
  static byte[] firstFrame(CameraEmulator phone) throws IOException {
    var frames = new ArrayList<byte[]>();
    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.setOneShotPreviewCallback((data, source) -> frames.add(data));
    camera.startPreview();
    phone.advanceUntil(() -> !frames.isEmpty());
    camera.release();
    return frames.get(0);
  }

  /** Starts a repeating camera2 request. The listener may be null. */
  static void repeat(
      CameraEmulator phone, Surface target, CameraCaptureSession.@Nullable CaptureCallback listener)
      throws CameraAccessException {
    var heard = new Camera2Recorder();
    SystemServices.cameraManager().openCamera("0", heard.deviceCallback(), null);
    phone.advanceFrames(1);
    heard.device().createCaptureSession(List.of(target), heard.sessionCallback(), null);
    phone.advanceFrames(1);
    CaptureRequest.Builder request =
        heard.device().createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(target);
    request.set(
        CaptureRequest.STATISTICS_FACE_DETECT_MODE,
        CameraMetadata.STATISTICS_FACE_DETECT_MODE_SIMPLE);
    heard.session().setRepeatingRequest(request.build(), listener, null);
  }
}
