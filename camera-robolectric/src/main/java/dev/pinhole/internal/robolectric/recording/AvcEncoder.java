package dev.pinhole.internal.robolectric.recording;

import android.media.MediaCodec;
import android.media.MediaCodecInfo.CodecCapabilities;
import android.media.MediaFormat;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.VideoEncoder;
import dev.pinhole.internal.imaging.VideoEncoder.Sample;
import dev.pinhole.internal.imaging.VideoFormat;
import dev.pinhole.internal.jni.Samples;
import dev.pinhole.internal.media.MediaCodecSource;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** H.264, from a surface or from buffers of 4:2:0 samples. */
@SuppressWarnings("deprecation") // Apps still ask for the old colour formats.
final class AvcEncoder extends Encoder {
  static final List<Integer> COLOR_FORMATS =
      List.of(
          CodecCapabilities.COLOR_FormatSurface,
          CodecCapabilities.COLOR_FormatYUV420SemiPlanar,
          CodecCapabilities.COLOR_FormatYUV420Planar);

  private final Size size;
  private final int colorFormat;
  private final MediaCodecSource source;
  private @Nullable BufferQueue surface;
  private boolean suspended;
  private boolean keyWanted;
  private long lastMicros;

  private AvcEncoder(Platform platform, VideoFormat format, int colorFormat) {
    super(
        colorFormat == CodecCapabilities.COLOR_FormatSurface ? 0 : frameBytes(format),
        2 * frameBytes(format) + Math.min(format.bitRate(), VideoEncoder.MAX_BIT_RATE) / Byte.SIZE);
    this.size = format.size();
    this.colorFormat = colorFormat;
    this.source =
        new MediaCodecSource(
            platform,
            format,
            failure -> {
              throw failure;
            });
    outputFormat.putAll(
        Map.of(
            MediaFormat.KEY_MIME,
            MediaFormat.MIMETYPE_VIDEO_AVC,
            MediaFormat.KEY_WIDTH,
            size.width(),
            MediaFormat.KEY_HEIGHT,
            size.height(),
            MediaFormat.KEY_FRAME_RATE,
            format.frameRate(),
            MediaFormat.KEY_BIT_RATE,
            format.bitRate()));
  }

  static AvcEncoder configure(Platform platform, MediaFormat format) {
    var size =
        new Size(
            number(format, MediaFormat.KEY_WIDTH, 0), number(format, MediaFormat.KEY_HEIGHT, 0));
    int frameRate = number(format, MediaFormat.KEY_FRAME_RATE, 0);
    int bitRate = number(format, MediaFormat.KEY_BIT_RATE, 0);
    int colorFormat = number(format, MediaFormat.KEY_COLOR_FORMAT, 0);
    if (!VideoEncoder.takes(size)) {
      throw new IllegalArgumentException(VideoEncoder.refusalOf(size));
    } else if (frameRate <= 0 || bitRate <= 0 || !COLOR_FORMATS.contains(colorFormat)) {
      throw new IllegalArgumentException(
          "The encoder needs a frame rate, a bit rate and a colour format among "
              + COLOR_FORMATS
              + ", but has "
              + format
              + ".");
    }
    return new AvcEncoder(
        platform, new VideoFormat(size, frameRate, bitRate, 0, null, null), colorFormat);
  }

  private static int frameBytes(VideoFormat format) {
    return (int) format.size().area() * 3 / 2;
  }

  void takeFrom(BufferQueue queue) {
    if (colorFormat != CodecCapabilities.COLOR_FormatSurface) {
      throw new IllegalStateException("An input surface needs COLOR_FormatSurface.");
    }
    surface = queue;
    queue.setConsumer(BufferQueue.Usage.ENCODER, size);
    queue.setFrameAvailableListener(
        frame -> {
          if (isTakingInput() && !suspended && !isBackedUp()) {
            encode(frame.pixels().resized(size), frame.timestamp());
          }
        });
  }

  void signalEndOfInputStream() {
    endStream(lastMicros);
  }

  void setParameter(String key, Object value) {
    if (key.equals(MediaCodec.PARAMETER_KEY_SUSPEND)) {
      suspended = !value.equals(0);
    }
    keyWanted |= key.equals(MediaCodec.PARAMETER_KEY_REQUEST_SYNC_FRAME);
  }

  @Override
  void encode(ByteBuffer data, long micros) {
    int width = size.width();
    int area = (int) size.area();
    if (data.remaining() < area * 3 / 2) {
      throw new IllegalArgumentException(
          data.remaining() + " bytes are not a frame of " + size + ".");
    }
    int step = colorFormat == CodecCapabilities.COLOR_FormatYUV420Planar ? 1 : 2;
    int v = step == 1 ? area + area / 4 : area + 1;
    encode(
        Samples.toPixels(
            size,
            new Samples(data, width, 1),
            new Samples(data.slice(area, data.limit() - area), width / 2 * step, step),
            new Samples(data.slice(v, data.limit() - v), width / 2 * step, step)),
        micros * 1000);
  }

  private void encode(Pixels pixels, long nanos) {
    source.offer(
        () -> {
          if (keyWanted) {
            restart();
          }
          lastMicros = nanos / 1000;
          source.encode(
              pixels,
              nanos,
              sample ->
                  emit(
                      sample.data(),
                      nanos / 1000,
                      sample.key(),
                      () ->
                          List.of(
                              sample.unit(Sample.SEQUENCE_SET), sample.unit(Sample.PICTURE_SET))));
        });
  }

  @Override
  void drain() {
    source.drain();
  }

  @Override
  void restart() {
    keyWanted = false;
    source.reset();
  }

  @Override
  void release() {
    if (surface != null) {
      surface.setFrameAvailableListener(null);
    }
    super.release();
  }
}
