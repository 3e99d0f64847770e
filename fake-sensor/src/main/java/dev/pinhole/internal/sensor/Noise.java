package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.raster.PackedBytes;

/** Seeded sensor noise for one frame. */
record Noise(double deviation, long seed) {
  static final Noise NONE = new Noise(0, 0);

  /** The standard deviation of the sum of four random bytes. */
  private static final double FOUR_BYTES = 147.8;

  static Noise of(Exposure exposure) {
    double amount = exposure.noise() * exposure.processing().grain();
    return amount == 0
        ? NONE
        : new Noise(amount, mix(exposure.moment().seed()) + exposure.moment().sinceStart());
  }

  void addTo(Nv12Image image) {
    if (deviation == 0) {
      return;
    }
    int scale = (int) (deviation / FOUR_BYTES * 65536);
    int width = image.size().width();
    var luma = new PackedBytes(image.data());
    int[] line = new int[PackedBytes.intsFor(width)];
    int[] grain = new int[line.length];
    int[] columns = new int[line.length];
    long counter = mix(seed);
    for (int i = 0; i < columns.length; i++) {
      columns[i] = (int) mix(counter++);
    }
    for (int y = 0; y < image.size().height(); y++) {
      luma.read(image.lumaRow(y), width, line);
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        hash(columns, (int) mix(counter++), grain);
        shape(grain, scale);
        add(grain, shift, line);
      }
      luma.write(image.lumaRow(y), width, line);
    }
  }

  // The JIT vectorises each of these three loops, and would not if they were one.

  private static void hash(int[] columns, int row, int[] grain) {
    for (int i = 0; i < grain.length; i++) {
      int bits = (columns[i] ^ row) * 0x9E3779B1;
      grain[i] = (bits ^ bits >>> 15) * 0x85EBCA6B;
    }
  }

  /** The sum of four random bytes falls on a bell curve. */
  private static void shape(int[] grain, int scale) {
    int offset = 32768 - 510 * scale;
    for (int i = 0; i < grain.length; i++) {
      int pairs = (grain[i] & 0xFF00FF) + (grain[i] >>> 8 & 0xFF00FF);
      grain[i] = (((pairs & 0xFFFF) + (pairs >>> 16)) * scale + offset) >> 16;
    }
  }

  /** Adds to one sample of each four. It clips without a branch. */
  private static void add(int[] grain, int shift, int[] line) {
    for (int i = 0; i < line.length; i++) {
      int old = line[i] >>> shift & 255;
      int level = old + grain[i];
      int clipped = ((level & ~(level >> 31)) | (255 - level) >> 31) & 255;
      line[i] ^= (old ^ clipped) << shift;
    }
  }

  /** Scrambles a number, so that neighbouring seeds give unrelated results. */
  static long mix(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }
}
