package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import android.media.AudioFormat;
import android.media.AudioRecord;
import android.media.CamcorderProfile;
import android.media.EncoderProfiles;
import android.media.MediaCodec;
import android.media.MediaCodecInfo.CodecCapabilities;
import android.media.MediaCodecList;
import android.media.MediaFormat;
import android.media.MediaMuxer;
import android.media.MediaRecorder;
import android.os.ParcelFileDescriptor;
import android.os.SystemClock;
import android.view.Surface;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowMediaCodec;

/** {@code MediaCodec}, {@code MediaMuxer} and what feeds them. */
@Config(sdk = {33, 35, 36, 37})
@SuppressWarnings("deprecation")
public class CodecTest extends RuleTest {
  private static final String AVC = MediaFormat.MIMETYPE_VIDEO_AVC;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final List<MediaCodec.BufferInfo> written = new ArrayList<>();
  private Mp4 video;
  private MediaMuxer muxer;

  @Before
  public void openAMuxer() throws IOException {
    video = new Mp4(folder.newFile());
    try (var descriptor =
        ParcelFileDescriptor.open(video.file(), ParcelFileDescriptor.MODE_READ_WRITE)) {
      muxer =
          new MediaMuxer(
              descriptor.getFileDescriptor(), MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4);
    }
    muxer.setOrientationHint(90);
  }

  @Test
  public void aCameraIsEncodedThroughAPersistentSurfaceTwice() throws Exception {
    Surface surface = MediaCodec.createPersistentInputSurface();
    MediaCodec codec =
        MediaCodec.createByCodecName(
            new MediaCodecList(MediaCodecList.REGULAR_CODECS)
                .findEncoderForFormat(format(CodecCapabilities.COLOR_FormatSurface)));
    for (int take = 0; take < 2; take++) {
      codec.reset();
      codec.setCallback(new ToTheMuxer());
      codec.configure(
          format(CodecCapabilities.COLOR_FormatSurface),
          null,
          null,
          MediaCodec.CONFIGURE_FLAG_ENCODE);
      codec.setInputSurface(surface);
      if (take == 0) {
        stream(surface);
      }
      long start = SystemClock.elapsedRealtimeNanos() / 1000;
      codec.start();
      phone.advance(SECOND);
      codec.signalEndOfInputStream();
      phone.advance(Duration.ZERO);
      codec.stop();

      assertEquals(MediaCodec.BUFFER_FLAG_CODEC_CONFIG, written.get(0).flags);
      assertEquals(MediaCodec.BUFFER_FLAG_KEY_FRAME, written.get(1).flags);
      assertEquals((double) start, (double) written.get(1).presentationTimeUs, 100_000);
      assertEquals(MediaCodec.BUFFER_FLAG_END_OF_STREAM, written.get(written.size() - 1).flags);
      assertRecorded(1);
      written.clear();
      muxer = new MediaMuxer(video.file().getPath(), MediaMuxer.OutputFormat.MUXER_OUTPUT_MPEG_4);
      muxer.setOrientationHint(90);
    }
  }

  @Test
  public void previewFramesAreEncodedSynchronously() throws Exception {
    phone.show(Quadrants.scene());
    preview();
    phone.advanceFrames(20);
    MediaCodec codec = MediaCodec.createEncoderByType(AVC);
    codec.configure(
        format(CodecCapabilities.COLOR_FormatYUV420SemiPlanar),
        null,
        null,
        MediaCodec.CONFIGURE_FLAG_ENCODE);
    codec.start();
    byte[] nv21 = frames.get(frames.size() - 1);
    var callback = new ToTheMuxer();

    for (int frame = 0; frame < 15; frame++) {
      int index = codec.dequeueInputBuffer(-1);
      for (int i = 0; i < nv21.length; i++) {
        codec.getInputBuffers()[index].put(i, nv21[i < 640 * 480 ? i : i ^ 1]);
      }
      codec.queueInputBuffer(index, 0, nv21.length, frame * 33_333L, 0);
      var info = new MediaCodec.BufferInfo();
      while ((index = codec.dequeueOutputBuffer(info, 1000)) != MediaCodec.INFO_TRY_AGAIN_LATER) {
        if (index == MediaCodec.INFO_OUTPUT_FORMAT_CHANGED) {
          callback.onOutputFormatChanged(codec, codec.getOutputFormat());
        } else {
          callback.onOutputBufferAvailable(codec, index, info);
        }
      }
    }

    assertContains(
        "waited in vain",
        assertThrows(
                IllegalStateException.class,
                () -> codec.dequeueOutputBuffer(new MediaCodec.BufferInfo(), -1))
            .getMessage());
    codec.release();
    assertRecorded(0.5);
  }

  @Test
  public void aMicrophonesThreadKeepsThePhonesTime() throws Exception {
    var microphone =
        new AudioRecord(
            MediaRecorder.AudioSource.MIC,
            48_000,
            AudioFormat.CHANNEL_IN_MONO,
            AudioFormat.ENCODING_PCM_16BIT,
            9600);
    var reads = new AtomicInteger();
    microphone.startRecording();
    var thread =
        new Thread(
            () -> {
              while (microphone.read(new short[4800], 0, 4800) > 0) {
                reads.incrementAndGet();
              }
            });
    thread.start();

    phone.advance(SECOND.plusMillis(50));
    assertEquals(11, reads.get());
    microphone.stop();
    phone.advanceUntil(() -> !thread.isAlive());
  }

