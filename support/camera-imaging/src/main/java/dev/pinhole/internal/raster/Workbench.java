package dev.pinhole.internal.raster;

/**
 * The memory in which one canvas is filtered. Mixing whole rows is fast and mixing neighbours in a
 * row is not, so a filter works down the picture, writes its lines as columns, and works down
 * again.
 */
final class Workbench {
  /** One direction of a filter. */
  interface Pass {
    /** Called for each line of the result in turn. */
    void make(int index, int[] line);
  }

  /** Running sums of a line's even and odd samples, two in each int. */
  int[] even = {};

  int[] odd = {};

  /** Rows of the source. */
  int[] first = {};

  int[] second = {};

  private int[][] band = {};
  private PackedBytes between = new PackedBytes(new byte[0]);

  /** Makes room for the result of a first pass, and for lines up to a length. */
  Patch prepare(int width, int height, int longestLine) {
    int ints = PackedBytes.intsFor(longestLine);
    if (even.length < ints) {
      ints += ints / 8; // A shaking or zooming picture needs a little more each time.
      even = new int[ints];
      odd = new int[ints];
      first = new int[ints];
      second = new int[ints];
      band = new int[Patch.BAND][ints];
    }
    // Rows a power of two apart would fight over the same lines of the processor's cache.
    int stride = ((width + 63) & ~63) | 64;
    if (between.bytes.capacity() < stride * height) {
      between = new PackedBytes(new byte[stride * (height + height / 8)]);
    }
    return new Patch(between, 0, stride, width, height);
  }

  void toRows(Pass pass, Patch target) {
    for (int y = 0; y < target.height(); y++) {
      pass.make(y, band[0]);
      target.writeRow(y, band[0]);
    }
  }

  void toColumns(Pass pass, Patch target) {
    for (int x = 0; x < target.width(); x += Patch.BAND) {
      for (int i = 0; i < Patch.BAND && x + i < target.width(); i++) {
        pass.make(x + i, band[i]);
      }
      target.writeColumns(x, band);
    }
  }
}
