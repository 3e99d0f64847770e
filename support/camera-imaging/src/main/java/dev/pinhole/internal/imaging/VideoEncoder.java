package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import java.nio.ByteBuffer;
import org.jcodec.codecs.h264.H264Utils;

/**
 * Encodes the frames of one file as H.264, in order and with no delay, steering towards a bit rate.
 * The stream says that its colours are video-range BT.601, which players do not assume for HD.
 */
public interface VideoEncoder extends AutoCloseable {
  /** About the most that a phone's encoder gives. */
  int MAX_BIT_RATE = 100_000_000;

  /** One encoded picture, with start codes. A key one brings the parameter sets. */
  record Sample(ByteBuffer data, boolean key) {
    public static final int SEQUENCE_SET = 7;
    public static final int PICTURE_SET = 8;

    /** The first unit of a type, with its start code. Empty if there is none. */
    public ByteBuffer unit(int type) {
      for (ByteBuffer unit : H264Utils.splitFrame(data.duplicate())) {
        if (typeOf(unit) == type) {
          return ByteBuffer.allocate(Integer.BYTES + unit.remaining()).putInt(1).put(unit).flip();
        }
      }
      return ByteBuffer.allocate(0);
    }

    static int typeOf(ByteBuffer unit) {
      return unit.get(unit.position()) & 0x1F;
    }
  }

  static boolean takes(Size size) {
    return size.width() > 0
        && size.height() > 0
        && size.width() % 2 == 0
        && size.height() % 2 == 0
        && size.area() <= 4096 * 2176;
  }

  static String refusalOf(Size size) {
    return "The encoder takes even sizes up to 4096x2176, not " + size + ".";
  }

  static VideoEncoder open(VideoFormat format) {
    return Ffmpeg.find()
        .map(ffmpeg -> ffmpeg.newEncoder(format))
        .orElseGet(() -> new JCodecEncoder(format));
  }

  /** Takes the planes of {@link #toPlanar}, and the frame's time, which may start anywhere. */
  Sample encode(byte[] planar, long nanos);

  @Override
  default void close() {}

  /** Writes the Y, U and V planes, end to end, in the video range that phones record in. */
  static void toPlanar(Nv12Image image, byte[] out) {
    byte[] luma = new byte[256];
    byte[] chroma = new byte[256];
    for (int level = 0; level < 256; level++) {
      luma[level] = (byte) Math.round(16 + level * 219 / 255f);
      chroma[level] = (byte) (128 + Math.round((level - 128) * 224 / 255f));
    }
    byte[] in = image.data();
    int width = image.size().width();
    int area = (int) image.size().area();
    for (int y = 0; y < image.size().height(); y++) {
      for (int x = 0, from = image.lumaRow(y); x < width; x++) {
        out[y * width + x] = luma[in[from + x] & 255];
      }
    }
    for (int y = 0, to = area; y < image.size().height() / 2; y++) {
      for (int from = image.chromaRow(y), end = from + width; from < end; from += 2, to++) {
        out[to] = chroma[in[from] & 255];
        out[to + area / 4] = chroma[in[from + 1] & 255];
      }
    }
  }
}
