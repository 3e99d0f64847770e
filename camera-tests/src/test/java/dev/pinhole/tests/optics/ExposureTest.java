package dev.pinhole.tests.optics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import android.graphics.Rect;
import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExposureTest extends FullPhoneTest {
  private static final Scene WALL = Scene.solid(GREY);

  private static int warmth(Frame frame) {
    return (frame.centre() >> 16) - (frame.centre() & 255);
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 400, 100_000})
  void inAnyUsableLightTheFirstFrameHasTheScenesOwnColours(double lux) {
    preview(Scene.solid(RED).light(lux).colorTemperature(3000));
    assertLess(Frame.distance(RED, nextFrame().centre()), 3);
  }

  @ParameterizedTest
  @CsvSource({"10, 153", "-10, 82", "-30, 43"})
  void eachStopOfCompensationDoublesTheLight(int index, double luma) {
    preview(WALL);
    set(parameters -> parameters.setExposureCompensation(index));
    assertEquals(luma, settledFrame().meanLuma(), 2);
  }

  @Test
  void exposureTakesFramesToFollowTheLightUnlessItIsLocked() {
    preview(WALL);
    phone.advanceFrames(1);
    phone.show(WALL.light(50));
    assertLess(nextFrame().meanLuma(), isHal3() ? 90 : 70);
    assertEquals(112, settledFrame().meanLuma(), 1);

    set(parameters -> parameters.setAutoExposureLock(true));
    passPipeline();
    phone.advanceFrames(1);
    phone.show(WALL.light(100));
    assertEquals(153, settledFrame().meanLuma(), 2);
    set(parameters -> parameters.setExposureCompensation(-10));
    assertEquals(112, settledFrame().meanLuma(), 2, "compensation acts under the lock");
  }

  @Test
  void theLocksOutlastAStopAFocusAndAPictureButNotARelease() {
    preview(WALL);
    phone.advanceFrames(1);
    set(
        parameters -> {
          parameters.setAutoExposureLock(true);
          parameters.setAutoWhiteBalanceLock(true);
        });
    camera.stopPreview();
    phone.show(WALL.light(100).colorTemperature(3000));
    camera.startPreview();
    focus();
    assertLess(Frame.decode(takeJpeg()).meanLuma(), 70);
    camera.startPreview();
    assertLess(settledFrame().meanLuma(), 70);
    assertLess(20, warmth(nextFrame()));

    camera.release();
    preview();
    Frame.assertColor(GREY, nextFrame().centre());
  }

  @Test
  void aDimSceneSlowsTheFrameRateOrIsDarkerAtAFixedOne() {
    preview(WALL.light(5));
    double flexible = settledFrame().meanLuma();
    assertEquals(15, framesInASecond());

    set(parameters -> parameters.setPreviewFpsRange(30000, 30000));
    assertLess(settledFrame().meanLuma(), flexible * 0.8);
    assertEquals(30, framesInASecond());
  }

  @Test
  void aWhiteBalancePresetLeavesACastInOtherLight() {
    preview(WALL);
    List<Integer> warmths = new ArrayList<>();
    for (String mode :
        List.of(
            "incandescent",
            "warm-fluorescent",
            "fluorescent",
            "daylight",
            "cloudy-daylight",
            "shade",
            "twilight")) {
      set(parameters -> parameters.setWhiteBalance(mode));
      warmths.add(warmth(settledFrame()));
    }
    assertEquals(List.copyOf(new TreeSet<>(warmths)), warmths, "each is warmer than the last");
    assertEquals(0, warmths.get(3));
  }

  @Test
  void everyEffectGivesAPictureOfItsOwn() {
    preview(CORNERS);
    Set<List<Integer>> looks = new HashSet<>();
    List<String> effects = camera.getParameters().getSupportedColorEffects();
    phone.show(CORNERS.with(Thing.ball(0xE0E0A0).width(0.3)));
    for (String effect : effects) {
      set(parameters -> parameters.setColorEffect(effect));
      Frame frame = settledFrame();
      looks.add(List.of(frame.centre(), frame.at(0.02, 0.98)));
    }
    assertEquals(effects.size(), looks.size());

    set(parameters -> parameters.setColorEffect("negative"));
    Frame.assertColor(0xFFFFFF - GREY, Frame.decode(takeJpeg()).at(0.02, 0.98));
  }

  @Test
  void aSettingShowsAFrameLate() {
    assumeHal1();
    preview(Scene.solid(RED));
    phone.advanceFrames(1);
    set(parameters -> parameters.setColorEffect("mono"));
    Frame.assertColor(RED, nextFrame().centre());
    Frame.assertColor(0x6C6C6C, nextFrame().centre());
  }

  @Test
  void everySceneModeChangesThePixelsInSomeLight() {
    open(0);
    Map<String, List<Integer>> looks = new HashMap<>();
    for (String mode : camera.getParameters().getSupportedSceneModes()) {
      set(parameters -> parameters.setSceneMode(mode));
      camera.startPreview();
      phone.show(Scene.solid(0xA06040));
      int bright = settledFrame().centre();
      phone.show(Scene.solid(0xA06040).light(4));
      looks.put(mode, List.of(bright, settledFrame().centre()));
    }
    List<Integer> auto = looks.remove("auto");
    looks.forEach((mode, look) -> assertNotEquals(auto, look, mode));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 400})
  void theTorchLightsThePreview(double lux) {
    preview(WALL.light(lux));
    double unlit = settledFrame().meanLuma();
    set(parameters -> parameters.setFlashMode("torch"));
    assertLess(unlit + 8, settledFrame().meanLuma());
  }

  @Test
  void theFlashLightsOnlyThePictureAndFallsOffWithDistance() {
    preview(WALL.light(1).distance(20).with(Thing.ball(GREY).width(0.9).distance(1.5)));
    set(parameters -> parameters.setFlashMode("on"));
    set(
        parameters ->
            parameters.setMeteringAreas(
                List.of(new Camera.Area(new Rect(-100, -100, 100, 100), 1))));
    assertLess(Frame.luma(settledFrame().centre()), 50);
    Frame picture = Frame.decode(takeJpeg());
    assertLess(110, Frame.luma(picture.centre()));
    assertLess(Frame.luma(picture.at(0.05, 0.05)), 30);
  }

  @Test
  void meteringAreasAndFacesDecideWhatIsExposedRight() {
    preview(WALL.with(Thing.face().at(0.2, 0.5).width(0.3).shaded(3)));
    assertLess(Frame.luma(settledFrame().at(0.95, 0.05)), 135);

    var onFace = new Camera.Area(new Rect(-400, -80, -280, 80), 1000);
    set(parameters -> parameters.setMeteringAreas(List.of(onFace)));
    assertLess(250, Frame.luma(settledFrame().at(0.95, 0.05)));

    set(
        parameters ->
            parameters.setMeteringAreas(
                List.of(new Camera.Area(new Rect(800, -100, 900, 100), 1000))));
    assertEquals(112, Frame.luma(settledFrame().at(0.95, 0.05)), 1);
    camera.startFaceDetection();
    assertLess(250, Frame.luma(settledFrame().at(0.95, 0.05)));
    camera.stopFaceDetection();
    assertEquals(112, Frame.luma(settledFrame().at(0.95, 0.05)), 1);
  }

  @Test
  void whiteBalanceIsAutomaticWhileFacesAreDetected() {
    preview(WALL);
    set(parameters -> parameters.setWhiteBalance("incandescent"));
    assertLess(warmth(settledFrame()), -30);
    camera.startFaceDetection();
    assertEquals(0, warmth(settledFrame()));
  }

  @Test
  @Tag("slow")
  void stabilisationCropsAndCalmsTheShake() {
    preview(Scene.solid(GREY).with(Thing.ball(RED)).handShake(0.05));
    int shaky = wander();
    set(parameters -> parameters.setVideoStabilization(true));
    phone.advanceFrames(2);
    assertLess(wander() * 3, shaky);
  }

  private int wander() {
    var range = new IntSummaryStatistics();
    for (int i = 0; i < 8; i++) {
      phone.advanceFrames(5);
      range.accept(nextFrame().find(RED).centerX());
    }
    return range.getMax() - range.getMin();
  }
}
