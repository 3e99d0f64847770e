package dev.pinhole.tests.hals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import dev.pinhole.Importance;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to the omap4 profile. */
class TiHalTest extends PhoneTest {
  private final List<Frame> pictures = new ArrayList<>();

  private void takeAll(String... pairs) {
    set(
        parameters -> {
          parameters.setPictureSize(176, 144);
          for (int i = 0; i < pairs.length; i += 2) {
            parameters.set(pairs[i], pairs[i + 1]);
          }
        });
    camera.takePicture(
        () -> heard.add("shutter"), null, (data, source) -> pictures.add(Frame.decode(data)));
    phone.advance(Duration.ofSeconds(3));
  }

  @Test
  void oneCameraOpensAtATime() {
    open(0);
    assertContains(
        "one camera at a time",
        assertFails("Fail to connect to camera service", () -> Camera.open(1)));
    assertNotNull(camera.getParameters());
  }

  @Test
  void anotherAppOnTheOtherCameraEvictsByCost() {
    open(0);
    hearErrors();
    assertTrue(phone.startOtherApp(Importance.SYSTEM).openCamera(1));
    phone.advanceFrames(1);
    assertEquals(List.of("error 2"), heard);
  }

  @Test
  void facesHaveNoIdsOrLandmarks() {
    preview();
    camera.setFaceDetectionListener(
        (faces, source) ->
            heard.add(
                faces[0].id
                    + " "
                    + faces[0].leftEye
                    + " "
                    + faces[0].rightEye
                    + " "
                    + faces[0].mouth));
    camera.startFaceDetection();
    phone.advanceFrames(1);
    assertEquals(List.of("-1 null null null"), heard);
  }

  @Test
  void aPictureRefusedDuringASmoothZoomLeavesThePreviewRunning() {
    preview();
    camera.startSmoothZoom(60);
    assertContains(
        "smooth zoom",
        assertFails("takePicture failed", () -> camera.takePicture(null, null, null)));
    assertEquals(30, framesInASecond());
  }

  @Test
  void sixBuffersCycleOfWhichTheWindowKeepsTwo() {
    preview();
    framesInASecond();
    assertContains("6 allocated (component 4, HAL 0, window 2)", phone.dump());
  }

  @ParameterizedTest
  @ValueSource(strings = {"high-quality", "high-performance", "video-mode"})
  void aBurstRecyclesItsBuffersAndHasOneShutter(String mode) {
    preview();
    takeAll("mode", mode, "burst-capture", "7");
    assertEquals(7, pictures.size());
    assertEquals(List.of("shutter"), heard);
    assertContains("11 allocated", phone.dump());
    assertLess(0.1, pictures.get(0).differenceFrom(pictures.get(6)));
    camera.startPreview();
    assertEquals(30, framesInASecond());
  }

  @Test
  void exposureBracketingSpreadsOverTheBurst() {
    preview(Scene.solid(GREY));
    takeAll("burst-capture", "3", "exp-bracketing-range", "-10,0,+10");
    assertArrayEquals(
        new double[] {82, 112, 153}, pictures.stream().mapToDouble(Frame::meanLuma).toArray(), 2);
  }

  @Test
  void zoomBracketingSpreadsOverTheBurstAndIsUndone() {
    preview(Scene.solid(GREY).with(Thing.ball(RED).width(0.3)));
    int before = nextFrame().find(RED).width();
    takeAll("burst-capture", "3", "zoom-bracketing-range", "0,20,40");
    assertArrayEquals(
        new double[] {23, 47, 96},
        pictures.stream().mapToDouble(frame -> frame.find(RED).width()).toArray(),
        5);
    camera.startPreview();
    assertEquals(before, nextFrame().find(RED).width());
  }

  @Test
  void temporalBracketingDeliversFramesFromBeforeTheShutter() {
    preview(Scene.solid(RED));
    set(
        parameters -> {
          parameters.setPictureSize(176, 144);
          parameters.set("temporal-bracketing", "true");
          parameters.set("temporal-bracketing-range-negative", 2);
        });
    phone.advanceFrames(10);
    phone.show(Scene.solid(BLUE));
    takeAll();
    assertEquals(
        List.of(true, true, false, false),
        pictures.stream().map(frame -> Frame.distance(RED, frame.centre()) < 10).toList());
    assertEquals(List.of("shutter"), heard);
  }

  @Test
  void temporalBracketingMakesUpForFramesThatItDoesNotYetHold() {
    preview();
    takeAll("temporal-bracketing", "true", "temporal-bracketing-range-positive", "2");
    assertEquals(5, pictures.size());
  }

  @Test
  void reprocessingMakesThePictureFromTheFrameOnScreen() {
    preview(Scene.solid(RED));
    phone.advanceFrames(1);
    phone.show(Scene.solid(BLUE));
    takeAll("reprocess", "true");
    Frame.assertColor(RED, pictures.get(0).centre());
    assertContains("EmptyBufferDone", phone.trace().toString());
  }

  @Test
  void measurementDataReplacesThePixels() {
    phone.show(Scene.solid(GREY));
    open(0);
    set(parameters -> parameters.set("measurement", "true"));
    camera.startPreview();
    var histogram = ByteBuffer.wrap(nextBytes()).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    assertEquals(640 * 480, histogram.get(0x70));

    camera.stopPreview();
    set(parameters -> parameters.remove("measurement"));
    camera.startPreview();
    Frame.assertColor(GREY, nextFrame().centre());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "burst-capture=many",
        "exp-bracketing-range=1,,2",
        "zoom-bracketing-range=61",
        "temporal-bracketing-range-negative=0",
        "mode=turbo"
      })
  void aBadVendorValueIsRefused(String key, String value) {
    open(0);
    assertContains(
        key + "=" + value,
        assertFails("setParameters failed", () -> set(parameters -> parameters.set(key, value))));
  }
}
