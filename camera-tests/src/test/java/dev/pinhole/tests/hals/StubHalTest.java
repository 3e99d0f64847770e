package dev.pinhole.tests.hals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import android.media.MediaRecorder;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.api.Screenshot;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StubHalTest extends PhoneTest {
  private static final int BLACK = 0x101010;
  private static final int WHITE = 0xEBEBEB;

  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named("stub");
  }

  @BeforeEach
  void start() {
    preview();
  }

  private static String hue(int rgb) {
    int red = rgb >> 16;
    int green = rgb >> 8 & 255;
    return red > 200 && green < 50
        ? "red"
        : green > 200 && red < 50 ? "green" : (rgb & 255) > 200 && red < 50 ? "blue" : "grey";
  }

  @Test
  void theFirstFrameHasTheSquareItsShadowAndCellsOfThirtyThreePixels() {
    Frame frame = nextFrame();
    assertEquals("320x240", frame.size());
    assertEquals(
        List.of("green", "grey", "blue"),
        Stream.of(frame.rgb(79, 79), frame.rgb(90, 10), frame.rgb(90, 50))
            .map(StubHalTest::hue)
            .toList());
    assertEquals(
        List.of(WHITE, BLACK, WHITE),
        List.of(frame.rgb(131, 0), frame.rgb(132, 0), frame.rgb(132, 33)));
  }

  @Test
  void theBoardDriftsAndTheSquareMovesAndChangesColour() {
    phone.advanceFrames(10);
    Frame tenth = nextFrame();
    assertEquals(
        List.of(BLACK, WHITE, BLACK),
        List.of(tenth.rgb(2, 22), tenth.rgb(3, 22), tenth.rgb(3, 23)));
    assertEquals(List.of("grey", "green"), List.of(hue(tenth.rgb(28, 48)), hue(tenth.rgb(30, 50))));
    phone.advanceFrames(245);
    assertEquals("red", hue(nextFrame().rgb(10, 10)));
    assertEquals(15, framesInASecond());
  }

  @Test
  void thePictureIsAlwaysTheFirstFrameAndTheWindowIsNeverDrawnOn() {
    byte[] first = nextBytes();
    phone.advanceFrames(9);
    byte[] raw = new byte[first.length];
    camera.addRawImageCallbackBuffer(raw);
    camera.takePicture(
        null,
        hear("raw"),
        (data, source) ->
            heard.add(
                "jpeg " + (Frame.decode(data).differenceFrom(Frame.nv21(first, 320, 240)) < 5)));
    phone.advanceFrames(1);
    assertEquals(List.of("raw", "jpeg true"), heard);
    assertArrayEquals(first, raw);
    assertThrows(IllegalStateException.class, () -> Screenshot.of(texture));
  }

  @Test
  void itFocusesAtOnceAndOffersNothingElse(@TempDir Path folder) throws IOException {
    assertTrue(focus());
    assertEquals(1, Camera.getNumberOfCameras());
    assertThrows(IllegalArgumentException.class, camera::startFaceDetection);
    assertThrows(IllegalArgumentException.class, () -> camera.startSmoothZoom(1));
    assertFails("start object tracking failed", camera::startObjectTracking);
    assertFails(
        "setParameters failed", () -> set(parameters -> parameters.setPictureSize(320, 200)));
    camera.unlock();
    var recorder = new MediaRecorder();
    recorder.setCamera(camera);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
    recorder.setVideoSize(320, 240);
    recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
    recorder.setOutputFile(folder.resolve("video.mp4").toFile());
    recorder.prepare();
    assertContains("cannot record", assertFails("start failed.", recorder::start));
    recorder.release();
  }

  @Test
  void aPictureWithAnOddSideIsRefusedAloud() {
    restart(
        CameraEmulator.builder()
            .profile(profile().withCamera("0", stub -> stub.parameter("picture-size", "321x240"))));
    preview();

    assertContains("even sides, not 321x240", assertFails("takePicture failed", this::takeJpeg));
  }
}
