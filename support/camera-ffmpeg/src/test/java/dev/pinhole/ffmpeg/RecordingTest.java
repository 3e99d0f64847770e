package dev.pinhole.ffmpeg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import android.hardware.Camera;
import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import dev.pinhole.api.Screenshot;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest extends FootageTest {
  static MediaRecorder record(Camera camera, Path file, int bitRate) throws IOException {
    camera.unlock();
    var recorder = new MediaRecorder();
    recorder.setCamera(camera);
    recorder.setAudioSource(MediaRecorder.AudioSource.CAMCORDER);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_LOW));
    recorder.setVideoSize(WIDTH, HEIGHT);
    recorder.setVideoEncodingBitRate(bitRate);
    recorder.setOutputFile(file.toString());
    recorder.prepare();
    recorder.start();
    return recorder;
  }

  private Path record(Scene scene, String name, int bitRate, int seconds) throws IOException {
    Path file = folder.resolve(name);
    phone.show(scene);
    MediaRecorder recorder = record(camera, file, bitRate);
    phone.advance(Duration.ofSeconds(seconds));
    recorder.stop();
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 2000000",
    "0.02, 0, 500000",
    "0.02, 0, 6900000",
    "0.02, 4, 500000",
    "0.02, 4, 3000000"
  })
  @Tag("slow")
  void theBitRateIsWhatWasAskedFor(double shake, int noise, int bitRate) throws Exception {
    Scene scene = Scene.image(make("still.png", MOVING, "-frames:v 1")).fill();
    Path file = record(scene.handShake(shake).noise(noise), "clip.mp4", bitRate, 2);
    byte[] measured =
        run("ffprobe -select_streams v -show_entries stream=bit_rate -of csv=p=0 ?", file);
    assertEquals(
        bitRate,
        Integer.parseInt(new String(measured, StandardCharsets.UTF_8).trim()),
        bitRate / 4.0);
  }

  @Test
  void aRecordingShowsWhatThePreviewDidAndPlaysBack() throws Exception {
    Path file = record(Scene.demo(), "clip.mp4", 2_000_000, 1);
    Picture last = Picture.of(Screenshot.of(texture));
    assertLess(difference(last, decoded(file, 29)), 3);

    look(file);
    phone.advanceFrames(27);
    assertLess(difference(last, next()), 3);
  }

  @Test
  @Tag("slow")
  void aSteppedRunRepeatsByteForByte() throws Exception {
    Scene scene = Scene.demo().handShake(0.02).noise(2);
    Path first = record(scene, "first.mp4", 1_000_000, 1);
    phone.close();
    preview();
    assertEquals(-1, Files.mismatch(first, record(scene, "second.mp4", 1_000_000, 1)));
  }
}
