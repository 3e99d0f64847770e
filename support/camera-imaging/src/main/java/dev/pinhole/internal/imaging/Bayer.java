package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.raster.Colors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How a sensor's samples lie in a RAW image. They are linear, and their colours are sRGB's.
 *
 * @param arrangement {@code SENSOR_INFO_COLOR_FILTER_ARRANGEMENT}: RGGB, GRBG, GBRG or BGGR
 * @param blackLevels for each place in a tile of 2x2, in reading order
 */
public record Bayer(int arrangement, List<Integer> blackLevels, int whiteLevel) {
  /** For a camera whose profile does not say. */
  public static final Bayer USUAL = new Bayer(0, List.of(0, 0, 0, 0), 1023);

  /** From XYZ to the sensor's colours, as fractions. */
  public static final List<Integer> FROM_XYZ =
      tenThousandths(32406, -15372, -4986, -9689, 18758, 415, 557, -2040, 10570);

  /** From the sensor's colours to XYZ under D50. */
  public static final List<Integer> TO_XYZ =
      tenThousandths(4361, 3851, 1431, 2225, 7169, 606, 139, 971, 7141);

  public static Bayer of(Metadata camera) {
    int[] black = Arrays.copyOf(camera.ints(Tag.SENSOR_BLACK_LEVEL_PATTERN), 4);
    return new Bayer(
        camera.getInt(Tag.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT, 0),
        Arrays.stream(black).boxed().toList(),
        camera.getInt(Tag.SENSOR_INFO_WHITE_LEVEL, USUAL.whiteLevel));
  }

  /**
   * 0 for red, 1 for green and 2 for blue. An arrangement's number is also the place of its red.
   */
  public int colorAt(int place) {
    return Integer.bitCount((place ^ arrangement) & 3);
  }

  /** As {@code RAW_SENSOR}: little-endian words of 16 bits. */
  public byte[] mosaic(Nv12Image image) {
    return mosaic(image, StreamFormat.RAW_SENSOR);
  }

  /**
   * The packed formats have the high bytes of a few samples, and then their low bits in one byte.
   */
  public byte[] mosaic(Nv12Image image, StreamFormat format) {
    int bits = format.rawBits();
    int[][] levels = levels(bits);
    Size size = image.size();
    int stride = rowStride(format, size.width());
    int low = bits - Byte.SIZE;
    int group = Byte.SIZE / low;
    byte[] out = new byte[stride * size.height()];
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        int place = 2 * (y & 1) + (x & 1);
        int sample = levels[place][Colors.at(image, x, y) >> (16 - 8 * colorAt(place)) & 255];
        if (format == StreamFormat.RAW_SENSOR) {
          out[y * stride + 2 * x] = (byte) sample;
          out[y * stride + 2 * x + 1] = (byte) (sample >> Byte.SIZE);
        } else {
          int start = y * stride + x / group * (group + 1);
          out[start + x % group] = (byte) (sample >> low);
          out[start + group] |= (byte) ((sample & ((1 << low) - 1)) << (x % group * low));
        }
      }
    }
    return out;
  }

  /** In bytes. A packed row holds whole groups of four samples. */
  public static int rowStride(StreamFormat format, int width) {
    return format == StreamFormat.RAW_SENSOR ? 2 * width : (width + 3) / 4 * format.rawBits() / 2;
  }

  /**
   * For each place, the sample for each level of its colour. A format that is too narrow drops the
   * lowest bits.
   */
  private int[][] levels(int bits) {
    int dropped = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(whiteLevel) - bits);
    int[][] levels = new int[4][256];
    for (int place = 0; place < levels.length; place++) {
      int black = blackLevels.get(place);
      Arrays.setAll(
          levels[place],
          level ->
              (black + (int) Math.round((whiteLevel - black) * StrictMath.pow(level / 255.0, 2.2)))
                  >> dropped);
    }
    return levels;
  }

  private static List<Integer> tenThousandths(int... factors) {
    return Arrays.stream(factors).boxed().flatMap(factor -> Stream.of(factor, 10_000)).toList();
  }
}
