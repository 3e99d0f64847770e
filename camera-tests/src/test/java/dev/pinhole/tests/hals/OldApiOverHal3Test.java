package dev.pinhole.tests.hals;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Sound;
import dev.pinhole.fault.FrameError;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.PhoneTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the old API differs when {@code Camera2Client} serves it. */
class OldApiOverHal3Test extends PhoneTest {
  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named("hal3");
  }

  @Test
  void anEmptyFaceListComesOnlyAfterFaces() {
    Scene empty = Scene.solid(GREY);
    preview(empty);
    List<Integer> counts = new ArrayList<>();
    camera.setFaceDetectionListener((faces, source) -> counts.add(faces.length));
    camera.startFaceDetection();
    phone.advanceFrames(8);
    for (int count : new int[] {0, 0, 2, 2, 0, 0, 1, 0, 0}) {
      phone.show(
          empty.with(
              IntStream.range(0, count)
                  .mapToObj(i -> Thing.face().at(0.3 + 0.4 * i, 0.5))
                  .toArray(Thing[]::new)));
      phone.advanceFrames(1);
    }
    assertEquals(List.of(2, 2, 0, 1, 0), counts);
  }

  @Test
  void zoomHasAHundredEvenStepsAndIsNotSmooth() {
    preview();
    Camera.Parameters parameters = camera.getParameters();
    List<Integer> ratios = parameters.getZoomRatios();
    assertEquals(
        List.of(100, 100, 107, 800),
        List.of(ratios.size(), ratios.get(0), ratios.get(1), ratios.get(99)));
    assertFalse(parameters.isSmoothZoomSupported());
    assertEquals(
        List.of(ImageFormat.NV21, ImageFormat.YV12), parameters.getSupportedPreviewFormats());
    camera.startSmoothZoom(9);
    phone.advance(SECOND);
    assertEquals(0, camera.getParameters().getZoom());
  }

  @Test
  void aPictureHasNoRawDataAndNoPostview() {
    preview();
    camera.takePicture(() -> heard.add("shutter"), hear("raw"), hear("postview"), hear("jpeg"));
    phone.advance(SECOND);
    assertEquals(List.of("shutter", "raw null", "jpeg"), heard);
    assertEquals(List.of(Sound.SHUTTER), phone.sounds());
  }

  @Test
  void thePreviewCallbackOutlivesStopPreview() {
    preview();
    camera.setPreviewCallback((data, source) -> heard.add("frame"));
    camera.stopPreview();
    camera.startPreview();
    phone.advanceFrames(2);
    assertEquals(List.of("frame", "frame"), heard);
  }

  @ParameterizedTest
  @CsvSource({"4, true", "40, false"})
  void aLostPictureIsRetriedAndInTheEndGivenUpInSilence(int lostFrames, boolean arrives) {
    preview();
    hearErrors();
    phone.advance(SECOND);
    camera.takePicture(null, null, hear("jpeg"));
    IntStream.range(0, lostFrames)
        .forEach(frame -> phone.faults().failNextFrame(FrameError.REQUEST));
    phone.advance(Duration.ofSeconds(6));
    assertEquals(arrives ? List.of("jpeg") : List.of(), heard);
    assertDoesNotThrow(camera::startPreview);
  }

  @Test
  void aDeviceErrorIsErrorOne() {
    preview();
    hearErrors();
    phone.faults().failNextFrame(FrameError.DEVICE);
    phone.advance(SECOND);
    assertEquals(List.of("error 1"), heard);
    camera.stopPreview();
    assertFails("startPreview failed", camera::startPreview);
  }
}
