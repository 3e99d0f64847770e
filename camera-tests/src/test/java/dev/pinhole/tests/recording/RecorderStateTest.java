package dev.pinhole.tests.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import dev.pinhole.tests.support.PhoneTest;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecorderStateTest extends PhoneTest {
  @TempDir Path folder;
  private MediaRecorder recorder;

  private void perform(String step) throws IOException {
    switch (step) {
      case "camera" -> recorder.setCamera(camera);
      case "audio" -> recorder.setAudioSource(MediaRecorder.AudioSource.MIC);
      case "video" -> recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
      case "format" -> recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
      case "amr" -> recorder.setOutputFormat(MediaRecorder.OutputFormat.AMR_NB);
      case "encoder" -> recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
      case "aac" -> recorder.setAudioEncoder(MediaRecorder.AudioEncoder.AAC);
      case "size" -> recorder.setVideoSize(176, 144);
      case "hint" -> recorder.setOrientationHint(90);
      case "profile" -> recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_LOW));
      case "surface" -> recorder.getSurface();
      case "prepare" -> recorder.prepare();
      case "start" -> recorder.start();
      case "pause" -> recorder.pause();
      case "stop" -> recorder.stop();
      case "reset" -> recorder.reset();
      case "release" -> recorder.release();
      default -> throw new AssertionError(step);
    }
  }

  @BeforeEach
  void makeRecorder() {
    preview();
    camera.unlock();
    recorder = new MediaRecorder();
    recorder.setOutputFile(folder.resolve("video.mp4").toFile());
  }

  @AfterEach
  void releaseRecorder() {
    recorder.release();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "format",
        "start",
        "stop",
        "pause",
        "prepare",
        "video camera",
        "video video",
        "video size",
        "video encoder",
        "video amr",
        "video format format",
        "video format audio",
        "video format aac",
        "video format encoder encoder",
        "video format start",
        "video format prepare",
        "video profile",
        "audio video profile format",
        "audio video format encoder prepare",
        "audio format size",
        "video format encoder prepare prepare",
        "video format encoder prepare hint",
        "video format encoder prepare stop",
        "video format encoder prepare surface",
        "camera video format encoder prepare start start",
        "video reset format",
        "release video",
        "release reset"
      })
  void theLastStepComesInTheWrongState(String steps) throws IOException {
    List<String> all = List.of(steps.split(" "));
    for (String step : all.subList(0, all.size() - 1)) {
      perform(step);
    }
    var thrown = assertThrows(IllegalStateException.class, () -> perform(all.get(all.size() - 1)));
    assertNotNull(thrown.getCause().getMessage());
  }

  @Test
  void prepareNeedsAFileThatCanBeWritten() throws IOException {
    for (String step : List.of("video", "format", "encoder")) {
      perform(step);
    }
    recorder.setOutputFile((String) null);
    assertEquals(
        "No valid output file", assertThrows(IOException.class, recorder::prepare).getMessage());
    recorder.setOutputFile(folder.resolve("missing/video.mp4").toString());
    assertThrows(FileNotFoundException.class, recorder::prepare);
  }

  @Test
  void audioAloneIsRefusedWithTheReason() throws IOException {
    for (String step : List.of("audio", "format", "aac")) {
      perform(step);
    }
    assertContains(
        "no microphone",
        assertThrows(IOException.class, recorder::prepare).getCause().getMessage());
  }

  @Test
  void badArgumentsAreIllegal() {
    List<Executable> calls =
        List.of(
            () -> recorder.setOrientationHint(45),
            () -> recorder.setLocation(91, 0),
            () -> recorder.setVideoSize(0, 1),
            () -> recorder.setVideoSource(3),
            () -> recorder.setVideoEncodingBitRate(0),
            () -> recorder.setVideoFrameRate(0));
    calls.forEach(call -> assertThrows(IllegalArgumentException.class, call));
  }

  @Test
  void aLimitThatIsTooSmallAndALatePrivacyFlagAreRefused() {
    var limited = new MediaRecorder();
    limited.setAudioSource(MediaRecorder.AudioSource.MIC);
    limited.setPrivacySensitive(true);
    limited.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
    limited.setMaxDuration(101);
    limited.setMaxFileSize(1025);

    assertContains(
        "100 ms", assertFails("setMaxDuration failed.", () -> limited.setMaxDuration(100)));
    assertContains(
        "1024 bytes", assertFails("setMaxFileSize failed.", () -> limited.setMaxFileSize(1024)));
    assertFails("setMaxDuration failed.", () -> limited.setMaxDuration(1));
    assertFails("setMaxFileSize failed.", () -> limited.setMaxFileSize(1));
    assertThrows(IllegalStateException.class, () -> limited.setPrivacySensitive(false));
    assertTrue(limited.isPrivacySensitive());
  }
}
