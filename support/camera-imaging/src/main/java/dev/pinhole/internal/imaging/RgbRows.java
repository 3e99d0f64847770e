package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Plane;
import dev.pinhole.internal.raster.YuvPlanes;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Makes planes of a picture's rows, in sRGB. Whatever is transparent is put on white. */
public final class RgbRows {
  /** Gives each row once, from the top, as {@code 0xAARRGGBB}. */
  public interface Reader {
    void read(int y, int[] row) throws IOException;
  }

  /** A larger picture keeps its chroma at half resolution, as a sensor's frames do. */
  private static final int MAX_FULL_CHROMA_PIXELS = 1_000_000;

  private RgbRows() {}

  /** Takes the picture's ICC profile, if it has one. */
  public static YuvPlanes toPlanes(Size size, byte @Nullable [] profile, Reader reader)
      throws IOException {
    int width = size.width();
    int height = size.height();
    int step = size.area() > MAX_FULL_CHROMA_PIXELS ? 2 : 1;
    YuvPlanes planes =
        step == 2
            ? YuvPlanes.yuv420(width, height)
            : new YuvPlanes(
                new Plane(width, height), new Plane(width, height), new Plane(width, height));
    ColorProfile toSrgb = profile == null ? null : ColorProfile.of(profile);
    int[][] rows = new int[step][width];
    for (int y = 0, chroma = 0; y < height; y += step) {
      int count = Math.min(step, height - y);
      for (int i = 0; i < count; i++) {
        int[] row = rows[i];
        reader.read(y + i, row);
        if (toSrgb != null) {
          toSrgb.convert(row);
        }
        for (int x = 0; x < width; x++) {
          int alpha = row[x] >>> 24;
          row[x] = alpha == 255 ? row[x] & 0xFFFFFF : Colors.mix(0xFFFFFF, row[x], alpha / 255.0);
          planes.y().data[(y + i) * width + x] = (byte) Colors.y(row[x]);
        }
      }
      for (int x = 0; x < width; x += step, chroma++) {
        int last = Math.min(x + step, width) - 1;
        int rgb =
            mean(mean(rows[0][x], rows[0][last]), mean(rows[count - 1][x], rows[count - 1][last]));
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
}
