package dev.pinhole.internal.raster;

import java.util.Arrays;

/** Blurs a plane in place with a box of 2 * radius + 1 samples, down and then across. */
final class Blur implements Workbench.Pass {
  /** The sum of a wider box would not fit 16 bits. */
  private static final int MAX_RADIUS = 127;

  private final Workbench bench;
  private final Patch source;
  private final int radius;
  private final int ints;
  private final int reciprocal;

  private Blur(Workbench bench, Patch source, int radius) {
    this.bench = bench;
    this.source = source;
    this.radius = radius;
    this.ints = PackedBytes.intsFor(source.width());
    this.reciprocal = (1 << 24) / (2 * radius + 1) + 1;
    // Each sum starts at half the box's length, so that its mean is rounded.
    Arrays.fill(bench.even, radius * 0x10001);
    Arrays.fill(bench.odd, radius * 0x10001);
    for (int y = -radius - 1; y < radius; y++) {
      add(y, 1);
    }
  }

  static void apply(Plane plane, int radius, Workbench bench) {
    // Several narrower boxes spread a point as far as one that is too wide.
    int rounds = (int) Math.ceil((double) radius * radius / (MAX_RADIUS * MAX_RADIUS));
    for (int round = 0; round < rounds; round++) {
      int each = (int) (radius / Math.sqrt(rounds));
      Patch whole = plane.patch(new Region(0, 0, plane.width, plane.height));
      Patch half =
          bench.prepare(
              /* width= */ plane.height,
              /* height= */ plane.width,
              Math.max(plane.width, plane.height));
      bench.toColumns(new Blur(bench, whole, each), half);
      bench.toColumns(new Blur(bench, half, each), whole);
    }
  }

  @Override
  public void make(int y, int[] line) {
    add(y - radius - 1, -1);
    add(y + radius, 1);
    divide(bench.even, bench.odd, reciprocal, line, ints);
  }

  private void add(int y, int weight) {
    source.readRow(y, bench.first);
    Scaler.add(bench.first, weight, bench.even, bench.odd, ints);
  }

  private static void divide(int[] even, int[] odd, int reciprocal, int[] line, int count) {
    for (int i = 0; i < count; i++) {
      line[i] =
          ((even[i] & 0xFFFF) * reciprocal) >>> 24
              | (((odd[i] & 0xFFFF) * reciprocal) >>> 16 & 0xFF00)
              | (((even[i] >>> 16) * reciprocal) >>> 8 & 0xFF0000)
              | ((odd[i] >>> 16) * reciprocal & 0xFF000000);
    }
  }
}
