package dev.pinhole.internal.raster;

import java.nio.ByteBuffer;

/** A rectangle of samples in an array, which is read and written a line at a time. */
record Patch(PackedBytes memory, int origin, int stride, int width, int height) {
  /** How many lines become columns at once. */
  static final int BAND = Long.BYTES;

  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long EVEN_SHORTS = 0x0000FFFF0000FFFFL;

  /** A row beyond an edge repeats the edge's. */
  void readRow(int y, int[] line) {
    memory.read(origin + Math.max(0, Math.min(height - 1, y)) * stride, width, line);
  }

  void writeRow(int y, int[] line) {
    memory.write(origin + y * stride, width, line);
  }

  /** Writes a band of lines as the columns from {@code x} on, as far as there are any. */
  void writeColumns(int x, int[][] band) {
    int columns = Math.min(BAND, width - x);
    int fast = columns == BAND ? height / 4 : 0;
    writeBlocks(origin + x, band, fast);
    for (int y = 4 * fast; y < height; y++) {
      for (int i = 0; i < columns; i++) {
        memory.bytes.put(origin + y * stride + x + i, PackedBytes.sample(band[i], y));
      }
    }
  }

  /** Transposes two blocks of four by four samples at a time, one in each half of four longs. */
  private void writeBlocks(int at, int[][] band, int count) {
    ByteBuffer out = memory.bytes;
    int[] line0 = band[0];
    int[] line1 = band[1];
    int[] line2 = band[2];
    int[] line3 = band[3];
    int[] line4 = band[4];
    int[] line5 = band[5];
    int[] line6 = band[6];
    int[] line7 = band[7];
    for (int i = 0; i < count; i++, at += 4 * stride) {
      long a = join(line0[i], line4[i]);
      long b = join(line1[i], line5[i]);
      long c = join(line2[i], line6[i]);
      long d = join(line3[i], line7[i]);
      long ab = (a >>> 8 ^ b) & EVEN_BYTES;
      long cd = (c >>> 8 ^ d) & EVEN_BYTES;
      a ^= ab << 8;
      b ^= ab;
      c ^= cd << 8;
      d ^= cd;
      long ac = (a >>> 16 ^ c) & EVEN_SHORTS;
      long bd = (b >>> 16 ^ d) & EVEN_SHORTS;
      out.putLong(at, a ^ ac << 16);
      out.putLong(at + stride, b ^ bd << 16);
      out.putLong(at + 2 * stride, c ^ ac);
      out.putLong(at + 3 * stride, d ^ bd);
    }
  }

  private static long join(int low, int high) {
    return Integer.toUnsignedLong(low) | (long) high << 32;
  }
}
