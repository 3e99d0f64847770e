package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.ffmpeg.helper.Word;
import dev.pinhole.internal.imaging.VideoEncoder;
import dev.pinhole.internal.imaging.VideoFormat;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Has the helper encode a recording. A phone's sensor has noise enough to use up any bit rate, and
 * a simulated one may not, so what the picture leaves unused is made up with H.264's filler data.
 */
final class FfmpegEncoder implements VideoEncoder {
  /** Filler keeps the total at this share, which leaves some for a busier picture later. */
  private static final double FILLED_SHARE = 0.92;

  private static final byte[] FILLER_START = {0, 0, 0, 1, 12};

  private final long number = Helper.newNumber();
  private final VideoFormat format;
  private final int bitRate;
  private long frames;
  private long firstNanos;
  private long bytes;

  FfmpegEncoder(VideoFormat format) {
    this.format = format;
    this.bitRate = Math.min(format.bitRate(), MAX_BIT_RATE);
  }

  @Override
  public Sample encode(byte[] planar, long nanos) {
    firstNanos = frames == 0 ? nanos : firstNanos;
    double seconds = (nanos - firstNanos) / 1e9 + 1.0 / format.frameRate();
    try {
      return Helper.ENCODING.ask(
          Word.ENCODE,
          null,
          out -> {
            out.writeLong(number);
            out.writeInt(format.size().width());
            out.writeInt(format.size().height());
            out.writeInt(format.frameRate());
            out.writeInt(bitRate);
            out.writeLong(frames);
            out.write(planar);
          },
          in -> readSample(in, (long) (seconds * bitRate / Byte.SIZE * FILLED_SHARE)));
    } catch (Helper.Failed e) {
      throw new IllegalStateException(e.getMessage() + ".", e);
    }
  }

  private Sample readSample(DataInputStream in, long bytesDue) throws IOException {
    boolean key = in.readBoolean();
    int length = in.readInt();
    int missing = (int) Math.max(0, Math.min(bytesDue - bytes - length, bitRate / Byte.SIZE));
    byte[] data = new byte[length + (missing > FILLER_START.length ? missing : 0)];
    in.readFully(data, 0, length);
    if (data.length > length) {
      Arrays.fill(data, length, data.length, (byte) 0xFF);
      System.arraycopy(FILLER_START, 0, data, length, FILLER_START.length);
      data[data.length - 1] = (byte) 0x80;
    }
    frames++;
    bytes += data.length;
    return new Sample(ByteBuffer.wrap(data), key);
  }

  @Override
  public void close() {
    try {
      if (Helper.ENCODING.isRunning()) {
        Helper.ENCODING.ask(Word.CLOSE, null, out -> out.writeLong(number), in -> true);
      }
    } catch (Helper.Failed gone) {
      // The encoder has gone with its process.
    }
  }
}
