package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Plane;
import dev.pinhole.internal.raster.YuvPlanes;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;

/** Converts what ImageIO decodes into planes. Whatever is transparent is put on white. */
final class AwtImages {
  /** A larger picture keeps its chroma at half resolution, as a sensor's frames do. */
  private static final int MAX_FULL_CHROMA_PIXELS = 1_000_000;

  private AwtImages() {}

  static YuvPlanes toPlanes(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int step = width * height > MAX_FULL_CHROMA_PIXELS ? 2 : 1;
    YuvPlanes planes =
        step == 2
            ? YuvPlanes.yuv420(width, height)
            : new YuvPlanes(
                new Plane(width, height), new Plane(width, height), new Plane(width, height));
    int[][] rows = new int[step][width];
    for (int y = 0, chroma = 0; y < height; y += step) {
      for (int i = 0; i < step; i++) {
        int row = Math.min(y + i, height - 1);
        readRow(image, row, rows[i]);
        for (int x = 0; x < width; x++) {
          planes.y().data[row * width + x] = (byte) Colors.y(rows[i][x]);
        }
      }
      for (int x = 0; x < width; x += step, chroma++) {
        int last = Math.min(x + step, width) - 1;
        int rgb =
            mean(mean(rows[0][x], rows[0][last]), mean(rows[step - 1][x], rows[step - 1][last]));
        planes.u().data[chroma] = (byte) Colors.u(rgb);
        planes.v().data[chroma] = (byte) Colors.v(rgb);
      }
    }
    return planes;
  }

  /** Averages all three channels at once. */
  private static int mean(int a, int b) {
    return (a & b) + (((a ^ b) & 0xFEFEFE) >> 1);
  }

  private static void readRow(BufferedImage image, int y, int[] row) {
    ColorModel model = image.getColorModel();
    if (model instanceof ComponentColorModel
        && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
      readGreyRow(image, y, row);
    } else {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
    }
    for (int x = 0; x < row.length; x++) {
      int alpha = row[x] >>> 24;
      row[x] = alpha == 255 ? row[x] & 0xFFFFFF : Colors.mix(0xFFFFFF, row[x], alpha / 255.0);
    }
  }

  /** Java takes grey samples to be linear light, so {@code getRGB} would make them far too pale. */
  private static void readGreyRow(BufferedImage image, int y, int[] row) {
    Raster raster = image.getRaster();
    int bands = raster.getNumBands();
    int max = (1 << image.getColorModel().getComponentSize(0)) - 1;
    int[] samples = raster.getPixels(0, y, row.length, 1, (int[]) null);
    for (int x = 0; x < row.length; x++) {
      int alpha = bands > 1 ? samples[x * bands + 1] * 255 / max : 255;
      row[x] = alpha << 24 | samples[x * bands] * 255 / max * 0x010101;
    }
  }
}
