package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.Camera;
import dev.pinhole.api.Screenshot;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrientationTest extends FullPhoneTest {
  @BeforeEach
  void showCorners() {
    phone.show(CORNERS);
  }

  private void startSmall(int cameraId) {
    open(cameraId);
    set(
        parameters -> {
          parameters.setPreviewSize(176, 144);
          parameters.setPictureSize(176, 144);
        });
    camera.startPreview();
  }

  @Test
  void theFrontCameraIsMountedTheOtherWay() {
    var info = new Camera.CameraInfo();
    Camera.getCameraInfo(1, info);
    assertEquals(
        List.of(2, 1, 270), List.of(Camera.getNumberOfCameras(), info.facing, info.orientation));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, BL TL",
    "0, 90, BR BL",
    "0, 270, TL TR",
    "0, -90, TL TR",
    "1, 0, TR BR",
    "1, 270, TL TR",
    "1, 90, BR BL"
  })
  void framesTurnWithThePhoneAndAreNeverMirrored(int cameraId, int tilt, String expected) {
    startSmall(cameraId);
    camera.setDisplayOrientation(90);
    phone.rotate(tilt);
    assertEquals(expected, corners(nextFrame()));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, BL TL",
    "0, 90, TL TR",
    "0, 180, TR BR",
    "0, 270, BR BL",
    "1, 0, TL BL",
    "1, 90, TR TL",
    "1, 180, BR TR",
    "1, 270, BL BR"
  })
  void theDisplayTurnsClockwiseAfterMirroringAFrontCamera(
      int cameraId, int degrees, String expected) {
    startSmall(cameraId);
    camera.setDisplayOrientation(degrees);
    phone.advanceFrames(1);
    Frame screen = Frame.of(Screenshot.of(texture));
    assertEquals(expected, corners(screen));
    assertEquals(degrees % 180 == 0 ? "176x144" : "144x176", screen.size());
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 90", "0, 180", "0, 270", "1, 0", "1, 90", "1, 180", "1, 270"})
  void theUsualFormulaGivesAnUprightJpeg(int cameraId, int tilt) {
    phone.rotate(tilt);
    startSmall(cameraId);
    set(
        parameters ->
            parameters.setRotation(cameraId == 0 ? (90 + tilt) % 360 : (270 - tilt + 360) % 360));
    assertEquals("TL TR", corners(Frame.decode(takeJpeg())));
  }

  @Test
  void aBadAngleIsARuntimeException() {
    open(0);
    assertContains(
        "not 45",
        assertFails("set display orientation failed", () -> camera.setDisplayOrientation(45)));
  }

  @Test
  void theTextureMatrixCarriesTheDisplayOrientation() {
    startSmall(0);
    float[] matrix = new float[16];
    phone.advanceFrames(1);
    texture.updateTexImage();
    texture.getTransformMatrix(matrix);
    assertArrayEquals(new float[] {1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1, 0, 0, 1, 0, 1}, matrix);

    camera.setDisplayOrientation(90);
    phone.advanceFrames(1);
    texture.updateTexImage();
    texture.getTransformMatrix(matrix);
    assertArrayEquals(new float[] {0, -1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 1, 1, 0, 1}, matrix);
  }
}
