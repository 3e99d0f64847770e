package dev.pinhole.tests.optics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import android.graphics.Rect;
import android.hardware.Camera;
import com.sonyericsson.cameraextension.CameraExtension;
import dev.pinhole.Sighting;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrackingTest extends FullPhoneTest {
  @BeforeEach
  void needsAVendorsTracker() {
    assumeHal1();
  }

  private static final Thing BALL = Thing.ball(RED).width(0.2);

  private final List<Camera.ObjectTrackingResult> results = new ArrayList<>();

  private void track(String name, int strength, int intervalMillis) {
    camera.setObjectTrackingLowPassFilterPrameters(
        (result, source) -> results.add(result), strength, intervalMillis);
    phone.advanceFrames(1);
    Sighting.Bounds thing = phone.locate(name).orElseThrow().inCameraCoordinates();
    camera.startObjectTracking();
    camera.selectObject((int) thing.centerX(), (int) thing.centerY());
  }

  private Camera.ObjectTrackingResult latest() {
    return results.get(results.size() - 1);
  }

  /** The results so far, with repeats left out. */
  private String story() {
    return results.stream()
        .map(result -> result.mIsLost ? "lost " : "found ")
        .collect(Collectors.joining())
        .replaceAll("(\\w+ )\\1+", "$1")
        .strip();
  }

  @ParameterizedTest
  @CsvSource({"0, 640, 480", "1, 1280, 720"})
  void theBoxStaysOnTheBallsPixelsThroughZoomAndRotation(int cameraId, int width, int height) {
    phone.show(
        Scene.solid(GREY)
            .with(
                BALL.at(0.3, 0.3).moveTo(0.7, 0.6, Duration.ofSeconds(2)),
                Thing.ball(BLUE).named("other").at(0.9, 0.1).width(0.1)));
    open(cameraId);
    set(parameters -> parameters.setPreviewSize(width, height));
    camera.startPreview();
    track("ball", 0, 0);
    camera.startSmoothZoom(20);
    for (int tilt = 0; tilt < 360; tilt += 90) {
      phone.rotate(tilt);
      phone.advanceFrames(9);
      Frame frame = nextFrame();
      Rect box = frame.toPixels(latest().mRectOfTrackedObject);
      Rect ball = frame.find(RED);
      // The ball's shaded rim, a tenth of its width, is not of its own colour.
      assertEquals(ball.exactCenterX(), box.exactCenterX(), box.width() * 0.07);
      assertEquals(ball.exactCenterY(), box.exactCenterY(), box.width() * 0.07);
      assertEquals(ball.width() / 0.88, box.width(), 6);
    }
    assertEquals("found", story());
  }

  @Test
  void aFaceIsTrackedWhileFacesAreDetected() {
    preview();
    camera.setFaceDetectionListener((faces, source) -> heard.add("faces"));
    camera.startFaceDetection();
    track("left face", 0, 0);
    phone.advance(SECOND);
    assertEquals(
        phone.locate("left face").orElseThrow().inCameraCoordinates().left(),
        latest().mRectOfTrackedObject.left,
        1);
    assertEquals(31, heard.size());
  }

  @Test
  void aThingIsLostWhenItLeavesTheViewOrIsCoveredAndFoundWhenItReturns() {
    Thing wanderer = BALL.moveTo(3, 0.5, SECOND).moveTo(0.5, 0.5, SECOND);
    Thing cover =
        Thing.qrCode("cover")
            .distance(1)
            .enteringAt(Duration.ofSeconds(3))
            .leavingAt(Duration.ofSeconds(4));
    preview(Scene.solid(GREY).with(wanderer, cover));
    track("ball", 0, 0);
    phone.advance(Duration.ofMillis(3500));
    assertEquals(
        results.get(results.size() - 20).mRectOfTrackedObject,
        latest().mRectOfTrackedObject,
        "the last known box");
    phone.advance(SECOND);
    assertEquals("found lost found lost found", story());
  }

  @Test
  void theBareBackdropIsLostAtOnce() {
    preview(Scene.solid(GREY).with(BALL));
    track("ball", 0, 0);
    camera.selectObject(900, 900);
    phone.advanceFrames(3);
    assertEquals("lost", story());
  }

  @Test
  void theFilterLagsAndThinsTheResults() {
    preview(Scene.solid(GREY).with(BALL.at(0, 0.5).moveTo(1, 0.5, SECOND)));
    track("ball", 4, 90);
    phone.advanceFrames(19);
    assertEquals(7, results.size());
    // At a steady speed a strength of 4 settles four frames behind: 4/30 of a stage 937 units wide.
    assertEquals(
        125,
        phone.locate("ball").orElseThrow().inCameraCoordinates().left()
            - latest().mRectOfTrackedObject.left,
        6);
  }

  @Test
  void stoppingGivesOneLastLostResultEvenWithinTheInterval() {
    preview();
    track("ball", 0, 10_000);
    camera.selectObject(990, 990);
    phone.advanceFrames(2);
    camera.stopObjectTracking();
    phone.advanceFrames(5);
    assertEquals(List.of(true, true), results.stream().map(result -> result.mIsLost).toList());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStopOrAPictureEndsTracking(boolean picture) {
    preview();
    track("ball", 0, 0);
    if (picture) {
      takeJpeg();
    } else {
      camera.stopPreview();
    }
    camera.startPreview();
    phone.advanceFrames(5);
    assertEquals(List.of(), results);
    assertFails("select object failed", () -> camera.selectObject(0, 0));
  }

  @Test
  void misuseIsRefused() {
    open(0);
    assertContains(
        "startPreview()", assertFails("start object tracking failed", camera::startObjectTracking));
    camera.startPreview();
    camera.startObjectTracking();
    assertContains(
        "(0, 1001)", assertFails("select object failed", () -> camera.selectObject(0, 1001)));
    assertFails(
        "set object tracking filter failed",
        () -> camera.setObjectTrackingLowPassFilterPrameters(null, -1, 0));
  }

  @Test
  void theExtensionReusesOneResultAndFallsSilentWhenDetachedOrReleased() {
    preview(Scene.solid(GREY).with(BALL));
    CameraExtension extension = CameraExtension.open(camera);
    List<CameraExtension.ObjectTrackingResult> seen = new ArrayList<>();
    List<Rect> boxes = new ArrayList<>();
    extension.setObjectTrackingCallback(
        result -> {
          seen.add(result);
          boxes.add(result.mRectOfTrackedObject);
        },
        0,
        0);
    extension.startObjectTracking();
    extension.selectObject(0, 0);
    phone.advanceFrames(2);
    assertSame(seen.get(0), seen.get(1));
    assertNotSame(boxes.get(0), boxes.get(1));
    assertEquals(new Rect(-94, -125, 94, 125), boxes.get(1));

    extension.stopObjectTrackingCallback();
    phone.advanceFrames(2);
    extension.release();
    camera.release();
    extension.setObjectTrackingCallback(seen::add, 0, 0);
    extension.startObjectTracking();
    assertEquals(2, seen.size());
  }
}
