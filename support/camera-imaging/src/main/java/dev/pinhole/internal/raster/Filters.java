package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Nv12Image;

/**
 * An image processor's two filters for detail. Each works on luma, in place, and leaves the
 * outermost pixels alone.
 */
public final class Filters {
  /** Neighbours that differ by more than this many levels lie across an edge. */
  private static final int EDGE = 32;

  private interface RowFilter {
    void run(byte[] above, byte[] row, byte[] below, byte[] out, int at);
  }

  private Filters() {}

  /**
   * Moves each pixel away from the mean of its four neighbours, by so many sixteenths of the gap. A
   * negative number softens.
   */
  public static void sharpen(Nv12Image image, int sixteenths) {
    if (sixteenths != 0) {
      byRows(
          image,
          (above, row, below, out, at) -> {
            for (int x = 1; x < row.length - 1; x++) {
              int own = row[x] & 255;
              int gap =
                  4 * own
                      - (above[x] & 255)
                      - (below[x] & 255)
                      - (row[x - 1] & 255)
                      - (row[x + 1] & 255);
              out[at + x] = (byte) Colors.clamp(own + ((gap * sixteenths + 32) >> 6));
            }
          });
    }
  }

  /** Averages each pixel with those of its four neighbours that are like it. */
  public static void denoise(Nv12Image image) {
    byRows(
        image,
        (above, row, below, out, at) -> {
          for (int x = 1; x < row.length - 1; x++) {
            int own = row[x] & 255;
            out[at + x] =
                (byte)
                    ((own
                            + ifLike(own, above[x])
                            + ifLike(own, below[x])
                            + ifLike(own, row[x - 1])
                            + ifLike(own, row[x + 1])
                            + 2)
                        / 5);
          }
        });
  }

  private static int ifLike(int own, byte neighbour) {
    return Math.abs((neighbour & 255) - own) <= EDGE ? neighbour & 255 : own;
  }

  /** Gives the filter each row as it was before any was changed. */
  private static void byRows(Nv12Image image, RowFilter filter) {
    byte[][] rows = new byte[3][image.size().width()];
    for (int y = 0; y < image.size().height(); y++) {
      System.arraycopy(image.data(), image.lumaRow(y), rows[y % 3], 0, rows[0].length);
      if (y >= 2) {
        filter.run(
            rows[(y - 2) % 3], rows[(y - 1) % 3], rows[y % 3], image.data(), image.lumaRow(y - 1));
      }
    }
  }
}
