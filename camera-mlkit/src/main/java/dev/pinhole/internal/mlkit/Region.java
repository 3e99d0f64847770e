package dev.pinhole.internal.mlkit;

import com.google.zxing.ResultPoint;
import com.google.zxing.common.BitMatrix;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A part of a picture that may hold one symbol. The right and bottom edges lie outside it. */
record Region(int left, int top, int right, int bottom) {
  /** Edges that are no further apart than one of these belong together. */
  private static final int[] CELLS = {4, 8, 16, 32};

  private static final int SMALLEST = 16;
  private static final int MOST = 60;
  private static final int MARGIN = 8;

  /** The clusters of edges, largest first, and the whole picture. */
  static List<Region> busyIn(BitMatrix dark) {
    Set<Region> regions = new LinkedHashSet<>();
    regions.add(new Region(0, 0, dark.getWidth(), dark.getHeight()));
    BitMatrix edges = cellsWithEdges(dark);
    for (int cell : CELLS) {
      addClusters(edges.clone(), cell, dark, regions);
      edges = halved(edges);
    }
    return regions.stream()
        .sorted(Comparator.comparingInt(region -> -region.width() * region.height()))
        .limit(MOST)
        .toList();
  }

  private static BitMatrix cellsWithEdges(BitMatrix dark) {
    int cell = CELLS[0];
    var edges = new BitMatrix(dark.getWidth() / cell + 1, dark.getHeight() / cell + 1);
    for (int y = 1; y < dark.getHeight(); y++) {
      for (int x = 1; x < dark.getWidth(); x++) {
        boolean here = dark.get(x, y);
        if (here != dark.get(x - 1, y) || here != dark.get(x, y - 1)) {
          edges.set(x / cell, y / cell);
        }
      }
    }
    return edges;
  }

  private static BitMatrix halved(BitMatrix cells) {
    var half = new BitMatrix(cells.getWidth() / 2 + 1, cells.getHeight() / 2 + 1);
    for (int y = 0; y < cells.getHeight(); y++) {
      for (int x = 0; x < cells.getWidth(); x++) {
        if (cells.get(x, y)) {
          half.set(x / 2, y / 2);
        }
      }
    }
    return half;
  }

  private static void addClusters(BitMatrix cells, int cell, BitMatrix dark, Set<Region> regions) {
    for (int[] seed = cells.getTopLeftOnBit(); seed != null; seed = cells.getTopLeftOnBit()) {
      Region cluster = eraseCluster(cells, seed);
      var region =
          new Region(
              cluster.left * cell,
              cluster.top * cell,
              Math.min(dark.getWidth(), cluster.right * cell),
              Math.min(dark.getHeight(), cluster.bottom * cell));
      if (Math.min(region.width(), region.height()) >= Math.max(SMALLEST, 3 * cell)) {
        regions.add(region);
      }
    }
  }

  private static Region eraseCluster(BitMatrix cells, int[] seed) {
    var bounds = new Region(seed[0], seed[1], seed[0] + 1, seed[1] + 1);
    Deque<int[]> open = new ArrayDeque<>(List.of(seed));
    cells.unset(seed[0], seed[1]);
    for (int[] at = open.poll(); at != null; at = open.poll()) {
      bounds = bounds.including(at[0], at[1]);
      for (int y = Math.max(0, at[1] - 1); y < Math.min(cells.getHeight(), at[1] + 2); y++) {
        for (int x = Math.max(0, at[0] - 1); x < Math.min(cells.getWidth(), at[0] + 2); x++) {
          if (cells.get(x, y)) {
            cells.unset(x, y);
            open.add(new int[] {x, y});
          }
        }
      }
    }
    return bounds;
  }

  private Region including(int x, int y) {
    return new Region(
        Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1));
  }

  private int width() {
    return right - left;
  }

  private int height() {
    return bottom - top;
  }

  boolean isWithin(Symbol symbol) {
    return symbol.contains((left + right) / 2.0, (top + bottom) / 2.0);
  }

  /** A copy with a light margin, which ZXing's detectors need. */
  BitMatrix cutFrom(BitMatrix dark) {
    var part = new BitMatrix(width() + 2 * MARGIN, height() + 2 * MARGIN);
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        if (dark.get(x, y)) {
          part.set(x - left + MARGIN, y - top + MARGIN);
        }
      }
    }
    return part;
  }

  /** From a point of that copy. */
  ResultPoint toWhole(ResultPoint point) {
    return new ResultPoint(point.getX() + left - MARGIN, point.getY() + top - MARGIN);
  }
}
