package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraExtensionCharacteristics;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.MultiResolutionImageReader;
import android.hardware.camera2.params.MultiResolutionStreamInfo;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.os.Handler;
import dev.pinhole.Importance;
import dev.pinhole.tests.support.Camera2Test;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CameraManagerTest extends Camera2Test {
  private final List<String> status = new ArrayList<>();
  private final CameraManager.AvailabilityCallback availability =
      new CameraManager.AvailabilityCallback() {
        @Override
        public void onCameraAvailable(String id) {
          status.add("+" + id);
        }

        @Override
        public void onCameraUnavailable(String id) {
          status.add("-" + id);
        }
      };
  private final CameraManager.TorchCallback torch =
      new CameraManager.TorchCallback() {
        @Override
        public void onTorchModeChanged(String id, boolean on) {
          status.add("torch " + on);
        }

        @Override
        public void onTorchModeUnavailable(String id) {
          status.add("no torch");
        }
      };

  private void assertCannotOpen(int reason, String... posted) {
    assertEquals(
        reason, assertThrows(CameraAccessException.class, () -> openDevice("0")).getReason());
    settle();
    assertEquals(List.of(posted), heard);
  }

  @Test
  void availabilityIsReplayedOnceAndThenFollowsBothApis() throws Exception {
    assertArrayEquals(new String[] {"0", "1"}, manager().getCameraIdList());
    manager().registerAvailabilityCallback(availability, null);
    manager().registerAvailabilityCallback(availability, null);
    Camera.open(1).release();
    openDevice("0");
    device.close();
    manager().unregisterAvailabilityCallback(availability);
    Camera.open(1);
    settle();
    assertEquals(List.of("+0", "+1", "-1", "+1", "-0", "+0"), status);
  }

  @Test
  void theTorchNeedsAFlashAndAFreeCamera() throws Exception {
    manager().registerTorchCallback(Runnable::run, torch);
    manager().setTorchMode("0", true);
    assertRefused(
        IllegalArgumentException.class,
        "does not have a flash unit",
        () -> manager().setTorchMode("1", true));
    openDevice("0");
    assertRefused(
        CameraAccessException.class,
        "CAMERA_IN_USE (4): ",
        () -> manager().setTorchMode("0", true));
    device.close();
    openDevice("1");
    assertRefused(
        CameraAccessException.class,
        "MAX_CAMERAS_IN_USE (5): ",
        () -> manager().setTorchMode("0", true));
    assertEquals(
        List.of("torch false", "torch true", "no torch", "torch false", "no torch"), status);
  }

  @Test
  void badArgumentsAreRefused() {
    assertRefused(IllegalArgumentException.class, "cameraId was null", () -> openDevice(null));
    assertRefused(
        IllegalArgumentException.class,
        "callback was null",
        () -> manager().openCamera("0", null, (Handler) null));
    assertRefused(
        IllegalArgumentException.class,
        "Unable to retrieve camera characteristics for unknown device",
        () -> openDevice("00"));
    phone.app().setCameraPermission(false);
    assertRefused(SecurityException.class, "without camera permission", () -> openDevice("0"));
    settle();
    assertEquals(List.of(), heard);
  }

  @Test
  void aStrongerHolderIsThrownAndPosted() {
    phone.startOtherApp(Importance.SYSTEM).openCamera(0);
    assertCannotOpen(CameraAccessException.CAMERA_IN_USE, "error 1");
  }

  @Test
  void aPolicyIsThrownAndPosted() {
    phone.setCamerasDisabled(true);
    assertCannotOpen(CameraAccessException.CAMERA_DISABLED, "error 3");
  }

  @Test
  void aDeadServiceIsThrownBeforeThereIsADeviceToTell() throws Exception {
    phone.faults().killCameraService(SECOND);
    assertEquals(0, manager().getCameraIdList().length);
    assertCannotOpen(CameraAccessException.CAMERA_DISCONNECTED);
  }

  @Test
  void tooManyCamerasIsOnlyPosted() throws Exception {
    Camera.open(1);
    openDevice("0");
    assertEquals(List.of("error 2"), heard);
  }

  @Test
  void oneCameraHasOneOwnerAcrossBothApis() throws Exception {
    preview();
    hearErrors();
    openDevice("0");
    assertEquals(List.of("error 2", "opened"), heard);
    configure(display);
    repeat(request(display));
    phone.advanceFrames(3);
    heard.clear();
    Camera.open(0);
    settle();
    assertEquals(
        List.of("disconnected"),
        heard,
        "the repeating request never ends, so the session never drains");
    assertRefused(CameraAccessException.class, "CAMERA_DISCONNECTED (2): ", () -> request(display));
    device.close();
    settle();
    assertEquals("device closed", heard.get(1));
  }

  @Test
  void theServiceDiesAndComesBack() throws Exception {
    configure(display);
    manager().registerAvailabilityCallback(availability, null);
    phone.faults().killCameraService(SECOND);
    phone.advance(SECOND);
    assertEquals(List.of("error 5"), heard);
    assertEquals(List.of("-0", "+1", "-1", "+0", "+1"), status);
    assertRefused(
        CameraAccessException.class,
        "The camera device has encountered a serious error",
        session::stopRepeating);
  }

  @Test
  void extensionsAnswerAsOnAPhoneWithoutThem() throws Exception {
    CameraExtensionCharacteristics extensions = manager().getCameraExtensionCharacteristics("0");
    assertEquals(List.of(), extensions.getSupportedExtensions());
    assertThrows(
        IllegalArgumentException.class,
        () -> extensions.getExtensionSupportedSizes(0, ImageFormat.JPEG));
    configure(display);
    assertFalse(session.supportsOfflineProcessing(display));
    assertNull(
        traits("0").get(CameraCharacteristics.SCALER_MULTI_RESOLUTION_STREAM_CONFIGURATION_MAP));
    try (var reader =
        new MultiResolutionImageReader(
            List.of(
                new MultiResolutionStreamInfo(640, 480, "2"),
                new MultiResolutionStreamInfo(320, 240, "3")),
            ImageFormat.YUV_420_888,
            2)) {
      assertFalse(
          device.isSessionConfigurationSupported(
              new SessionConfiguration(
                  0,
                  List.copyOf(OutputConfiguration.createInstancesForMultiResolutionOutput(reader)),
                  Runnable::run,
                  sessionEvents)));
    }
  }
}
