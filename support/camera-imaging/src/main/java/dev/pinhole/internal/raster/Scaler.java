package dev.pinhole.internal.raster;

import java.util.Arrays;

/** Resamples a plane with a triangle filter: bilinear when enlarging, averaging when shrinking. */
final class Scaler {
  private static final int BITS = 11;

  /** For each output sample along one axis: its first source sample, and the weights from there. */
  private static final class Taps {
    final int count;
    final int[] first;
    final int[] weights;

    /** The source's {@code length} samples span {@code from..to}; outputs are start..end. */
    Taps(int length, double from, double to, int start, int end) {
      double step = length / (to - from);
      double reach = Math.max(1, step);
      count = (int) Math.min(length, Math.ceil(2 * reach));
      first = new int[end - start];
      weights = new int[first.length * count];
      for (int i = 0; i < first.length; i++) {
        double centre = Math.max(0, Math.min(length - 1, (start + i + 0.5 - from) * step - 0.5));
        first[i] = Math.max(0, Math.min(length - count, (int) Math.floor(centre - reach) + 1));
        weigh(i, centre - first[i], reach);
      }
    }

    /** Rounds the running total, so that the weights always add up to exactly one. */
    private void weigh(int output, double centre, double reach) {
      double total = 0;
      for (int tap = 0; tap < count; tap++) {
        total += Math.max(0, reach - Math.abs(tap - centre));
      }
      double sum = 0;
      int given = 0;
      for (int tap = 0; tap < count; tap++) {
        sum += Math.max(0, reach - Math.abs(tap - centre));
        int upTo = (int) Math.round(sum / total * (1 << BITS));
        weights[output * count + tap] = upTo - given;
        given = upTo;
      }
    }
  }

  private Scaler() {}

  /** Stretches the source over {@code box}, and writes the part of it that lies in the region. */
  static void scale(Plane source, Box box, Plane target, Region region) {
    var across = new Taps(source.width, box.left(), box.right(), region.left(), region.right());
    var down = new Taps(source.height, box.top(), box.bottom(), region.top(), region.bottom());
    int firstColumn = across.first[0];
    int[] row = new int[across.first[region.width() - 1] + across.count - firstColumn];
    for (int y = 0; y < region.height(); y++) {
      Arrays.fill(row, 0);
      for (int tap = 0; tap < down.count; tap++) {
        int weight = down.weights[y * down.count + tap];
        int from = (down.first[y] + tap) * source.width + firstColumn;
        for (int x = 0; x < row.length; x++) {
          row[x] += (source.data[from + x] & 255) * weight;
        }
      }
      int to = (region.top() + y) * target.width + region.left();
      for (int x = 0; x < region.width(); x++) {
        int sum = 1 << (2 * BITS - 1);
        int from = across.first[x] - firstColumn;
        for (int tap = 0; tap < across.count; tap++) {
          sum += row[from + tap] * across.weights[x * across.count + tap];
        }
        target.data[to + x] = (byte) (sum >> (2 * BITS));
      }
    }
  }
}
