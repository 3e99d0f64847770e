package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.YuvPlanes;

/** Brings a video's 4:2:0 samples to full-range BT.601. Tags are numbered as in ITU-T H.273. */
public final class VideoColors {
  static final int UNSPECIFIED = 2;

  private static final int HD_HEIGHT = 720;

  /** Luma is looked up in quarter levels, with this much room for what chroma adds to it. */
  private static final int MARGIN = 512;

  /** Each result is summed in 256ths, in a field of this many bits, above a bias. */
  private static final int FIELD = 21;

  private final boolean changesNothing;
  private final long[] fromU = new long[256];
  private final long[] fromV = new long[256];
  private final byte[] luma = new byte[2048];
  private final byte[] clipped = new byte[2048];
  private int[] shifts = {};

  /** Takes the shares of red and blue in the video's luma. */
  private VideoColors(double red, double blue, boolean fullRange) {
    changesNothing = fullRange && red == 0.299;
    double lumaScale = fullRange ? 1 : 255.0 / 219;
    double chromaScale = fullRange ? 1 : 255.0 / 224;
    for (int level = 0; level < 256; level++) {
      double chroma = (level - 128) * chromaScale;
      fromU[level] = contribution(0, 2 * (1 - blue) * chroma, red, blue, lumaScale);
      fromV[level] = contribution(2 * (1 - red) * chroma, 0, red, blue, lumaScale);
    }
    for (int i = 0; i < luma.length; i++) {
      luma[i] =
          (byte)
              Colors.clamp(
                  (int) Math.round(((i - MARGIN) / 4.0 - (fullRange ? 0 : 16)) * lumaScale));
      clipped[i] = (byte) Colors.clamp(i - MARGIN + 128);
    }
  }

  /** Players take an untagged HD video to be BT.709. */
  public static VideoColors of(int matrix, boolean fullRange, Size size) {
    boolean hd = Math.min(size.width(), size.height()) >= HD_HEIGHT;
    return switch (matrix == UNSPECIFIED && hd ? 1 : matrix) {
      case 1 -> new VideoColors(0.2126, 0.0722, fullRange);
      case 7 -> new VideoColors(0.212, 0.087, fullRange);
      case 9 -> new VideoColors(0.2627, 0.0593, fullRange);
      default -> new VideoColors(0.299, 0.114, fullRange);
    };
  }

  /** What red and blue above the video's luma add to our U, V and luma, packed in three fields. */
  private static long contribution(double r, double b, double red, double blue, double lumaScale) {
    double g = -(red * r + blue * b) / (1 - red - blue);
    double y = 0.299 * r + 0.587 * g + 0.114 * b;
    return field((b - y) / 1.772)
        | field((r - y) / 1.402) << FIELD
        | field(4 * y / lumaScale) << (2 * FIELD);
  }

  /** Two are added up, so each brings half of the margin and of the rounding. */
  private static long field(double value) {
    return Math.round(256 * (value + MARGIN / 2.0 + 0.25));
  }

  /** In place. For one thread at a time. */
  public void convert(YuvPlanes planes) {
    int width = planes.y().width;
    if (shifts.length != planes.u().width) {
      shifts = new int[planes.u().width];
    }
    for (int y = 0; y < planes.y().height && !changesNothing; y++) {
      if (y % 2 == 0) {
        convertChroma(planes.u().data, planes.v().data, y / 2 * shifts.length);
      }
      convertLuma(planes.y().data, y * width, width);
    }
  }

  private void convertChroma(byte[] u, byte[] v, int at) {
    for (int x = 0; x < shifts.length; x++) {
      long sums = fromU[u[at + x] & 255] + fromV[v[at + x] & 255];
      u[at + x] = clipped[(int) (sums >> 8) & 2047];
      v[at + x] = clipped[(int) (sums >> (FIELD + 8)) & 2047];
      shifts[x] = (int) (sums >> (2 * FIELD + 8));
    }
  }

  private void convertLuma(byte[] row, int at, int width) {
    for (int x = 0; x < width / 2; x++) {
      int shift = shifts[x];
      row[at + 2 * x] = luma[(4 * (row[at + 2 * x] & 255) + shift) & 2047];
      row[at + 2 * x + 1] = luma[(4 * (row[at + 2 * x + 1] & 255) + shift) & 2047];
    }
    if (width % 2 == 1) {
      row[at + width - 1] = luma[4 * (row[at + width - 1] & 255) + shifts[width / 2]];
    }
  }
}
