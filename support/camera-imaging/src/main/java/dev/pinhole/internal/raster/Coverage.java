package dev.pinhole.internal.raster;

import java.util.Arrays;

/**
 * The samples of a plane that a shape covers: runs that it covers whole, and the pixels of its
 * edge.
 */
final class Coverage {
  private static final int BITS = 10;
  private static final int FULL = 1 << BITS;

  /** Pairs of a place and a length. */
  private int[] runs = new int[256];

  /** Pairs of a place and its cover, from 0 to {@link #FULL}. */
  private int[] pixels = new int[256];

  private int runsUsed;
  private int pixelsUsed;

  void clear() {
    runsUsed = 0;
    pixelsUsed = 0;
  }

  void addRun(int at, int length) {
    if (runsUsed == runs.length) {
      runs = Arrays.copyOf(runs, 4 * runsUsed);
    }
    runs[runsUsed++] = at;
    runs[runsUsed++] = length;
  }

  void addPixel(int at, int cover) {
    if (pixelsUsed == pixels.length) {
      pixels = Arrays.copyOf(pixels, 4 * pixelsUsed);
    }
    pixels[pixelsUsed++] = at;
    pixels[pixelsUsed++] = cover;
  }

  void fill(Plane plane, int value) {
    byte[] data = plane.data;
    if (runsUsed > 0) {
      // Copying the longest run to the others is quicker than filling each.
      int longest = 0;
      for (int i = 2; i < runsUsed; i += 2) {
        longest = runs[i + 1] > runs[longest + 1] ? i : longest;
      }
      Arrays.fill(data, runs[longest], runs[longest] + runs[longest + 1], (byte) value);
      for (int i = 0; i < runsUsed; i += 2) {
        System.arraycopy(data, runs[longest], data, runs[i], runs[i + 1]);
      }
    }
    for (int i = 0; i < pixelsUsed; i += 2) {
      int old = data[pixels[i]] & 255;
      data[pixels[i]] = (byte) (old + (((value - old) * pixels[i + 1] + FULL / 2) >> BITS));
    }
  }
}
