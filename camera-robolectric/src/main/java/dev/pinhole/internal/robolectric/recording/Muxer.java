package dev.pinhole.internal.robolectric.recording;

import android.media.MediaCodec;
import android.media.MediaFormat;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.Mp4Writer;
import dev.pinhole.internal.imaging.SilentAac;
import dev.pinhole.internal.imaging.VideoEncoder.Sample;
import dev.pinhole.internal.imaging.VideoFormat;
import dev.pinhole.internal.media.OutputFile;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * libstagefright/MediaMuxer.cpp, for an H.264 track and perhaps one of silence. Safe on any thread.
 */
final class Muxer {
  private final List<MediaFormat> tracks = new ArrayList<>();
  private final Set<Integer> written = new HashSet<>();
  private OutputFile file;
  private @Nullable MediaFormat video;
  private @Nullable SilentAac sound;
  private @Nullable Mp4Writer writer;
  private int orientation;
  private @Nullable String location;
  private long lastMicros = Long.MIN_VALUE;

  Muxer(OutputFile file) {
    this.file = file;
  }

  synchronized void writeTo(OutputFile other) {
    file = other;
  }

  synchronized void setOrientation(int degrees) {
    orientation = degrees;
  }

  synchronized void setLocation(String iso6709) {
    location = iso6709;
  }

  synchronized int addTrack(MediaFormat format) {
    String type = format.getString(MediaFormat.KEY_MIME);
    if (MediaFormat.MIMETYPE_VIDEO_AVC.equals(type) && video == null) {
      video = format;
    } else if (MediaFormat.MIMETYPE_AUDIO_AAC.equals(type) && sound == null) {
      sound = AacEncoder.soundOf(format);
    } else {
      throw RobolectricHost.notEmulated(
          "Pinhole's muxer takes one video/avc track and one of AAC, and so not this "
              + type
              + ".");
    }
    tracks.add(format);
    return tracks.size() - 1;
  }

  synchronized void start() throws IOException {
    if (video == null) {
      throw RobolectricHost.notEmulated("Pinhole's muxer needs a video track.");
    }
    var size =
        new Size(video.getInteger(MediaFormat.KEY_WIDTH), video.getInteger(MediaFormat.KEY_HEIGHT));
    int rate = Math.max(1, Encoder.number(video, MediaFormat.KEY_FRAME_RATE, 30));
    writer =
        new Mp4Writer(file.channel(), new VideoFormat(size, rate, 0, orientation, location, sound));
  }

  synchronized void write(int track, ByteBuffer data, long micros, int flags) throws IOException {
    MediaFormat format = tracks.get(track);
    boolean setUp = (flags & MediaCodec.BUFFER_FLAG_CODEC_CONFIG) != 0;
    if (!data.hasRemaining() || (setUp && !format.equals(video))) {
      return;
    } else if (setUp) {
      format.setByteBuffer("csd-2", ByteBuffer.allocate(data.remaining()).put(data).flip());
      return;
    } else if (format.equals(video)) {
      writeFrame(format, data, micros, (flags & MediaCodec.BUFFER_FLAG_KEY_FRAME) != 0);
    } else if (!data.equals(ByteBuffer.wrap(Objects.requireNonNull(sound).frame()))) {
      throw RobolectricHost.notEmulated(
          "Pinhole's muxer takes only the silence that its encoder makes.");
    }
    written.add(track);
  }

  private void writeFrame(MediaFormat format, ByteBuffer data, long micros, boolean key)
      throws IOException {
    if (micros <= lastMicros) {
      throw new IllegalStateException(
          "Each frame must be later than the last, but "
              + micros
              + " us follows "
              + lastMicros
              + " us.");
    }
    boolean first = lastMicros == Long.MIN_VALUE;
    List<ByteBuffer> parts =
        Stream.concat(
                IntStream.range(0, first ? 3 : 0)
                    .mapToObj(i -> format.getByteBuffer("csd-" + i))
                    .filter(Objects::nonNull)
                    .map(part -> part.duplicate().rewind()),
                Stream.of(data))
            .toList();
    ByteBuffer all = ByteBuffer.allocate(parts.stream().mapToInt(ByteBuffer::remaining).sum());
    parts.forEach(all::put);
    var sample = new Sample(all.flip(), key);
    if (first && !sample.unit(Sample.SEQUENCE_SET).hasRemaining()) {
      throw new IllegalStateException(
          "The video track has no H.264 parameter sets. Add it with the encoder's output format.");
    }
    Objects.requireNonNull(writer).add(sample, micros * 1000);
    lastMicros = micros;
  }

  synchronized void stop(LocalDateTime date) throws IOException {
    if (written.size() < tracks.size()) {
      throw new IllegalStateException(
          "Error during stop(), muxer would have stopped already",
          Status.ERROR_MALFORMED.because("A track has no samples."));
    }
    Objects.requireNonNull(writer).finish(date);
  }

  synchronized void release() throws IOException {
    file.close();
  }
}
