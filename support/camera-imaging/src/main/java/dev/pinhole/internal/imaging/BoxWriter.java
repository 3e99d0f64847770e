package dev.pinhole.internal.imaging;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Builds the nested boxes of an MP4 in memory. */
final class BoxWriter {
  private final Deque<Integer> starts = new ArrayDeque<>();
  private ByteBuffer out = ByteBuffer.allocate(1024);

  BoxWriter open(String type) {
    starts.push(out.position());
    return ints(0).text(type);
  }

  /** Ends the box that was opened last. */
  BoxWriter close() {
    int start = starts.pop();
    out.putInt(start, out.position() - start);
    return this;
  }

  BoxWriter bytes(int... values) {
    return numbers(1, values);
  }

  BoxWriter shorts(int... values) {
    return numbers(2, values);
  }

  BoxWriter ints(int... values) {
    return numbers(4, values);
  }

  BoxWriter wide(long value) {
    return ints((int) (value >> 32), (int) value);
  }

  BoxWriter zeros(int count) {
    return bytes(new int[count]);
  }

  BoxWriter text(String text) {
    return bytes(text.chars().toArray());
  }

  BoxWriter withLength(ByteBuffer bytes) {
    shorts(bytes.remaining());
    room(bytes.remaining()).put(bytes.duplicate());
    return this;
  }

  ByteBuffer toBuffer() {
    return out.flip();
  }

  private BoxWriter numbers(int width, int[] values) {
    for (int value : values) {
      for (int shift = 8 * (width - 1); shift >= 0; shift -= 8) {
        room(1).put((byte) (value >> shift));
      }
    }
    return this;
  }

  private ByteBuffer room(int bytes) {
    if (out.remaining() < bytes) {
      out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
    }
    return out;
  }
}
