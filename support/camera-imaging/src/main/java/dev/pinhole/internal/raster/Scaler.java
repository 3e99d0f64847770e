package dev.pinhole.internal.raster;

import static dev.pinhole.internal.raster.PackedBytes.LANES;

import dev.pinhole.internal.core.buffer.Transform;
import java.util.Arrays;

/**
 * Resamples a plane with a triangle filter: bilinear when enlarging, averaging when shrinking. It
 * turns and mirrors on the way, at no cost.
 */
final class Scaler implements Workbench.Pass {
  /** Weights are in 256ths, so that a sum fits 16 bits. */
  private static final int ONE = 256;

  private static final int HALVES = 0x00800080;

  /**
   * How the samples along one side of the source map to the outputs.
   *
   * @param start where the first output lies in the source
   * @param step from one output to the next; negative if the side is mirrored
   */
  private record Axis(int length, double start, double step, int outputs) {
    /** The source spans {@code from..to}, of which {@code first..end} is wanted. */
    static Axis of(int length, double from, double to, int first, int end, boolean mirrored) {
      double step = length / (to - from);
      double start = (first + 0.5 - from) * step;
      return mirrored
          ? new Axis(length, length - start - 0.5, -step, end - first)
          : new Axis(length, start - 0.5, step, end - first);
    }

    double reach() {
      return Math.max(1, Math.abs(step));
    }

    double centre(int output) {
      return Math.max(0, Math.min(length - 1, start + output * step));
    }

    int firstTap(int output) {
      return Math.max(0, (int) Math.floor(centre(output) - reach()) + 1);
    }

    int lastTap(int output) {
      return Math.min(length - 1, (int) Math.ceil(centre(output) + reach()) - 1);
    }
  }

  private final Workbench bench;
  private final Patch source;
  private final Axis axis;
  private final int skipped;
  private final int ints;

  /** The source leaves out the axis's first {@code skipped} samples. */
  private Scaler(Workbench bench, Patch source, Axis axis, int skipped) {
    this.bench = bench;
    this.source = source;
    this.axis = axis;
    this.skipped = skipped;
    this.ints = PackedBytes.intsFor(source.width());
  }

  /** Stretches the turned source over a box, and writes the part of it that lies in the region. */
  static void scale(
      Plane source, Transform turn, Box box, Plane target, Region region, Workbench bench) {
    boolean sideways = turn.degrees() % 180 != 0;
    boolean backwardsX = (sideways ? turn.sourceY(0, 0) : turn.sourceX(0, 0)) > 0;
    boolean backwardsY = (sideways ? turn.sourceX(0, 0) : turn.sourceY(0, 0)) > 0;
    int width = sideways ? source.height : source.width;
    int height = sideways ? source.width : source.height;
    Axis x = Axis.of(width, box.left(), box.right(), region.left(), region.right(), backwardsX);
    Axis y = Axis.of(height, box.top(), box.bottom(), region.top(), region.bottom(), backwardsY);
    Axis down = sideways ? x : y;
    Axis across = sideways ? y : x;

    int left = Math.min(across.firstTap(0), across.firstTap(across.outputs - 1));
    int right = Math.max(across.lastTap(0), across.lastTap(across.outputs - 1)) + 1;
    Patch seen = source.patch(new Region(left, 0, right, source.height));
    Patch half = bench.prepare(down.outputs, seen.width(), Math.max(down.outputs, seen.width()));
    bench.toColumns(new Scaler(bench, seen, down, 0), half);
    var secondPass = new Scaler(bench, half, across, left);
    if (sideways) {
      bench.toRows(secondPass, target.patch(region));
    } else {
      bench.toColumns(secondPass, target.patch(region));
    }
  }

  /** Rounds the running total, so that the weights always add up to exactly one. */
  @Override
  public void make(int output, int[] line) {
    double centre = axis.centre(output);
    double reach = axis.reach();
    int first = axis.firstTap(output);
    int last = axis.lastTap(output);
    double total = 0;
    for (int tap = first; tap <= last; tap++) {
      total += reach - Math.abs(tap - centre);
    }
    if (last - first < 2) {
      source.readRow(first - skipped, bench.first);
      source.readRow(last - skipped, bench.second);
      int weight = (int) ((reach - Math.abs(first - centre)) / total * ONE + 0.5);
      mix(bench.first, weight, bench.second, ONE - weight, line, ints);
      return;
    }
    Arrays.fill(bench.even, 0, ints, HALVES);
    Arrays.fill(bench.odd, 0, ints, HALVES);
    double sum = 0;
    for (int tap = first, given = 0; tap <= last; tap++) {
      sum += reach - Math.abs(tap - centre);
      int weight = (int) (sum / total * ONE + 0.5) - given;
      if (weight > 0) {
        source.readRow(tap - skipped, bench.first);
        add(bench.first, weight, bench.even, bench.odd, ints);
        given += weight;
      }
    }
    pack(bench.even, bench.odd, line, ints);
  }

  private static void mix(int[] a, int weightA, int[] b, int weightB, int[] line, int count) {
    for (int i = 0; i < count; i++) {
      int even = (a[i] & LANES) * weightA + (b[i] & LANES) * weightB + HALVES;
      int odd = (a[i] >>> 8 & LANES) * weightA + (b[i] >>> 8 & LANES) * weightB + HALVES;
      line[i] = (even >>> 8 & LANES) | (odd & ~LANES);
    }
  }

  static void add(int[] row, int weight, int[] even, int[] odd, int count) {
    for (int i = 0; i < count; i++) {
      int samples = row[i];
      even[i] += (samples & LANES) * weight;
      odd[i] += (samples >>> 8 & LANES) * weight;
    }
  }

  private static void pack(int[] even, int[] odd, int[] line, int count) {
    for (int i = 0; i < count; i++) {
      line[i] = (even[i] >>> 8 & LANES) | (odd[i] & ~LANES);
    }
  }
}
