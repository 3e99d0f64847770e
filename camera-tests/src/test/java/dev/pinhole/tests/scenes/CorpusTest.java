package dev.pinhole.tests.scenes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.os.SystemClock;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Corpus;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Scanner;
import dev.pinhole.tests.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real photographs, pictures and video, through the preview. */
@Tag("slow")
class CorpusTest extends PhoneTest {
  private static final int FIRST_MOVING_FRAME = 200;

  @BeforeEach
  void start() {
    open(0);
    set(parameters -> parameters.setPreviewSize(1920, 1080));
    camera.startPreview();
    phone.advanceFrames(1);
  }

  /** The part of the next frame that a fitted picture of this shape takes up. */
  private Frame stage(Scene scene, int width, int height) {
    phone.rotate(UPRIGHT);
    phone.show(scene);
    return stageOfNextFrame(width, height);
  }

  private Frame stageOfNextFrame(int width, int height) {
    Frame frame = nextFrame();
    double scale = Math.min(1600.0 / width, 900.0 / height);
    return new Frame(
        width,
        height,
        (x, y) ->
            frame.rgb(
                (int) (960 + (x + 0.5 - width / 2.0) * scale),
                (int) (540 + (y + 0.5 - height / 2.0) * scale)));
  }

  private List<Path> unscanned(List<Path> photographs) throws IOException {
    List<Path> missed = new ArrayList<>();
    for (Path photograph : photographs) {
      phone.show(Scene.image(photograph));
      if (!Scanner.read(nextBytes(), 1920, 1080)
          .equals(Optional.of(Corpus.expectedText(photograph)))) {
        missed.add(photograph);
      }
    }
    return missed;
  }

  @Test
  void zxingReadsAllButOneOfTheQrPhotographsThatItReadsFromFiles() throws IOException {
    List<Path> readable = new ArrayList<>();
    for (Path photograph : Corpus.files("images/qr", ".png")) {
      Frame.decode(Files.readAllBytes(photograph))
          .scan()
          .ifPresent(text -> readable.add(photograph));
    }
    assertEquals(13, readable.size());
    List<Path> missed = unscanned(readable);
    assertTrue(missed.size() <= 1, "missed " + missed);
  }

  @Test
  void theEanPhotographsScanWithThePhoneHeldSideways() throws IOException {
    phone.rotate(UPRIGHT);
    List<Path> photographs = Corpus.files("images/ean13", ".png");
    assertEquals(5, photographs.size());
    assertEquals(List.of(), unscanned(photographs));
  }

  @Test
  void aPhotographsJpegHasItsColours() throws IOException {
    Path file = Corpus.file("images/faces/astronaut.png");
    phone.rotate(UPRIGHT);
    phone.show(Scene.image(file));
    Frame photo = Frame.decode(takeJpeg());
    assertLess(
        new Frame(600, 600, (x, y) -> photo.rgb(340 + x, 180 + y))
            .differenceFrom(Frame.decode(Files.readAllBytes(file))),
        7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "progressive.jpg",
        "greyscale.jpg",
        "lossy.webp",
        "rgb-16bit.png",
        "grey-16bit.png"
      })
  void aFormatLooksAsFfmpegDecodesIt(String name) throws Exception {
    Path file = Corpus.file("images/formats/" + name);
    Frame expected =
        Frame.decode(
            Tools.run(
                "ffmpeg",
                "-v",
                "error",
                "-i",
                file,
                "-c:v",
                "bmp",
                "-pix_fmt",
                "bgr24",
                "-f",
                "image2pipe",
                "-"));
    assertLess(
        stage(Scene.image(file), expected.width, expected.height).differenceFrom(expected), 7);
  }

  @Test
  void cmykIsRedOnBlack() {
    Frame picture = stage(Scene.image(Corpus.file("images/formats/cmyk.jpg")), 100, 100);
    assertLess(Frame.luma(picture.rgb(90, 90)), 50);
    assertTrue(
        IntStream.range(0, 100)
            .map(x -> picture.rgb(x, 50))
            .anyMatch(rgb -> rgb >> 16 > 200 && (rgb >> 8 & 255) < 70));
  }

  @Test
  void allEightOrientationsGiveTheSameLandscape() throws IOException {
    List<Path> files = Corpus.files("images/exif", ".jpg");
    Frame upright = stage(Scene.image(files.get(0)), 90, 60);
    for (Path file : files) {
      assertLess(stage(Scene.image(file), 90, 60).differenceFrom(upright), 5);
    }
  }

  @Test
  void theVideosFramesMatchADirectDecode() throws Exception {
    Path file = Corpus.file("images/video/bottles.mp4");
    // It has 179 frames in 6 s. A hand moves through these, so each is closer to its own decode
    // than to the next.
    byte[] direct =
        Tools.run(
            "ffmpeg",
            "-v",
            "error",
            "-i",
            file,
            "-vf",
            "trim=start_frame=" + FIRST_MOVING_FRAME + ",setpts=PTS-STARTPTS",
            "-frames:v",
            14,
            "-pix_fmt",
            "rgb24",
            "-f",
            "rawvideo",
            "-");
    IntFunction<Frame> decoded =
        index ->
            new Frame(
                640,
                360,
                (x, y) -> {
                  int at = 3 * (((index - FIRST_MOVING_FRAME) * 360 + y) * 640 + x);
                  return (direct[at] & 255) << 16
                      | (direct[at + 1] & 255) << 8
                      | (direct[at + 2] & 255);
                });
    phone.rotate(UPRIGHT);
    phone.show(Scene.video(file));
    long start = SystemClock.elapsedRealtimeNanos();
    phone.advance(Duration.ofSeconds(6L * FIRST_MOVING_FRAME).dividedBy(179).plusMillis(34));
    for (int look = 0; look < 8; look++) {
      Frame shown = stageOfNextFrame(640, 360);
      int index = (int) ((SystemClock.elapsedRealtimeNanos() - start) / 1e9 * 179 / 6);
      double error = shown.differenceFrom(decoded.apply(index));
      assertLess(error, 3);
      assertLess(error, shown.differenceFrom(decoded.apply(index - 1)));
      assertLess(error, shown.differenceFrom(decoded.apply(index + 1)));
    }
  }
}
