package dev.pinhole.internal.raster;

import java.util.Arrays;

/** Fills convex polygons with smooth edges. Each row of pixels is sampled on four lines. */
final class ConvexFiller {
  private static final int LINES = 4;

  private ConvexFiller() {}

  /** The corners are x, y pairs, which are multiplied by {@code scale} to give pixels. */
  static void fill(Plane plane, double[] corners, double scale, int value) {
    double minY = Double.POSITIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < corners.length; i += 2) {
      minY = Math.min(minY, corners[i] * scale);
      maxY = Math.max(maxY, corners[i] * scale);
    }
    int top = (int) Math.max(0, Math.floor(minY));
    int bottom = (int) Math.min(plane.height, Math.ceil(maxY));
    if (top >= bottom) {
      return;
    }
    float[] starts = new float[(bottom - top) * LINES];
    float[] ends = new float[starts.length];
    Arrays.fill(starts, plane.width);
    for (int i = 0, last = corners.length - 2; i < corners.length; last = i, i += 2) {
      double x0 = corners[last] * scale;
      double y0 = (corners[last + 1] * scale - top) * LINES - 0.5;
      double x1 = corners[i] * scale;
      double y1 = (corners[i + 1] * scale - top) * LINES - 0.5;
      double slope = (x1 - x0) / (y1 - y0);
      int end = (int) Math.min(starts.length, Math.ceil(Math.max(y0, y1)));
      for (int line = (int) Math.max(0, Math.ceil(Math.min(y0, y1))); line < end; line++) {
        float x = (float) (x0 + (line - y0) * slope);
        x = x < 0 ? 0 : x > plane.width ? plane.width : x;
        starts[line] = x < starts[line] ? x : starts[line];
        ends[line] = x > ends[line] ? x : ends[line];
      }
    }
    for (int y = top; y < bottom; y++) {
      fillRow(plane, y, starts, ends, (y - top) * LINES, value);
    }
  }

  private static void fillRow(
      Plane plane, int y, float[] starts, float[] ends, int line, int value) {
    int outerLeft = plane.width;
    int outerRight = 0;
    int innerLeft = 0;
    int innerRight = plane.width;
    for (int i = line; i < line + LINES; i++) {
      outerLeft = Math.min(outerLeft, (int) starts[i]);
      innerLeft = Math.max(innerLeft, (int) starts[i] + 1);
      innerRight = Math.min(innerRight, (int) ends[i]);
      outerRight = Math.max(outerRight, Math.min(plane.width, (int) ends[i] + 1));
    }
    int row = y * plane.width;
    for (int x = outerLeft; x < outerRight; x++) {
      if (x == innerLeft && innerLeft < innerRight) {
        Arrays.fill(plane.data, row + innerLeft, row + innerRight, (byte) value);
        x = innerRight - 1;
      } else {
        int old = plane.data[row + x] & 255;
        plane.data[row + x] =
            (byte) (int) (old + (value - old) * cover(x, starts, ends, line) + 0.5f);
      }
    }
  }

  /** How much of pixel x lies inside the polygon, from 0 to 1. */
  private static float cover(int x, float[] starts, float[] ends, int line) {
    float sum = 0;
    for (int i = line; i < line + LINES; i++) {
      float inside = (ends[i] < x + 1 ? ends[i] : x + 1) - (starts[i] > x ? starts[i] : x);
      sum += inside > 0 ? inside : 0;
    }
    return sum / LINES;
  }
}
