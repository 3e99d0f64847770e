package dev.pinhole.internal.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/**
 * Moves runs of samples between a byte array and ints that hold four each, the first in the low
 * byte. The JIT vectorises a loop over int arrays that share one index, and hardly any other.
 */
public final class PackedBytes {
  /** The first and third samples of an int, with room above each to add and multiply in. */
  static final int LANES = 0x00FF00FF;

  final ByteBuffer bytes;

  /** A run may start at any byte, so there is a view for each place within an int. */
  private final IntBuffer[] views = new IntBuffer[Integer.BYTES];

  public PackedBytes(byte[] data) {
    bytes = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < views.length; i++) {
      views[i] = bytes.position(Math.min(i, data.length)).asIntBuffer();
    }
  }

  public static int intsFor(int samples) {
    return (samples + 3) / 4;
  }

  public void read(int at, int samples, int[] line) {
    int whole = samples / 4;
    views[at & 3].get(at / 4, line, 0, whole);
    for (int i = 4 * whole, rest = 0; i < samples; i++) {
      rest |= (bytes.get(at + i) & 255) << (8 * (i & 3));
      line[whole] = rest;
    }
  }

  public void write(int at, int samples, int[] line) {
    views[at & 3].put(at / 4, line, 0, samples / 4);
    for (int i = samples & ~3; i < samples; i++) {
      bytes.put(at + i, sample(line, i));
    }
  }

  static byte sample(int[] line, int index) {
    return (byte) (line[index / 4] >> (8 * (index & 3)));
  }
}
