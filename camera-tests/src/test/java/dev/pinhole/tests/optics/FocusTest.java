package dev.pinhole.tests.optics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import android.hardware.Camera;
import android.os.SystemClock;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FocusTest extends FullPhoneTest {
  private static final Scene NEAR_CODE = Scene.qrCode("near").distance(0.12);
  private static final Rect LEFT = new Rect(-450, -150, -150, 150);
  private static final Rect RIGHT = new Rect(150, -150, 450, 150);
  private static final Scene NEAR_AND_FAR =
      Scene.solid(0xFFFFFF)
          .with(
              Thing.qrCode("near").at(0.22, 0.5).width(0.45).distance(0.2),
              Thing.qrCode("far").at(0.78, 0.5).width(0.45).distance(5));

  private boolean isSharp(Rect area) {
    return nextFrame().sharpness(area) > 120;
  }

  private void setMode(String mode) {
    set(parameters -> parameters.setFocusMode(mode));
  }

  private void hearMoves() {
    camera.setAutoFocusMoveCallback((moving, source) -> heard.add("moving " + moving));
  }

  private void focusAndHear() {
    camera.autoFocus((sharp, source) -> heard.add("focused " + sharp));
  }

  @Test
  void aNearCodeIsUnreadableUntilASweepOfSeveralFrames() {
    preview(NEAR_CODE);
    assertEquals(Optional.empty(), nextFrame().scan());
    focusAndHear();
    phone.advanceFrames(3);
    assertEquals(List.of(), heard);
    phone.advance(SECOND);
    assertEquals(List.of("focused true"), heard);
    assertEquals(Optional.of("near"), nextFrame().scan());

    assumeHal1();
    float[] distances = new float[3];
    camera.getParameters().getFocusDistances(distances);
    assertEquals(0.12, distances[1], 0.001);
    assertTrue(distances[0] < distances[1] && distances[1] < distances[2]);
  }

  @Test
  void theLensHoldsThroughAPictureUntilItIsCancelled() {
    preview(NEAR_CODE);
    focus();
    assertEquals(Optional.of("near"), Frame.decode(takeJpeg()).scan());
    camera.startPreview();
    assertTrue(isSharp(WHOLE_VIEW));
    camera.cancelAutoFocus();
    passPipeline();
    assertFalse(isSharp(WHOLE_VIEW));
  }

  @Test
  void focusFailsTooCloseExceptInMacroAndInTheDarkExceptWithTheTorch() {
    preview(NEAR_CODE.distance(0.06));
    assertFalse(focus());
    setMode("macro");
    assertTrue(focus());

    phone.show(NEAR_CODE.light(0.5));
    assertFalse(focus());
    set(parameters -> parameters.setFlashMode("torch"));
    assertTrue(focus());
  }

  @Test
  void modesThatCannotMoveTheLensSucceedAtOnce() {
    preview(NEAR_CODE);
    setMode("infinity");
    phone.advanceFrames(1);
    focusAndHear();
    phone.advance(Duration.ZERO);
    assertEquals(List.of("focused true"), heard);
    assertFalse(isSharp(WHOLE_VIEW));

    camera.release();
    open(1);
    camera.startPreview();
    assertTrue(focus());
  }

  @Test
  void aLaterCallReplacesTheCallbackAndOneAnswerComes() {
    preview();
    camera.autoFocus(null);
    camera.autoFocus((sharp, source) -> heard.add("first"));
    focusAndHear();
    phone.advance(Duration.ofSeconds(6));
    assertEquals(List.of("focused true"), heard);
  }

  @Test
  void noAnswerFollowsACancelEvenIfItWasAlreadyPosted() {
    preview();
    focusAndHear();
    SystemClock.sleep(1000);
    camera.cancelAutoFocus();
    focusAndHear();
    phone.advanceFrames(2);
    camera.cancelAutoFocus();
    phone.advance(Duration.ofSeconds(6));
    assertEquals(List.of(), heard);
  }

  @Test
  void takingAPictureCancelsASweep() {
    preview();
    focusAndHear();
    takeJpeg();
    phone.advance(Duration.ofSeconds(6));
    assertEquals(List.of(), heard);
  }

  @Test
  void changingTheModeInMidSweepFailsIt() {
    assumeHal1();
    preview();
    focusAndHear();
    phone.advanceFrames(2);
    setMode("infinity");
    phone.advanceFrames(2);
    assertEquals(List.of("focused false"), heard);
  }

  @Test
  void areasChooseWhatIsSharp() {
    preview(NEAR_AND_FAR);
    set(
        parameters ->
            parameters.setFocusAreas(
                List.of(new Camera.Area(LEFT, 900), new Camera.Area(RIGHT, 100))));
    assertTrue(focus());
    assertEquals(List.of(true, false), List.of(isSharp(LEFT), isSharp(RIGHT)));

    set(
        parameters ->
            parameters.setFocusAreas(
                List.of(new Camera.Area(LEFT, 100), new Camera.Area(RIGHT, 900))));
    assertTrue(focus());
    assertEquals(List.of(false, true), List.of(isSharp(LEFT), isSharp(RIGHT)));
  }

  @Test
  void facesBeatAreas() {
    preview(NEAR_AND_FAR.with(Thing.face().at(0.5, 0.1).width(0.1).distance(0.2)));
    set(parameters -> parameters.setFocusAreas(List.of(new Camera.Area(RIGHT, 1000))));
    camera.startFaceDetection();
    phone.advanceFrames(2);
    assertTrue(focus());
    assertEquals(List.of(true, false), List.of(isSharp(LEFT), isSharp(RIGHT)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"continuous-picture", "continuous-video"})
  void continuousFocusFollowsTheSceneAndReportsItsMoves(String mode) {
    preview(NEAR_CODE.distance(3));
    setMode(mode);
    phone.advance(SECOND);
    hearMoves();
    phone.show(NEAR_CODE);
    phone.advance(SECOND);
    assertEquals(List.of("moving true", "moving false"), heard);
    assertTrue(isSharp(WHOLE_VIEW));
  }

  @Test
  void continuousPictureFinishesItsScanBeforeAnswering() {
    preview(NEAR_CODE);
    setMode("continuous-picture");
    hearMoves();
    phone.advanceFrames(3);
    focusAndHear();
    phone.advance(SECOND);
    assertEquals(
        List.of("moving true", "moving false", "focused true"),
        isHal3() ? heard.stream().distinct().toList() : heard);
  }

  @Test
  void continuousVideoAnswersAtOnceAndStaysLockedUntilCancelled() {
    preview(NEAR_CODE);
    setMode("continuous-video");
    phone.advanceFrames(3);
    focusAndHear();
    passPipeline();
    phone.advance(Duration.ZERO);
    assertEquals(List.of("focused false"), heard);
    camera.stopPreview();
    camera.startPreview();
    phone.advance(SECOND);
    assertFalse(isSharp(WHOLE_VIEW));
    camera.cancelAutoFocus();
    phone.advance(SECOND);
    assertTrue(isSharp(WHOLE_VIEW));
  }

  @Test
  void aSingleSweepReportsNoMoves() {
    preview(NEAR_CODE);
    hearMoves();
    focus();
    assertEquals(List.of(), heard);
  }
}
