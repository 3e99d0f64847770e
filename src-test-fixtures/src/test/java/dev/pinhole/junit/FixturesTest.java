package dev.pinhole.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.media.ImageReader;
import android.media.MediaRecorder;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.SystemServices;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Output;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.testing.Contexts;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.mockito.ArgumentCaptor;

class FixturesTest {
  private static TestExecutionSummary run(String method) {
    var listener = new SummaryGeneratingListener();
    Method test =
        Arrays.stream(Samples.class.getDeclaredMethods())
            .filter(each -> each.getName().equals(method))
            .findFirst()
            .orElseThrow();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectMethod(Samples.class, test))
                .build(),
            listener);
    return listener.getSummary();
  }

  @SuppressWarnings("JUnitNestedClassNotRun")
  static class Samples {
    @Test
    @EmulatedCamera
    void leaksACamera() {
      Camera.open();
    }

    @Test
    @EmulatedCamera
    void leaksARecorder() {
      new MediaRecorder().reset();
    }

    @Test
    @EmulatedCamera
    void leaksAnImage(CameraEmulator phone) throws Exception {
      ImageReader reader = ImageReader.newInstance(640, 480, ImageFormat.JPEG, 1);
      capture(phone, reader).device().close();
      assertNotNull(reader.acquireNextImage());
    }

    @Test
    @EmulatedCamera
    void leaksADevice(CameraEmulator phone) throws Exception {
      capture(phone, ImageReader.newInstance(640, 480, ImageFormat.JPEG, 1));
    }

    @Test
    @EmulatedCamera(checkLeaks = false)
    void mayLeak() {
      Camera.open();
    }

    @AcrossProfiles
    void assumesABackCameraWithAFlash() {
      Camera camera = Camera.open();
      try {
        assertFalse(camera.getParameters().getSupportedFlashModes().isEmpty());
      } finally {
        camera.release();
      }
    }
  }

  private static Camera2Recorder capture(CameraEmulator phone, ImageReader reader)
      throws CameraAccessException {
    var heard = new Camera2Recorder();
    SystemServices.cameraManager().openCamera("0", heard.deviceCallback(), null);
    phone.advanceFrames(1);
    heard
        .device()
        .createCaptureSession(List.of(reader.getSurface()), heard.sessionCallback(), null);
    phone.advanceFrames(1);
    CaptureRequest.Builder request =
        heard.device().createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(reader.getSurface());
    heard.session().capture(request.build(), heard.captureCallback(), null);
    phone.advance(Duration.ofSeconds(1));
    return heard;
  }

  @Test
  void aLeakFailsTheTestWithTheStackThatOpenedIt() {
    for (String method :
        List.of("leaksACamera", "leaksARecorder", "leaksAnImage", "leaksADevice")) {
      Throwable failure = run(method).getFailures().get(0).getException();
      assertTrue(failure.getMessage().contains("is still open"), failure::toString);
      assertTrue(
          Arrays.stream(failure.getCause().getStackTrace())
              .anyMatch(frame -> frame.getMethodName().equals(method)));
    }
    assertEquals(1, run("mayLeak").getTestsSucceededCount());
  }

  @Test
  void oneTestRunsOnEveryPhoneAndIsNamedAfterIt() {
    TestExecutionSummary summary = run("assumesABackCameraWithAFlash");
    assertEquals(12, summary.getTestsStartedCount());
    assertEquals(
        List.of("stub", "fixed-focus", "front-only", "no-camera"),
        summary.getFailures().stream()
            .map(failure -> failure.getTestIdentifier().getDisplayName())
            .toList());
  }

  @AcrossProfiles(
      value = {"omap4", "exif-rotation", "stub", "phones"},
      except = "stub")
  @EmulatedCamera(scene = "color-bars")
  void aPhotoIsUprightOnceItsTagIsApplied(CameraEmulator phone, DeviceProfile profile)
      throws IOException {
    var heard = new CameraRecorder();
    var screen = new SurfaceTexture(0);
    Camera camera = Camera.open();
    Camera.Parameters parameters = camera.getParameters();
    parameters.setRotation(90);
    camera.setParameters(parameters);
    camera.setPreviewTexture(screen);
    camera.setDisplayOrientation(90);
    camera.setPreviewCallback(heard);
    camera.startPreview();
    phone.advanceFrames(2);
    camera.takePicture(heard, null, heard);
    phone.advanceUntil(() -> !heard.jpegs().isEmpty());
    camera.release();

    assertEquals(List.of("shutter", "picture"), heard.events());
    Picture shown = Picture.of(Screenshot.of(screen));
    Picture photo =
        Picture.ofJpeg(heard.jpegs().get(0))
            .assertExifRotation(profile.name().equals("exif-rotation") ? 90 : 0);
    photo.upright().assertLooksLike(shown).assertNotBlank();
    Picture sideways = heard.latestFrame(640, 480).assertNotBlank();
    assertThrows(AssertionError.class, () -> sideways.assertLooksLike(shown));
    assertThrows(AssertionError.class, () -> heard.latestFrame(320, 240));
  }

  @Test
  @EmulatedCamera(profile = "padded-planar", scene = "qr:hello")
  void aPicturesAssertionsSayWhatWasFound(CameraEmulator phone) throws Exception {
    phone.faults().corrupt(Output.YUV, Corruption.BLACK);
    try (ImageReader reader = ImageReader.newInstance(640, 480, ImageFormat.YUV_420_888, 1)) {
      Camera2Recorder heard = capture(phone, reader);
      heard.device().close();
      assertEquals(1, heard.results().size());
      Picture black =
          Picture.of(reader.acquireNextImage()).assertBrightness(0, 1).assertColorAt(1, 1, 0);
      assertEquals(
          "Expected the picture to have more than one colour, but it has #000000 all over.",
          assertThrows(AssertionError.class, black::assertNotBlank).getMessage());
      assertThrows(AssertionError.class, () -> black.assertColorAt(0, 0, 0xFF0000));
      assertThrows(AssertionError.class, () -> black.assertBrightness(10, 20));
      assertThrows(AssertionError.class, () -> black.assertSize(480, 640));
    }
  }

  /** Has the two methods of {@code Context} that camera code calls. */
  interface Context {
    Object getSystemService(String name);

    Context getApplicationContext();
  }

  @Test
  @EmulatedCamera
  void mocksServeAsTheContextAndAsCallbacks(CameraEmulator phone) throws Exception {
    var manager =
        (CameraManager)
            Contexts.mock(Context.class).getApplicationContext().getSystemService("camera");
    CameraDevice.StateCallback callback = mock(CameraDevice.StateCallback.class);
    manager.openCamera("0", callback, null);
    phone.advanceFrames(1);
    ArgumentCaptor<CameraDevice> device = ArgumentCaptor.forClass(CameraDevice.class);
    verify(callback).onOpened(device.capture());
    device.getValue().close();
  }
}
