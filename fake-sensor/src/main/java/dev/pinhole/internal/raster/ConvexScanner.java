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

  /** How the cover changes from each pixel of a row to the next. All 0 between rows. */
  private int[] steps = {};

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
    makeRoom(lines, luma.width);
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
      scanRow(((y << shift) - top) * LINES + shift, shift, y * plane.width, plane.width);
    }
    return coverage;
  }

  /** Turns the four lines of a row into a solid run and the pixels on either side of it. */
  private void scanRow(int line, int shift, int row, int width) {
    int outerLeft = width;
    int outerRight = 0;
    int innerLeft = 0;
    int innerRight = width;
    for (int i = 0; i < LINES; i++) {
      int from = starts[line + (i << shift)] >> shift;
      int to = ends[line + (i << shift)] >> shift;
      innerLeft = Math.max(innerLeft, (from >> BITS) + 2);
      innerRight = Math.min(innerRight, to >> BITS);
      if (from < to) {
        addStep(from, 1);
        addStep(to, -1);
        outerLeft = Math.min(outerLeft, from >> BITS);
        outerRight = Math.max(outerRight, (to >> BITS) + 1);
      }
    }
    int end = Math.min(width, outerRight);
    if (innerLeft < innerRight) {
      addEdge(row, outerLeft, innerLeft, 0);
      coverage.addRun(row + innerLeft, innerRight - innerLeft);
      addEdge(row, innerRight, end, Coverage.FULL);
    } else {
      addEdge(row, outerLeft, end, 0);
    }
    steps[end] = 0;
    steps[end + 1] = 0;
  }

  /** A line begins or ends inside a pixel, so the step is shared with the next. */
  private void addStep(int place, int sign) {
    int late = place & (PIXEL - 1);
    steps[place >> BITS] += sign * (PIXEL - late);
    steps[(place >> BITS) + 1] += sign * late;
  }

  private void addEdge(int row, int from, int to, int coverBefore) {
    for (int x = from, cover = coverBefore; x < to; x++) {
      cover += steps[x];
      steps[x] = 0;
      coverage.addPixel(row + x, cover);
    }
  }

  private void makeRoom(int lines, int width) {
    if (starts.length < lines) {
      starts = new int[lines];
      ends = new int[lines];
    }
    if (steps.length < width + 2) {
      steps = new int[width + 2];
    }
  }
}
