package dev.pinhole.internal.core.buffer;

/** {@code camera_memory_t}: a pool of equal slots in which a HAL hands bytes to the service. */
public final class CameraMemory {
  private final byte[][] slots;
  private final int slotSize;

  /** A slot takes up memory from its first use. */
  public CameraMemory(int slotSize, int count) {
    this.slots = new byte[count][];
    this.slotSize = slotSize;
  }

  /** A pool whose only slot is these bytes. */
  public static CameraMemory of(byte[] bytes) {
    var memory = new CameraMemory(bytes.length, 1);
    memory.slots[0] = bytes;
    return memory;
  }

  public int count() {
    return slots.length;
  }

  public byte[] slot(int index) {
    byte[] slot = slots[index];
    if (slot == null) {
      slot = new byte[slotSize];
      slots[index] = slot;
    }
    return slot;
  }
}
