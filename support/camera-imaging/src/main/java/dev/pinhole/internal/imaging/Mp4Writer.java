package dev.pinhole.internal.imaging;

import dev.pinhole.internal.imaging.VideoEncoder.Sample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.LocalDateTime;
import org.jcodec.codecs.h264.H264Utils;

/**
 * Writes an H.264 track to an MP4 file as its samples come, and at the end the sound and the index.
 * It does not close the channel.
 */
public final class Mp4Writer {
  private final FileChannel channel;
  private final VideoFormat format;
  private final Mp4Index index;
  private final long dataStart;
  private long firstNanos;
  private long lastNanos;

  public Mp4Writer(FileChannel channel, VideoFormat format) throws IOException {
    this.channel = channel;
    this.format = format;
    write(new BoxWriter().open("ftyp").text("mp42").ints(0).text("isommp42").close().toBuffer());
    // A length of 1 says that a 64-bit one follows, which is filled in at the end.
    write(new BoxWriter().ints(1).text("mdat").ints(0, 0).toBuffer());
    dataStart = channel.position();
    index = new Mp4Index(format, dataStart);
  }

  /** At most how large the file would be if it were finished now. */
  public long size() throws IOException {
    SilentAac sound = format.sound();
    double soundBytes =
        sound == null
            ? 0
            : 512
                + (lastNanos - firstNanos)
                    / 1e9
                    * sound.sampleRate()
                    / SilentAac.FRAME_SAMPLES
                    * sound.frame().length;
    return channel.position() + 1024 + 16L * index.count() + (long) soundBytes;
  }

  /** Times must rise, and may start anywhere. */
  public void add(Sample sample, long nanos) throws IOException {
    firstNanos = index.count() == 0 ? nanos : firstNanos;
    lastNanos = nanos;
    long start = channel.position();
    for (ByteBuffer unit : H264Utils.splitFrame(sample.data())) {
      switch (Sample.typeOf(unit)) {
        case Sample.SEQUENCE_SET -> index.sequenceSet = unit;
        case Sample.PICTURE_SET -> index.pictureSet = unit;
        default -> {
          write(ByteBuffer.allocate(Integer.BYTES).putInt(0, unit.remaining()));
          write(unit);
        }
      }
    }
    index.add((int) (channel.position() - start), nanos - firstNanos, sample.key());
  }

  /** At least one frame must have been added. */
  public void finish(LocalDateTime created) throws IOException {
    long soundStart = channel.position();
    SilentAac sound = format.sound();
    if (sound != null) {
      var silence = new ByteArrayOutputStream();
      for (int left = index.soundFrames(sound); left > 0; left--) {
        silence.write(sound.frame());
      }
      write(ByteBuffer.wrap(silence.toByteArray()));
    }
    long dataLength = channel.position() - dataStart + 16;
    write(index.toBox(created, soundStart));
    channel.write(ByteBuffer.allocate(Long.BYTES).putLong(0, dataLength), dataStart - Long.BYTES);
  }

  private void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }
}
