package dev.pinhole.internal.core.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * {@code camera_memory_t}: a pool of equal slots in which a HAL hands bytes to the service.
 *
 * <p>On a phone a frame is written to a slot and copied from there to the app. Here a slot holds
 * the way to write its bytes, so they are written once, straight into the app's array.
 */
public final class CameraMemory {
  private final List<Consumer<byte[]>> slots;
  private final int slotSize;

  public CameraMemory(int slotSize, int count) {
    this.slots = new ArrayList<>(Collections.nCopies(count, empty -> {}));
    this.slotSize = slotSize;
  }

  /** A pool whose only slot is these bytes. */
  public static CameraMemory of(byte[] bytes) {
    var memory = new CameraMemory(bytes.length, 1);
    memory.put(0, bytes);
    return memory;
  }

  public int count() {
    return slots.size();
  }

  public int slotSize() {
    return slotSize;
  }

  /** The writer fills the first {@link #slotSize} bytes of the array that it is given. */
  public void put(int index, Consumer<byte[]> writer) {
    slots.set(index, writer);
  }

  /** Puts bytes at the start of a slot, with zeros after them. */
  public void put(int index, byte[] bytes) {
    int length = Math.min(bytes.length, slotSize);
    put(
        index,
        out -> {
          System.arraycopy(bytes, 0, out, 0, length);
          Arrays.fill(out, length, slotSize, (byte) 0);
        });
  }

  /** Copies a slot to the start of an array that has room for it. */
  public byte[] copyTo(int index, byte[] out) {
    slots.get(index).accept(out);
    return out;
  }

  public byte[] copy(int index) {
    return copyTo(index, new byte[slotSize]);
  }
}
