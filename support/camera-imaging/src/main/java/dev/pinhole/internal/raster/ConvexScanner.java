package dev.pinhole.internal.raster;

import java.util.Arrays;

/**
 * Finds the pixels that a convex polygon covers, with smooth edges. Each row of pixels is sampled
 * on four lines, and places along a line are counted in 256ths of a pixel. It keeps its working
 * memory from shape to shape.
 */
final class ConvexScanner {
  private static final int LINES = 4;
  private static final int BITS = 8;
  private static final int PIXEL = 1 << BITS;

  /** An edge is followed in still finer steps, so that it does not drift. */
  private static final int FINE_BITS = 20;

  private static final int FINE = 1 << FINE_BITS;

  private int[] starts = {};
  private int[] ends = {};

  private final Coverage coverage = new Coverage();

  private int top;
  private int bottom;

  /** Takes the next polygon, as x, y pairs in the pixels of a 4:2:0 picture's luma. */
  void outline(double[] corners, int length, Plane luma) {
    double minY = Double.POSITIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < length; i += 2) {
      minY = corners[i] < minY ? corners[i] : minY;
      maxY = corners[i] > maxY ? corners[i] : maxY;
    }
    top = 2 * (int) Math.max(0, Math.min(luma.height / 2.0, Math.floor(minY / 2)));
    bottom = 2 * (int) Math.max(0, Math.min(luma.height / 2.0, Math.ceil(maxY / 2)));
    if (top >= bottom) {
      return;
    }
    int lines = (bottom - top) * LINES;
    int right = luma.width * PIXEL;
    if (starts.length < lines) {
      starts = new int[lines];
      ends = new int[lines];
    }
    Arrays.fill(starts, 0, lines, right);
    Arrays.fill(ends, 0, lines, 0);
    for (int i = 0, last = length - 2; i < length; last = i, i += 2) {
      double x0 = corners[last] * PIXEL;
      double y0 = (corners[last + 1] - top) * LINES - 0.5;
      double y1 = (corners[i + 1] - top) * LINES - 0.5;
      int first = Math.max(0, (int) Math.ceil(y0 < y1 ? y0 : y1));
      int end = Math.min(lines, (int) Math.ceil(y0 < y1 ? y1 : y0));
      if (first >= end) {
        continue;
      }
      double slope = (corners[i] * PIXEL - x0) / (y1 - y0);
      long x = (long) ((x0 + (first - y0) * slope + 0.5) * FINE);
      long step = (long) (slope * FINE);
      for (int line = first; line < end; line++, x += step) {
        long exact = x >> FINE_BITS;
        int place = exact < 0 ? 0 : exact > right ? right : (int) exact;
        starts[line] = Math.min(starts[line], place);
        ends[line] = Math.max(ends[line], place);
      }
    }
  }

  /**
   * What the polygon covers of the luma plane, with a shift of 0, or of a chroma plane, with 1. The
   * result is overwritten by the next call.
   */
  Coverage scan(Plane plane, int shift) {
    coverage.clear();
    for (int y = top >> shift; y < bottom >> shift; y++) {
      scanRow(((y << shift) - top) * LINES + shift, shift, y * plane.width);
    }
    return coverage;
  }

  /** Turns the four lines of a row into a solid run and the pixels on either side of it. */
  private void scanRow(int line, int shift, int row) {
    int outerLeft = Integer.MAX_VALUE;
    int outerRight = 0;
    int innerLeft = 0;
    int innerRight = Integer.MAX_VALUE;
    for (int i = 0; i < LINES; i++) {
      int from = starts[line + (i << shift)];
      int to = ends[line + (i << shift)];
      outerLeft = Math.min(outerLeft, from);
      innerLeft = Math.max(innerLeft, from);
      innerRight = Math.min(innerRight, to);
      outerRight = Math.max(outerRight, to);
    }
    int bits = BITS + shift;
    int roundUp = (1 << bits) - 1;
    int runStart = (innerLeft + roundUp) >> bits;
    int runEnd = innerRight >> bits;
    for (int x = outerLeft >> bits, end = (outerRight + roundUp) >> bits; x < end; x++) {
      if (x == runStart && runStart < runEnd) {
        coverage.addRun(row + x, runEnd - x);
        x = runEnd - 1;
      } else {
        coverage.addPixel(row + x, cover(line, shift, x << bits, (x + 1) << bits));
      }
    }
  }

  /** How much of the stretch from left to right lies inside the polygon, on all four lines. */
  private int cover(int line, int shift, int left, int right) {
    int sum = 0;
    for (int i = 0; i < LINES; i++) {
      int at = line + (i << shift);
      sum += Math.max(0, Math.min(right, ends[at]) - Math.max(left, starts[at]));
    }
    return sum >> shift;
  }
}
