package dev.pinhole.internal.vision;

import dev.pinhole.internal.raster.Plane;
import dev.pinhole.internal.raster.YuvPlanes;

/**
 * Describes any square of one picture by the mean colours of a grid of cells, through summed-area
 * tables.
 */
final class Patches {
  private static final int GRID = 12;
  private static final int COLOR_GRID = GRID / 2;
  static final int LENGTH = GRID * GRID + 2 * COLOR_GRID * COLOR_GRID;

  /** There are fewer cells of colour, and colours differ less than shades do. */
  private static final float COLOR_WEIGHT = 3;

  /** The middle counts most, since the edges may be background. */
  private static final float[] SHADE_WINDOW = window(GRID);

  private static final float[] COLOR_WINDOW = window(COLOR_GRID);

  final int width;
  final int height;
  private final int[] luma;
  private final int[] u;
  private final int[] v;
  private final int[] lefts = new int[GRID];
  private final int[] rights = new int[GRID];

  Patches(YuvPlanes picture) {
    width = picture.y().width;
    height = picture.y().height;
    luma = sums(picture.y());
    u = sums(picture.u());
    v = sums(picture.v());
  }

  private static float[] window(int grid) {
    float[] weights = new float[grid * grid];
    for (int i = 0; i < weights.length; i++) {
      double x = (i % grid + 0.5) / grid - 0.5;
      double y = (Math.floorDiv(i, grid) + 0.5) / grid - 0.5;
      weights[i] = (float) StrictMath.exp(-7 * (x * x + y * y));
    }
    return weights;
  }

  /** Of each sample less 128, with a row and a column of zeros first. */
  static int[] sums(Plane plane) {
    int stride = plane.width + 1;
    int[] sums = new int[stride * (plane.height + 1)];
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0, row = 0, at = (y + 1) * stride + 1; x < plane.width; x++, at++) {
        row += (plane.data[y * plane.width + x] & 255) - 128;
        sums[at] = sums[at - stride] + row;
      }
    }
    return sums;
  }

  /**
   * Writes a vector of length 1, so that the product of two is their correlation. The mean shade is
   * taken away, and the colours are not.
   *
   * @return how much contrast and colour there was, in levels
   */
  float describe(double x, double y, double side, float[] out) {
    read(luma, width, height, x, y, side, GRID, out, 0);
    read(u, width / 2, height / 2, x / 2, y / 2, side / 2, COLOR_GRID, out, GRID * GRID);
    read(
        v,
        width / 2,
        height / 2,
        x / 2,
        y / 2,
        side / 2,
        COLOR_GRID,
        out,
        GRID * GRID + COLOR_WINDOW.length);
    float mean = 0;
    float weight = 0;
    for (int i = 0; i < SHADE_WINDOW.length; i++) {
      mean += out[i] * SHADE_WINDOW[i];
      weight += SHADE_WINDOW[i];
    }
    mean /= weight;
    for (int i = 0; i < SHADE_WINDOW.length; i++) {
      out[i] = (out[i] - mean) * SHADE_WINDOW[i];
    }
    for (int i = 0; i < COLOR_WINDOW.length; i++) {
      out[SHADE_WINDOW.length + i] *= COLOR_WEIGHT * COLOR_WINDOW[i];
      out[SHADE_WINDOW.length + COLOR_WINDOW.length + i] *= COLOR_WEIGHT * COLOR_WINDOW[i];
    }
    return normalize(out) / GRID;
  }

  /** A cell that lies beyond an edge takes the pixels at that edge. */
  private void read(
      int[] sums,
      int across,
      int down,
      double x,
      double y,
      double side,
      int grid,
      float[] out,
      int start) {
    for (int i = 0; i < grid; i++) {
      lefts[i] = Math.max(0, Math.min(across - 1, edge(x, side, i, grid)));
      rights[i] = Math.max(lefts[i] + 1, Math.min(across, edge(x, side, i + 1, grid)));
    }
    for (int row = 0, to = start; row < grid; row++) {
      int top = Math.max(0, Math.min(down - 1, edge(y, side, row, grid)));
      int bottom = Math.max(top + 1, Math.min(down, edge(y, side, row + 1, grid)));
      int upper = top * (across + 1);
      int lower = bottom * (across + 1);
      for (int column = 0; column < grid; column++) {
        int left = lefts[column];
        int right = rights[column];
        out[to++] =
            (float)
                    (sums[lower + right]
                        - sums[lower + left]
                        - sums[upper + right]
                        + sums[upper + left])
                / ((right - left) * (bottom - top));
      }
    }
  }

  private static int edge(double centre, double side, int index, int grid) {
    return (int) Math.floor(centre + (side * index / grid - side / 2 + 0.5));
  }

  /** Returns the length that it had. */
  static float normalize(float[] vector) {
    float length = (float) Math.sqrt(product(vector, vector));
    float factor = 1 / Math.max(length, 1e-3f);
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
    return length;
  }

  /** Four sums, so that the additions need not wait for each other. */
  static float product(float[] a, float[] b) {
    float first = 0;
    float second = 0;
    float third = 0;
    float fourth = 0;
    for (int i = 0; i < LENGTH; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    return first + second + third + fourth;
  }
}
