package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One channel of a picture: a byte for each sample, row after row. */
public final class Plane {
  public final int width;
  public final int height;
  public final byte[] data;
  private @Nullable ConvexScanner scanner;

  public Plane(int width, int height) {
    this.width = width;
    this.height = height;
    this.data = new byte[width * height];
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

  /** A copy that is mirrored, if so asked, and then turned clockwise. */
  Plane transformed(Transform transform) {
    Size size = transform.apply(new Size(width, height));
    var result = new Plane(size.width(), size.height());
    // The transform is linear, so three corners give the source of every sample.
    int origin = sourceIndex(transform, 0, 0);
    int stepX = (sourceIndex(transform, 1, 0) - origin) / Math.max(1, result.width - 1);
    int stepY = (sourceIndex(transform, 0, 1) - origin) / Math.max(1, result.height - 1);
    for (int y = 0, to = 0; y < result.height; y++) {
      for (int x = 0, from = origin + y * stepY; x < result.width; x++, from += stepX) {
        result.data[to++] = data[from];
      }
    }
    return result;
  }

  private int sourceIndex(Transform transform, int cornerX, int cornerY) {
    int x = (int) (transform.sourceX(cornerX, cornerY) * (width - 1));
    int y = (int) (transform.sourceY(cornerX, cornerY) * (height - 1));
    return y * width + x;
  }

  /** Blurs in place with a box of 2 * radius + 1 samples, across and then down. */
  void blur(int radius) {
    if (radius == 0) {
      return;
    }
    int[] line = new int[Math.max(width, height)];
    for (int y = 0; y < height; y++) {
      blurLine(y * width, 1, width, radius, line);
    }
    for (int x = 0; x < width; x++) {
      blurLine(x, width, height, radius, line);
    }
  }

  private void blurLine(int start, int step, int length, int radius, int[] line) {
    for (int i = 0; i < length; i++) {
      line[i] = data[start + i * step] & 255;
    }
    int taps = 2 * radius + 1;
    int sum = taps / 2;
    for (int i = -radius; i <= radius; i++) {
      sum += line[Math.max(0, Math.min(length - 1, i))];
    }
    for (int i = 0; i < length; i++) {
      data[start + i * step] = (byte) (sum / taps);
      sum += line[Math.min(length - 1, i + radius + 1)] - line[Math.max(0, i - radius)];
    }
  }
}