  @Test
  public void silenceIsEncodedAndSoundIsRefused() throws IOException {
    MediaCodec codec = MediaCodec.createEncoderByType(MediaFormat.MIMETYPE_AUDIO_AAC);
    codec.configure(
        MediaFormat.createAudioFormat(MediaFormat.MIMETYPE_AUDIO_AAC, 48_000, 1),
        null,
        null,
        MediaCodec.CONFIGURE_FLAG_ENCODE);
    codec.start();
    codec.queueInputBuffer(codec.dequeueInputBuffer(0), 0, 2048, 5000, 0);
    assertEquals(
        MediaCodec.INFO_OUTPUT_FORMAT_CHANGED,
        codec.dequeueOutputBuffer(new MediaCodec.BufferInfo(), 0));
    assertEquals(0x1188, codec.getOutputFormat().getByteBuffer("csd-0").getShort());

    int index = codec.dequeueInputBuffer(0);
    codec.getInputBuffer(index).put((byte) 1);
    assertContains(
        "only silence",
        assertThrows(
                UnsupportedOperationException.class,
                () -> codec.queueInputBuffer(index, 0, 2048, 0, 0))
            .getMessage());
    assertContains(
        "MediaCodec", assertThrows(AssertionError.class, phone::assertNothingOpen).getMessage());
  }

  @Test
  public void whatCannotBeRecordedSaysSo() throws IOException {
    MediaFormat odd = format(CodecCapabilities.COLOR_FormatSurface);
    odd.setInteger(MediaFormat.KEY_WIDTH, 641);
    MediaCodec codec = MediaCodec.createEncoderByType(AVC);
    assertContains(
        "641x480",
        assertThrows(
                IllegalArgumentException.class,
                () -> codec.configure(odd, null, null, MediaCodec.CONFIGURE_FLAG_ENCODE))
            .getMessage());
    assertThrows(
        UnsupportedOperationException.class,
        MediaCodec.createEncoderByType("video/hevc")::createInputSurface);
    assertThrows(
        UnsupportedOperationException.class,
        () -> muxer.addTrack(MediaFormat.createVideoFormat("video/hevc", 640, 480)));

    muxer.addTrack(odd);
    muxer.start();
    var info = new MediaCodec.BufferInfo();
    info.size = 9;
    assertContains(
        "no H.264 parameter sets",
        assertThrows(
                IllegalStateException.class,
                () -> muxer.writeSampleData(0, ByteBuffer.allocate(9), info))
            .getMessage());
    assertThrows(IllegalStateException.class, muxer::stop);
  }

  @Test
  public void aCodecThatTheTestAddsStaysRobolectrics() throws IOException {
    ShadowMediaCodec.addEncoder(
        AVC, new ShadowMediaCodec.CodecConfig(7, 7, (in, out) -> out.put(in)));
    MediaCodec codec = MediaCodec.createEncoderByType(AVC);
    codec.configure(
        MediaFormat.createVideoFormat(AVC, 1, 1), null, null, MediaCodec.CONFIGURE_FLAG_ENCODE);
    codec.start();

    assertEquals(7, codec.getInputBuffer(codec.dequeueInputBuffer(0)).capacity());
  }

  @Test
  public void aRecorderTakesAPersistentSurfaceAndAnEncoderProfile() throws Exception {
    EncoderProfiles profiles = CamcorderProfile.getAll("0", CamcorderProfile.QUALITY_VGA);
    Surface surface = MediaCodec.createPersistentInputSurface();
    var recorder = new MediaRecorder(app);
    recorder.setVideoSource(MediaRecorder.VideoSource.SURFACE);
    recorder.setOutputFormat(profiles.getRecommendedFileFormat());
    recorder.setVideoProfile(profiles.getVideoProfiles().get(0));
    recorder.setInputSurface(surface);
    recorder.setOutputFile(video.file());
    recorder.prepare();
    stream(surface);
    recorder.start();
    phone.advance(SECOND);
    recorder.stop();

    assertEquals(List.of("h264 640x480"), video.tracks());
    assertEquals(Quadrants.SIDEWAYS, Quadrants.in(video.frame()));
    assertFalse(CamcorderProfile.hasProfile(0, CamcorderProfile.QUALITY_8KUHD));
  }

  private static MediaFormat format(int colors) {
    MediaFormat format = MediaFormat.createVideoFormat(AVC, 640, 480);
    format.setInteger(MediaFormat.KEY_COLOR_FORMAT, colors);
    format.setInteger(MediaFormat.KEY_FRAME_RATE, 30);
    format.setInteger(MediaFormat.KEY_BIT_RATE, 1_000_000);
    return format;
  }

  private void assertRecorded(double seconds) throws Exception {
    muxer.stop();
    muxer.release();
    assertEquals(List.of("h264 640x480"), video.tracks());
    assertEquals(seconds, video.seconds(), 0.05);
    assertEquals(Quadrants.UPRIGHT, Quadrants.in(video.frame()));
  }

  private final class ToTheMuxer extends MediaCodec.Callback {
    @Override
    public void onOutputFormatChanged(MediaCodec codec, MediaFormat format) {
      muxer.addTrack(format);
      muxer.start();
    }

    @Override
    public void onOutputBufferAvailable(MediaCodec codec, int index, MediaCodec.BufferInfo info) {
      written.add(info);
      muxer.writeSampleData(0, codec.getOutputBuffer(index), info);
      codec.releaseOutputBuffer(index, false);
    }

    @Override
    public void onInputBufferAvailable(MediaCodec codec, int index) {
      throw new AssertionError("A surface needs no input buffer");
    }

    @Override
    public void onError(MediaCodec codec, MediaCodec.CodecException error) {
      throw error;
    }
  }
}
