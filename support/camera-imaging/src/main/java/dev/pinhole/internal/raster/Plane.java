package dev.pinhole.internal.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One channel of a picture: a byte for each sample, row after row. */
public final class Plane {
  public final int width;
  public final int height;
  public final byte[] data;
  private @Nullable ConvexScanner scanner;
  private @Nullable Workbench bench;
  private final PackedBytes packed;
  private volatile @Nullable Plane half;

  public Plane(int width, int height) {
    this.width = width;
    this.height = height;
    this.data = new byte[width * height];
    this.packed = new PackedBytes(data);
  }

  /** The one scanner for all the shapes that are drawn on this plane. */
  ConvexScanner scanner() {
    if (scanner == null) {
      scanner = new ConvexScanner();
    }
    return scanner;
  }

  void fill(Region region, int value) {
    if (region.isEmpty()) {
      return;
    }
    int first = region.top() * width + region.left();
    Arrays.fill(data, first, first + region.width(), (byte) value);
    for (int y = 1; y < region.height(); y++) {
      System.arraycopy(data, first, data, first + y * width, region.width());
    }
  }

  void copyFrom(Plane source, Region region) {
    for (int y = region.top(); y < region.bottom() && source != this; y++) {
      int at = y * width + region.left();
      System.arraycopy(source.data, at, data, at, region.width());
    }
  }

  /** The one bench for all the filtering of this plane and its chroma. */
  Workbench bench() {
    if (bench == null) {
      bench = new Workbench();
    }
    return bench;
  }

  Patch patch(Region region) {
    return new Patch(
        packed, region.top() * width + region.left(), width, region.width(), region.height());
  }

  /** A copy of half the size, which is made once. So the samples must not change any more. */
  Plane half() {
    Plane made = half;
    if (made == null) {
      made = new Plane((width + 1) / 2, (height + 1) / 2);
      for (int y = 0, to = 0; y < height; y += 2) {
        int upper = y * width;
        int lower = Math.min(y + 1, height - 1) * width;
        for (int left = 0; left < width; left += 2) {
          int right = Math.min(left + 1, width - 1);
          int sum =
              (data[upper + left] & 255)
                  + (data[upper + right] & 255)
                  + (data[lower + left] & 255)
                  + (data[lower + right] & 255);
          made.data[to++] = (byte) ((sum + 2) >> 2);
        }
      }
      half = made;
    }
    return made;
  }
}
