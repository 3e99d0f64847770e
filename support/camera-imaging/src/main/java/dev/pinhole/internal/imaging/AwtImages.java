package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.YuvPlanes;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Converts what ImageIO decodes into planes. */
final class AwtImages {
  private AwtImages() {}

  static YuvPlanes toPlanes(BufferedImage image, byte @Nullable [] profile) throws IOException {
    return RgbRows.toPlanes(
        new Size(image.getWidth(), image.getHeight()), profile, (y, row) -> readRow(image, y, row));
  }

  private static void readRow(BufferedImage image, int y, int[] row) {
    ColorModel model = image.getColorModel();
    if (model instanceof ComponentColorModel
        && model.getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
      readGreyRow(image, y, row);
    } else {
      image.getRGB(0, y, row.length, 1, row, 0, row.length);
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
