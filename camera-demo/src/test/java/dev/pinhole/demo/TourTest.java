package dev.pinhole.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraDevice;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sighting;
import dev.pinhole.api.SystemServices;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.fault.Call;
import dev.pinhole.junit.EmulatedCamera;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.testing.CameraRecorder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The journeys of docs/tour.md. Debug one, with the breakpoints that the page lists. */
@EmulatedCamera
class TourTest {
  private final CameraRecorder heard = new CameraRecorder();

  @Test
  @EmulatedCamera(profile = "stub")
  void opening(CameraEmulator phone) throws Exception {
    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.setPreviewCallback(heard);
    camera.setErrorCallback(heard);
    camera.startPreview();
    phone.advanceFrames(1);
    phone.faults().killCameraService(Duration.ofSeconds(1));
    phone.advanceFrames(1);
    camera.release();

    phone.trace().assertOrder("native_setup", "previewThread", "onPreviewFrame", "onError");
  }

  @Test
  void tisPreview(CameraEmulator phone) throws Exception {
    Camera camera = Camera.open();
    Camera.Parameters parameters = camera.getParameters();
    parameters.set("measurement", "true");
    camera.setParameters(parameters);
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.setPreviewCallback(heard);
    camera.startPreview();
    phone.advanceFrames(1);
    camera.release();

    Camera windowless = Camera.open();
    windowless.startPreview();
    phone.advanceFrames(1);

    phone.faults().fail(Call.FIRMWARE_COMMAND);
    assertThrows(IOException.class, () -> windowless.setPreviewTexture(new SurfaceTexture(0)));
    windowless.release();
  }

  @Test
  void faces(CameraEmulator phone) throws Exception {
    var app = new CameraApp(new Viewfinder(480, 640).show(), 0, new CameraApp.Listener() {});
    app.startPreview();
    app.initializeFirstTime();
    app.zoom(0);
    phone.advanceUntil(() -> app.faces().size() == 2);
    app.release();
  }

  @Test
  @EmulatedCamera(profile = "qcamera")
  void tracking(CameraEmulator phone) throws Exception {
    var app = new CameraApp(new Viewfinder(480, 640).show(), 0, new CameraApp.Listener() {});
    app.startPreview();
    for (boolean tracking : new boolean[] {true, false}) {
      phone.advanceFrames(1);
      Sighting.Bounds ball = phone.locate("ball").orElseThrow().onScreen(480, 640);
      app.onFingerUp((int) ball.centerX(), (int) ball.centerY());
      assertEquals(tracking, app.trackedObject().isPresent());
    }
    app.release();

    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.startPreview();
    camera.addRawImageCallbackBuffer(new byte[0]);
    camera.takePicture(heard, heard, heard, heard);
    phone.advance(Duration.ofSeconds(1));
    camera.release();
  }

  @Test
  @EmulatedCamera(profile = "hal3")
  void aFaceFromHal3(CameraEmulator phone) throws Exception {
    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.setFaceDetectionListener(heard);
    camera.startPreview();
    camera.startFaceDetection();
    phone.advanceUntil(() -> !heard.faces().isEmpty());
    camera.release();
  }

  @Test
  void aCamera2Request(CameraEmulator phone) throws Exception {
    var events = new Camera2Recorder();
    var screen = new Viewfinder(640, 480).show().getSurface();
    SystemServices.cameraManager().openCamera("0", events.deviceCallback(), null);
    phone.advanceFrames(1);
    events.device().createCaptureSession(List.of(screen), events.sessionCallback(), null);
    phone.advanceFrames(1);
    var request = events.device().createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(screen);
    events.session().capture(request.build(), events.captureCallback(), null);
    phone.advanceUntil(() -> !events.results().isEmpty());
    events.device().close();
  }
}
