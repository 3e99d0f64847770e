package dev.pinhole.tests;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraDevice;
import com.sonyericsson.cameraextension.CameraExtension;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sighting;
import dev.pinhole.api.SystemServices;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.junit.EmulatedCamera;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The journeys of docs/tour.md. Debug one, with the breakpoints that the page lists. */
@EmulatedCamera
class TourTest {
  @Test
  void opening(CameraEmulator phone) {
    Camera camera = Camera.open();
    camera.release();

    phone
        .trace()
        .assertOrder("Camera.open", "CameraService.connect", "OMXCameraAdapter.initialize");
  }

  @Test
  void aPreviewFrame(CameraEmulator phone) throws Exception {
    var ways = new ArrayList<Trace>();
    Camera camera = startPreview();
    camera.setPreviewCallback((nv21, source) -> ways.add(Trace.here()));
    phone.advanceFrames(1);
    camera.release();

    ways.get(0).assertOrder("Sensor.expose", "copyAndPost", "onPreviewFrame");
  }

  @Test
  void aFace(CameraEmulator phone) throws Exception {
    var ways = new ArrayList<Trace>();
    Camera camera = startPreview();
    camera.setFaceDetectionListener((faces, source) -> ways.add(Trace.here()));
    camera.startFaceDetection();
    phone.advanceFrames(1);
    camera.release();

    ways.get(0).assertOrder("Sensor.expose", "encodeFaceCoordinates", "onFaceDetection");
  }

  @Test
  void aTrackedObject(CameraEmulator phone) throws Exception {
    var ways = new ArrayList<Trace>();
    Camera camera = startPreview();
    phone.advanceFrames(1);
    Sighting.Bounds ball = phone.locate("ball").orElseThrow().inCameraCoordinates();
    CameraExtension extension = CameraExtension.open(camera);
    extension.setObjectTrackingCallback(result -> ways.add(Trace.here()), 0, 0);
    extension.startObjectTracking();
    extension.selectObject((int) ball.centerX(), (int) ball.centerY());
    phone.advanceFrames(1);
    camera.release();

    ways.get(0).assertOrder("Sensor.expose", "trackObject", "onObjectTracked");
  }

  @Test
  void aCamera2Request(CameraEmulator phone) throws Exception {
    var heard = new Camera2Recorder();
    var screen = new Viewfinder(640, 480).show().getSurface();
    SystemServices.cameraManager().openCamera("0", heard.deviceCallback(), null);
    phone.advanceFrames(1);
    heard.device().createCaptureSession(List.of(screen), heard.sessionCallback(), null);
    phone.advanceFrames(1);
    var request = heard.device().createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(screen);
    heard.session().capture(request.build(), heard.captureCallback(), null);
    phone.advanceUntil(() -> !heard.results().isEmpty());
    heard.device().close();

    phone.trace().assertOrder("processCaptureRequest", "onCaptureStarted", "onCaptureCompleted");
  }

  private static Camera startPreview() throws IOException {
    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.startPreview();
    return camera;
  }
}
