package dev.pinhole.tests.scenes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sighting;
import dev.pinhole.api.Screenshot;
import dev.pinhole.scene.Barcode;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneTest extends PhoneTest {
  private Frame look(Scene scene) {
    phone.show(scene);
    return nextFrame();
  }

  @BeforeEach
  void start() {
    preview(Scene.demo());
  }

  @ParameterizedTest
  @CsvSource({
    "QR_CODE, 'Grüße, 世界 🙂'",
    "AZTEC, Grüße 世界",
    "DATA_MATRIX, plain",
    "DATA_MATRIX, Grüße 世界",
    "PDF_417, Grüße 世界 and some more text",
    "EAN_13, 5901234123457",
    "EAN_8, 96385074",
    "UPC_A, 036000291452",
    "UPC_E, 01234565",
    "CODE_128, Code-128",
    "CODE_93, CODE93",
    "CODE_39, CODE39",
    "ITF, 12345670",
    "CODABAR, 123456"
  })
  void everyKindOfBarcodeScans(Barcode kind, String text) {
    assertEquals(Optional.of(text), look(Scene.barcode(kind, text)).scan());
  }

  @Test
  void aSceneIsSwappedFromOneFrameToTheNext() {
    assertEquals(Optional.of("one"), look(Scene.qrCode("one")).scan());
    assertEquals(
        Optional.of("two"), look(Scene.solid(GREY).with(Thing.qrCode("two").width(0.8))).scan());
  }

  @Test
  void colourBarsRunFromWhiteToBlack() {
    Frame frame = look(Scene.colorBars());
    int[] bars = {0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x000000};
    for (int bar = 0; bar < 8; bar++) {
      Frame.assertColor(bars[bar], frame.rgb(170 + 300 * bar / 8 + 18, 5));
    }
  }

  @Test
  void aThingEntersMovesAlongItsPathAndLeaves() {
    look(
        Scene.solid(GREY)
            .with(
                Thing.ball(RED)
                    .width(0.2)
                    .at(0, 0)
                    .moveTo(1, 0, SECOND)
                    .moveTo(1, 1, SECOND)
                    .repeating()
                    .enteringAt(SECOND.dividedBy(4))
                    .leavingAt(Duration.ofSeconds(3))));
    assertEquals(Optional.empty(), phone.locate("ball"));
    for (int[] place : new int[][] {{320, 90, 13}, {470, 240, 29}, {320, 90, 29}}) {
      phone.advanceFrames(place[2]);
      Rect drawn = nextFrame().find(RED);
      Sighting.Bounds ball = phone.locate("ball").orElseThrow().inFrame();
      assertArrayEquals(
          new double[] {place[0], place[1]}, new double[] {ball.centerX(), ball.centerY()}, 1);
      assertArrayEquals(
          new double[] {place[0], place[1]}, new double[] {drawn.centerX(), drawn.centerY()}, 4);
    }
    phone.advance(SECOND);
    assertTrue(nextFrame().find(RED).isEmpty());
  }

  @Test
  void nearerThingsCoverFartherOnesWhateverTheirOrder() {
    Frame.assertColor(
        RED,
        look(Scene.solid(GREY)
                .with(
                    Thing.ball(RED).named("near").distance(1),
                    Thing.ball(BLUE).named("far").distance(3)))
            .centre());
    assertEquals(Optional.empty(), phone.locate("far"));
  }

  @ParameterizedTest
  @CsvSource({"0, 90", "1, 90", "1, 180"})
  void aSightingIsWhereTheThingIsOnTheScreen(int cameraId, int degrees) {
    camera.release();
    phone.show(Scene.solid(GREY).with(Thing.ball(RED).at(0.2, 0.1).width(0.2)));
    open(cameraId);
    camera.setDisplayOrientation(degrees);
    camera.startPreview();
    phone.advanceFrames(1);
    Frame screen = Frame.of(Screenshot.of(texture));
    Sighting.Bounds ball = phone.locate("ball").orElseThrow().onScreen(screen.width, screen.height);
    assertEquals(screen.find(RED).centerX(), ball.centerX(), 4);
    assertEquals(screen.find(RED).centerY(), ball.centerY(), 4);
  }

  @Test
  void noiseHasItsStatedStrengthAndFollowsTheSeed() {
    List<byte[]> frames = new ArrayList<>();
    for (long seed : new long[] {1, 1, 2}) {
      restart(CameraEmulator.builder().seed(seed));
      preview(Scene.solid(GREY).light(500).noise(5));
      frames.add(nextBytes());
    }
    assertArrayEquals(frames.get(0), frames.get(1));
    assertFalse(Arrays.equals(frames.get(0), frames.get(2)));
    double variance =
        IntStream.range(0, 640 * 480)
            .mapToDouble(i -> Math.pow((frames.get(0)[i] & 255) - 0x70, 2))
            .average()
            .orElseThrow();
    assertEquals(5, Math.sqrt(variance), 0.1);
  }

  @Test
  void aFaceInProfileOrInTheDarkIsNotFoundByTisHal() {
    camera.setFaceDetectionListener((faces, source) -> heard.add("" + faces.length));
    camera.startFaceDetection();
    look(Scene.solid(GREY).with(Thing.face().turned(45)));
    look(Scene.solid(GREY).with(Thing.face().turned(70)));
    look(Scene.solid(GREY).with(Thing.face()).light(0.1));
    assertEquals(List.of("1", "0", "0"), heard);
  }

  @Test
  void mistakesAreRefusedAtTheCallThatMadeThem() {
    nextFrame();
    Map<String, Executable> mistakes =
        Map.of(
            "not NaN", () -> Thing.ball().at(Double.NaN, 0),
            "not 0.0", () -> Scene.demo().distance(0),
            "must enter before it leaves", () -> Thing.ball().leavingAt(SECOND).enteringAt(SECOND),
            "shares of the picture", () -> Thing.markedFace(120, 80, 300, 260),
            "\"12ab\" as EAN_13", () -> Scene.barcode(Barcode.EAN_13, "12ab"),
            "a text of 8000 characters", () -> Scene.qrCode("x".repeat(8000)),
            "it is empty", () -> Scene.qrCode(""),
            "0 things named \"dog\". Its things are [left face, right face, ball]",
                () -> phone.locate("dog"));
    mistakes.forEach(
        (text, call) ->
            assertContains(text, assertThrows(IllegalArgumentException.class, call).getMessage()));
    assertThrows(IllegalStateException.class, () -> Thing.ball().smiling(1));
    assertThrows(IllegalStateException.class, () -> Scene.demo().holdingLastFrame());
  }
}
