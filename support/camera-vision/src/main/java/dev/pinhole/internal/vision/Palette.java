package dev.pinhole.internal.vision;

import dev.pinhole.internal.raster.Plane;
import dev.pinhole.internal.raster.Region;
import dev.pinhole.internal.raster.YuvPlanes;

/**
 * Which colours belong to a target rather than to its surroundings. That outlasts a change of
 * shape, and tells apart two things of one shape. It works at the resolution of the chroma.
 */
final class Palette {
  private static final int BINS = 1 << 12;

  /**
   * The target is taken to fill this share of its square's side, and its surroundings to reach this
   * far.
   */
  private static final double CORE = 0.6;

  private static final double AROUND = 2.5;

  private final double[] target = new double[BINS];
  private final double[] surroundings = new double[BINS];
  private Plane likeness = new Plane(1, 1);
  private int[] bins = {0};
  private int[] sums = new int[4];

  /** Takes the next picture. */
  void look(YuvPlanes picture) {
    likeness = new Plane(picture.u().width, picture.u().height);
    bins = new int[likeness.data.length];
    for (int y = 0, at = 0; y < likeness.height; y++) {
      for (int x = 0; x < likeness.width; x++, at++) {
        bins[at] =
            (picture.y().data[2 * (y * picture.y().width + x)] & 0xF0) << 4
                | chromaBin(picture.u().data[at]) << 4
                | chromaBin(picture.v().data[at]);
      }
    }
    rate();
  }

  /** Grey lies in the middle of a bin. */
  private static int chromaBin(byte level) {
    return Math.max(0, Math.min(15, ((level & 255) - 68) >> 3));
  }

  /** Rates each pixel by what has been learnt. */
  void rate() {
    byte[] byBin = new byte[BINS];
    for (int bin = 0; bin < BINS; bin++) {
      byBin[bin] = (byte) (255 * target[bin] / (target[bin] + surroundings[bin] + 1e-4));
    }
    for (int i = 0; i < bins.length; i++) {
      likeness.data[i] = byBin[bins[i]];
    }
    sums = Patches.sums(likeness);
  }

  /** From 0 to 1: how much the core of a square has the target's colours. */
  double likeness(double x, double y, double side) {
    Region core = region(x, y, side * CORE);
    int upper = core.top() * (likeness.width + 1);
    int lower = core.bottom() * (likeness.width + 1);
    int sum =
        sums[lower + core.right()]
            - sums[lower + core.left()]
            - sums[upper + core.right()]
            + sums[upper + core.left()];
    return (128 + (double) sum / (core.width() * core.height())) / 255;
  }

  /** Moves both histograms a share of the way to those in and around a square. */
  void learn(double x, double y, double side, double share) {
    for (int bin = 0; bin < BINS; bin++) {
      target[bin] *= 1 - share;
      surroundings[bin] *= 1 - share;
    }
    Region core = region(x, y, side * CORE);
    Region own = region(x, y, side);
    Region all = region(x, y, side * AROUND);
    double ring = Math.max(1, all.width() * all.height() - own.width() * own.height());
    for (int row = all.top(); row < all.bottom(); row++) {
      for (int column = all.left(); column < all.right(); column++) {
        int bin = bins[row * likeness.width + column];
        if (holds(core, column, row)) {
          target[bin] += share / (core.width() * core.height());
        } else if (!holds(own, column, row)) {
          surroundings[bin] += share / ring;
        }
      }
    }
  }

  private static boolean holds(Region region, int x, int y) {
    return x >= region.left() && x < region.right() && y >= region.top() && y < region.bottom();
  }

  /** From the luma's pixels, and never empty. */
  private Region region(double x, double y, double side) {
    int left = Math.max(0, Math.min(likeness.width - 1, (int) Math.round((x - side / 2) / 2)));
    int top = Math.max(0, Math.min(likeness.height - 1, (int) Math.round((y - side / 2) / 2)));
    return new Region(
        left,
        top,
        Math.max(left + 1, Math.min(likeness.width, (int) Math.round((x + side / 2) / 2))),
        Math.max(top + 1, Math.min(likeness.height, (int) Math.round((y + side / 2) / 2))));
  }
}
