package dev.pinhole.internal.jni;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * A reader's direct buffers. They are reused, as a phone's are, so stale data really is
 * overwritten.
 */
final class ImageMemory {
  private final Deque<ByteBuffer> spare = new ArrayDeque<>();

  /** New memory is full of junk, which stays in the padding. */
  synchronized ByteBuffer take(int capacity) {
    spare.removeIf(memory -> memory.capacity() != capacity);
    if (!spare.isEmpty()) {
      return spare.pop();
    }
    byte[] junk = new byte[capacity];
    new SplittableRandom(capacity).nextBytes(junk);
    return ByteBuffer.allocateDirect(capacity).put(0, junk);
  }

  synchronized void giveBack(ByteBuffer memory) {
    spare.push(memory);
  }

  synchronized void clear() {
    spare.clear();
  }
}
