package dev.pinhole.tests.optics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaceDetectionTest extends FullPhoneTest {
  private static final int FAIR_SKIN = 0xF2C19B;
  private static final int BROWN_SKIN = 0xB97A50;

  private final List<Camera.Face[]> reports = new ArrayList<>();

  private void detect() {
    camera.setFaceDetectionListener((faces, source) -> reports.add(faces));
    camera.startFaceDetection();
    passPipeline();
  }

  private Camera.Face[] latest() {
    return reports.get(reports.size() - 1);
  }

  private int reportsInFiveFrames() {
    reports.clear();
    phone.advanceFrames(5);
    return reports.size();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 640, 480, 0, 0",
    "1, 640, 480, 0, 0",
    "0, 1280, 720, 0, 0",
    "1, 1280, 720, 0, 0",
    "0, 640, 480, 90, 5",
    "1, 1280, 720, 180, 2"
  })
  void theBoxesSitOnTheDrawnFacesAsTheyMove(
      int cameraId, int width, int height, int tilt, int zoom) {
    phone.rotate(tilt);
    open(cameraId);
    set(
        parameters -> {
          parameters.setPreviewSize(width, height);
          parameters.setZoom(zoom);
        });
    camera.setDisplayOrientation(90);
    camera.startPreview();
    detect();
    Set<Rect> places = new HashSet<>();
    for (int look = 0; look < 3; look++) {
      phone.advanceFrames(20);
      Frame frame = nextFrame();
      assertEquals(2, latest().length);
      for (int skin : List.of(FAIR_SKIN, BROWN_SKIN)) {
        Rect box =
            Arrays.stream(latest())
                .map(face -> frame.toPixels(face.rect))
                .max(Comparator.comparingDouble(candidate -> frame.share(candidate, skin)))
                .orElseThrow();
        assertLess(0.42, frame.share(box, skin));
        // A box that was too small, or off to one side, would leave skin around it.
        var around = new Rect(box);
        around.inset(-box.width() / 4, -box.height() / 4);
        around.intersect(0, 0, width, height);
        double inside = frame.share(box, skin) * box.width() * box.height();
        assertLess(0.88, inside / (frame.share(around, skin) * around.width() * around.height()));
        places.add(box);
      }
    }
    assertLess(4, places.size());
  }

  @Test
  void noFacesIsAnEmptyArray() {
    assumeHal1();
    preview();
    detect();
    phone.advanceFrames(1);
    phone.show(Scene.solid(GREY));
    phone.advanceFrames(1);
    assertEquals(0, latest().length);
  }

  @Test
  void aSecondStartThrows() {
    preview();
    detect();
    assertFails("Face detection is already running", camera::startFaceDetection);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stopFaceDetection", "stopPreview", "takePicture"})
  void detectionEndsAndMustBeStartedAgain(String how) {
    preview();
    detect();
    switch (how) {
      case "stopFaceDetection" -> camera.stopFaceDetection();
      case "stopPreview" -> camera.stopPreview();
      default -> takeJpeg();
    }
    camera.startPreview();
    focus();
    assertEquals(0, reportsInFiveFrames());
    camera.startFaceDetection();
    passPipeline();
    assertEquals(5, reportsInFiveFrames());
  }

  @Test
  void focusingSuspendsFaceEvents() {
    assumeHal1();
    preview();
    detect();
    phone.advanceFrames(1);
    camera.autoFocus(null);
    assertEquals(0, reportsInFiveFrames());
    camera.cancelAutoFocus();
    assertEquals(5, reportsInFiveFrames());
    focus();
    assertEquals(5, reportsInFiveFrames());
  }

  @Test
  void aFaceAtTheEdgeIsClampedAndOneBeyondItOrCoveredIsNotFound() {
    Thing face = Thing.face().width(0.3);
    preview(
        Scene.solid(GREY)
            .with(
                face.at(0.5, -0.2),
                face.at(3, 0.5),
                face.at(0.2, 0.7),
                Thing.ball().at(0.2, 0.7).distance(1)));
    detect();
    phone.advanceFrames(1);
    assertEquals(1, latest().length);
    assertEquals(-1000, latest()[0].rect.top);
    assertTrue(latest()[0].score >= 1 && latest()[0].score <= 100);
  }

  @Test
  void noMoreThanTheAdvertisedNumberAreReported() {
    Thing[] crowd =
        IntStream.range(0, 40)
            .mapToObj(i -> Thing.face().width(0.02).at(i / 40.0, 0.5))
            .toArray(Thing[]::new);
    preview(Scene.solid(GREY).with(crowd));
    detect();
    phone.advanceFrames(1);
    assertEquals(camera.getParameters().getMaxNumDetectedFaces(), latest().length);
  }
}
