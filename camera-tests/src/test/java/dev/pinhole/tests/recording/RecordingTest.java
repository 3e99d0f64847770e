package dev.pinhole.tests.recording;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import android.view.Surface;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sound;
import dev.pinhole.api.Screenshot;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Exif;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Tools;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RecordingTest extends FullPhoneTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void start() {
    file = folder.resolve("video.mp4");
    preview(CORNERS);
  }

  private MediaRecorder record(Consumer<MediaRecorder> change) throws IOException {
    MediaRecorder recorder = recorder(file, change);
    recorder.setOnInfoListener((source, what, extra) -> heard.add("info " + what));
    recorder.start();
    return recorder;
  }

  private static String probe(Path video, String entries) throws Exception {
    return probe(video, "v", entries);
  }

  private static String probe(Path video, String track, String entries) throws Exception {
    byte[] text =
        Tools.run(
            "ffprobe",
            "-v",
            "error",
            "-select_streams",
            track,
            "-count_frames",
            "-show_entries",
            entries,
            "-of",
            "default=nw=1:nk=1",
            video);
    return String.join(" ", new String(text, StandardCharsets.UTF_8).lines().toList());
  }

  private Frame lastFrame() throws Exception {
    Path png = folder.resolve("last.png");
    Tools.run("ffmpeg", "-v", "error", "-y", "-i", file, "-update", "1", png);
    return Frame.decode(Files.readAllBytes(png));
  }

  @Test
  void theFileIsAnMp4ThatShowsTheScene() throws Exception {
    MediaRecorder recorder = record(unchanged -> {});
    phone.advance(SECOND);
    recorder.stop();
    assertEquals(List.of(Sound.RECORDING_START, Sound.RECORDING_STOP), phone.sounds());
    assertLess(25, framesInASecond());

    assertEquals(
        "h264 176 144 30 1.000000",
        probe(file, "stream=codec_name,width,height,nb_read_frames:format=duration"));
    assertEquals("TL TR", PhoneTest.corners(lastFrame()));
    Frame.assertColor(GREY, lastFrame().at(0.5, 0.9));
  }

  @ParameterizedTest
  @CsvSource({"1, 8000", "1, 44100", "2, 48000"})
  void theSoundTrackIsSilenceAsLongAsTheVideo(int channels, int rate) throws Exception {
    MediaRecorder recorder =
        record(
            settings -> {
              settings.setAudioChannels(channels);
              settings.setAudioSamplingRate(rate);
            });
    phone.advanceFrames(20);
    recorder.pause();
    phone.advanceFrames(20);
    recorder.resume();
    phone.advanceFrames(25);
    recorder.stop();

    assertEquals(
        "aac " + rate + " " + channels, probe(file, "a", "stream=codec_name,sample_rate,channels"));
    assertEquals(1.5, Double.parseDouble(probe(file, "a", "stream=duration")), 0.001);
    byte[] sound = Tools.run("ffmpeg", "-v", "error", "-i", file, "-f", "s8", "-");
    assertEquals(1.5 * rate * channels, sound.length, 1024 * channels);
    assertArrayEquals(new byte[sound.length], sound);
  }

  @Test
  void inRealTimeTheFileHasTheFramesThatTheEncoderKeptUpWith() throws Exception {
    restart(CameraEmulator.builder().profile(profile()).realTime());
    preview(CORNERS);
    MediaRecorder recorder = record(settings -> settings.setVideoSize(1280, 720));
    assertTrue(focus());
    phone.advanceFrames(3);
    recorder.stop();
    assertLess(1, Integer.parseInt(probe(file, "stream=nb_read_frames")));
    assertEquals("TL TR", PhoneTest.corners(lastFrame()));
  }

  @Test
  void aMovingSceneKeepsItsColoursToTheLastFrame() throws Exception {
    phone.show(Scene.demo());
    MediaRecorder recorder =
        record(
            settings -> {
              settings.setVideoSize(320, 240);
              settings.setVideoEncodingBitRate(600_000);
            });
    phone.advanceFrames(29);
    recorder.stop();
    assertLess(lastFrame().differenceFrom(Frame.of(Screenshot.of(texture))), 6);
  }

  @Test
  void theVideoHasItsOwnSizeOrientationAndLocation() throws Exception {
    phone.rotate(0);
    MediaRecorder recorder =
        record(
            settings -> {
              settings.setVideoSize(1920, 1080);
              settings.setOrientationHint(90);
              settings.setLocation(-33.5f, 151.25f);
            });
    phone.advanceFrames(2);
    recorder.stop();
    assertEquals("640x480", nextFrame().size());
    assertEquals("-33.5000+151.2500/", probe(file, "format_tags=location"));
    Frame played = lastFrame();
    assertEquals("1080x1920", played.size());
    assertEquals("TL TR", PhoneTest.corners(played));
  }

  @Test
  void aSnapshotZoomAndFocusWorkWhileRecording() throws Exception {
    MediaRecorder recorder = record(unchanged -> {});
    camera.startSmoothZoom(2);
    phone.advanceFrames(3);
    assertTrue(focus());
    assertEquals("Pinhole", new Exif(takeJpeg()).get("Exif IFD0", "Make"));
    assertTrue(camera.previewEnabled());

    camera.takePicture(() -> heard.add("shutter"), null, hear("jpeg"));
    recorder.stop();
    phone.advanceFrames(10);
    assertEquals(List.of("shutter", "jpeg"), heard);
    assertLess(10, Integer.parseInt(probe(file, "stream=nb_read_frames")));
  }

  @Test
  void aFocusSweepOutlastsTheRecording() throws IOException {
    MediaRecorder recorder = record(unchanged -> {});
    camera.autoFocus((sharp, source) -> heard.add("focused " + sharp));
    phone.advanceFrames(2);
    recorder.stop();
    phone.advance(SECOND);
    assertEquals(List.of("focused true"), heard);
  }

  @Test
  void stoppingBeforeAnyFrameFails() throws IOException {
    MediaRecorder recorder = record(unchanged -> {});
    assertContains("-1007", assertFails("stop failed.", recorder::stop));
    assertThrows(IllegalStateException.class, () -> recorder.setVideoSource(0));
    recorder.reset();
    recorder.setVideoSource(0);
    assertNotNull(nextFrame());
  }

  @Test
  void startFailsIfTheCameraWasNotUnlocked() throws IOException {
    MediaRecorder recorder = recorder(file, unchanged -> camera.lock());
    String reason = assertFails("start failed.", recorder::start);
    assertContains("-19", reason);
    assertContains("unlock()", reason);
    recorder.release();
    assertEquals(0, Files.size(file));
  }

  @Test
  void startFailsOnAnUnlistedSizeAndLeavesTheCameraFreeToLock() throws IOException {
    MediaRecorder recorder = recorder(file, settings -> settings.setVideoSize(500, 500));
    assertContains("video-size=500x500", assertFails("start failed.", recorder::start));
    recorder.release();
    camera.reconnect();
    assertNotNull(nextFrame());
  }

  @Test
  void withNoCameraSetTheRecorderOpensItsOwnAndNeedsAPreview() throws Exception {
    camera.release();
    var recorder = new MediaRecorder();
    for (Surface preview : Arrays.asList(null, new Surface(texture))) {
      recorder.reset();
      recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
      recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
      recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
      recorder.setOutputFile(file.toFile());
      recorder.setPreviewDisplay(preview);
      recorder.prepare();
      if (preview == null) {
        assertContains("preview target", assertFails("start failed.", recorder::start));
      }
    }
    recorder.start();
    phone.advanceFrames(3);
    recorder.stop();
    assertContains("Device 0 is closed", phone.dump());
    assertEquals("3", probe(file, "stream=nb_read_frames"));
  }

  @Test
  void aSurfaceSourceRecordsWhatIsDrawnOnIt() throws Exception {
    var recorder = new MediaRecorder();
    recorder.setVideoSource(MediaRecorder.VideoSource.SURFACE);
    recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_TIME_LAPSE_QVGA));
    try (var out = new FileOutputStream(file.toFile())) {
      recorder.setOutputFile(out.getFD());
      recorder.prepare();
      camera.stopPreview();
      camera.setPreviewSurface(recorder.getSurface());
      camera.startPreview();
      recorder.start();
      phone.advanceFrames(4);
      recorder.stop();
      assertTrue(out.getFD().valid());
    }
    assertEquals("320 4", probe(file, "stream=width,nb_read_frames"));
    assertEquals("", probe(file, "a", "stream=codec_name"));
  }

  @Test
  void aPauseLeavesNoGapAndATimeLapseSkipsFrames() throws Exception {
    MediaRecorder recorder = record(settings -> settings.setCaptureRate(10));
    phone.advance(SECOND);
    recorder.pause();
    phone.advance(SECOND);
    recorder.resume();
    phone.advance(SECOND.dividedBy(2));
    recorder.stop();
    assertEquals("15 0.500000", probe(file, "stream=nb_read_frames:format=duration"));
  }

  @Test
  void theMaximumDurationEndsTheFile() throws Exception {
    MediaRecorder recorder = record(settings -> settings.setMaxDuration(500));
    phone.advance(SECOND);
    assertEquals(List.of("info 800"), heard);
    recorder.stop();
    assertEquals("0.500000", probe(file, "format=duration"));
  }

  @Test
  void theMaximumSizeMovesOnToTheNextFileAndThenEnds() throws Exception {
    phone.show(Scene.demo());
    MediaRecorder recorder = record(settings -> settings.setMaxFileSize(60_000));
    Path second = folder.resolve("second.mp4");
    recorder.setNextOutputFile(second.toFile());
    phone.advanceUntil(() -> heard.contains("info 801"));
    recorder.stop();
    assertEquals(List.of("info 802", "info 803", "info 802", "info 801"), heard);
    for (Path part : List.of(file, second)) {
      assertLess((double) Files.size(part), 60_000);
      assertLess(1, Integer.parseInt(probe(part, "stream=nb_read_frames")));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @DisabledOnOs(OS.WINDOWS)
  void aDescriptorMayBeClosedOncePrepared(boolean appending) throws Exception {
    Files.write(file, new byte[500_000]);
    Path bystander = Files.createFile(folder.resolve("bystander"));
    MediaRecorder recorder;
    try (var other = new FileOutputStream(bystander.toFile());
        var out = new FileOutputStream(file.toFile(), appending)) {
      FileDescriptor descriptor = out.getFD();
      recorder = recorder(file, settings -> settings.setOutputFile(descriptor));
      assertEquals(0, other.getChannel().size());
    }
    recorder.start();
    phone.advanceFrames(3);
    recorder.stop();

    assertEquals("3", probe(file, "stream=nb_read_frames"));
    assertLess((double) Files.size(file), 500_000);
    assertEquals(0, Files.size(bystander));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theNextDescriptorMayBeClosedAtOnce() throws Exception {
    phone.show(Scene.demo());
    MediaRecorder recorder = record(settings -> settings.setMaxFileSize(60_000));
    Path second = folder.resolve("second.mp4");
    try (var out = new FileOutputStream(second.toFile())) {
      recorder.setNextOutputFile(out.getFD());
    }
    phone.advanceUntil(() -> heard.contains("info 801"));
    recorder.stop();
    assertLess(1, Integer.parseInt(probe(second, "stream=nb_read_frames")));
  }

  @Test
  void aDescriptorThatIsClosedAlreadyFailsPrepare() throws IOException {
    FileDescriptor closed;
    try (var out = new FileOutputStream(file.toFile())) {
      closed = out.getFD();
    }
    assertThrows(IOException.class, () -> record(settings -> settings.setOutputFile(closed)));
  }

  @Test
  void stopPreviewEndsTheRecordingAndWhatWasRecordedIsKept() throws Exception {
    MediaRecorder recorder = record(unchanged -> {});
    phone.advanceFrames(4);
    camera.stopPreview();
    phone.advanceFrames(4);
    recorder.stop();
    assertEquals("4", probe(file, "stream=nb_read_frames"));
  }

  @Test
  void profilesFollowTheCamerasSizes() {
    CamcorderProfile high = CamcorderProfile.get(CamcorderProfile.QUALITY_HIGH);
    assertEquals(
        List.of(1920, 1080, 30),
        List.of(high.videoFrameWidth, high.videoFrameHeight, high.videoFrameRate));
    assertTrue(CamcorderProfile.hasProfile(1, CamcorderProfile.QUALITY_720P));
    assertFalse(CamcorderProfile.hasProfile(CamcorderProfile.QUALITY_2160P));
    assertFalse(CamcorderProfile.hasProfile(CamcorderProfile.QUALITY_HIGH_SPEED_HIGH));
    assertFalse(CamcorderProfile.hasProfile(5, CamcorderProfile.QUALITY_HIGH));
    assertFails(
        "Error retrieving camcorder profile params",
        () -> CamcorderProfile.get(CamcorderProfile.QUALITY_2160P));
    assertEquals(
        "Unsupported quality level: 99",
        assertThrows(IllegalArgumentException.class, () -> CamcorderProfile.get(99)).getMessage());
  }
}
