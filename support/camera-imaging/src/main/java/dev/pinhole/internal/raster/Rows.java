package dev.pinhole.internal.raster;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Rearranges one row of samples, several bytes at a time: the JIT does not vectorise such loops.
 * Every width is even, and counts pixels, which for a row of U,V pairs is its length in bytes.
 */
public final class Rows {
  /**
   * An image of fewer bytes goes byte by byte: setting up the handles would cost a first test 30
   * ms.
   */
  private static final int LARGE = 1_000_000;

  private static final class Words {
    static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    static final VarHandle INTS =
        MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}
  }

  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
  private static final long EVEN_SHORTS = 0x0000FFFF0000FFFFL;

  private Rows() {}

  /**
   * U,V pairs become V,U pairs. They are swapped in place, since that loop the JIT does vectorise.
   */
  public static void swapPairs(byte[] in, int from, byte[] out, int to, int width) {
    int end = to + wordsIn(in, width, Long.BYTES) * Long.BYTES;
    System.arraycopy(in, from, out, to, end - to);
    for (int at = to; at < end; at += Long.BYTES) {
      long pairs = (long) Words.LONGS.get(out, at);
      Words.LONGS.set(out, at, (pairs & EVEN_BYTES) << 8 | (pairs >>> 8 & EVEN_BYTES));
    }
    for (int x = end - to; x < width; x += 2) {
      out[to + x] = in[from + x + 1];
      out[to + x + 1] = in[from + x];
    }
  }

  /** U,V pairs become a run of U and a run of V. */
  public static void separate(byte[] in, int from, byte[] out, int toU, int toV, int width) {
    int words = wordsIn(in, width, Long.BYTES);
    for (int i = 0; i < words; i++) {
      long pairs = (long) Words.LONGS.get(in, from + i * Long.BYTES);
      Words.INTS.set(out, toU + i * Integer.BYTES, gather(pairs));
      Words.INTS.set(out, toV + i * Integer.BYTES, gather(pairs >>> 8));
    }
    for (int x = words * Integer.BYTES; x < width / 2; x++) {
      out[toU + x] = in[from + 2 * x];
      out[toV + x] = in[from + 2 * x + 1];
    }
  }

  /** A run of U and a run of V become U,V pairs. */
  static void interleave(byte[] u, byte[] v, int from, byte[] out, int to, int width) {
    int words = wordsIn(out, width, Long.BYTES);
    for (int i = 0; i < words; i++) {
      int at = from + i * Integer.BYTES;
      Words.LONGS.set(
          out,
          to + i * Long.BYTES,
          spread((int) Words.INTS.get(u, at)) | spread((int) Words.INTS.get(v, at)) << 8);
    }
    for (int x = words * Integer.BYTES; x < width / 2; x++) {
      out[to + 2 * x] = u[from + x];
      out[to + 2 * x + 1] = v[from + x];
    }
  }

  /** A row of luma and its U,V pairs become a Y, a U and a V for each pixel. */
  public static void toTriples(byte[] in, int luma, int chroma, byte[] out, int to, int width) {
    int words = wordsIn(in, width, Integer.BYTES);
    for (int i = 0; i < words; i++) {
      long ys = (int) Words.INTS.get(in, luma + i * Integer.BYTES);
      long pairs = (int) Words.INTS.get(in, chroma + i * Integer.BYTES);
      long first = twoTriples(ys, pairs);
      long second = twoTriples(ys >> 16, pairs >> 16);
      Words.LONGS.set(out, to + 12 * i, first | second << 48);
      Words.INTS.set(out, to + 12 * i + Long.BYTES, (int) (second >> 16));
    }
    for (int x = words * Integer.BYTES; x < width; x++) {
      out[to + 3 * x] = in[luma + x];
      out[to + 3 * x + 1] = in[chroma + (x & ~1)];
      out[to + 3 * x + 2] = in[chroma + (x | 1)];
    }
  }

  private static int wordsIn(byte[] image, int width, int wordBytes) {
    return image.length < LARGE ? 0 : width / wordBytes;
  }

  private static long twoTriples(long ys, long pair) {
    return (ys & 0xFF) | (pair & 0xFFFF) << 8 | (ys & 0xFF00) << 16 | (pair & 0xFFFF) << 32;
  }

  /** The four bytes go to the even places of eight. */
  private static long spread(int bytes) {
    long wide = Integer.toUnsignedLong(bytes);
    wide = (wide | wide << 16) & EVEN_SHORTS;
    return (wide | wide << 8) & EVEN_BYTES;
  }

  /** The opposite of {@link #spread}. */
  private static int gather(long bytes) {
    long narrow = bytes & EVEN_BYTES;
    narrow = (narrow | narrow >>> 8) & EVEN_SHORTS;
    return (int) (narrow | narrow >>> 16);
  }
}
