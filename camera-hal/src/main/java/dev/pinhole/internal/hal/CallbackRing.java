package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.PixelFormat;
import java.util.Arrays;

/** The memory in which preview frames go up: eight slots, overwritten in turn without a receipt. */
public final class CallbackRing {
  private static final int MAX_BUFFERS = 8;

  private final PixelFormat format;
  private final CameraMemory memory;
  private int nextSlot;

  public CallbackRing(PixelFormat format, Size size) {
    this.format = format;
    this.memory = new CameraMemory(format.byteCount(size), MAX_BUFFERS);
  }

  public CameraMemory memory() {
    return memory;
  }

  /** TI's {@code copy2Dto1D}: strips the padding and converts. Returns the slot. */
  public int copy2Dto1D(Pixels pixels) {
    int slot = takeSlot();
    format.write(pixels.borrow(), memory.slot(slot));
    return slot;
  }

  /** Puts bytes at the start of a slot, with zeros after them. Returns the slot. */
  public int copy(byte[] bytes) {
    int slot = takeSlot();
    byte[] target = memory.slot(slot);
    Arrays.fill(target, (byte) 0);
    System.arraycopy(bytes, 0, target, 0, Math.min(bytes.length, target.length));
    return slot;
  }

  private int takeSlot() {
    int slot = nextSlot;
    nextSlot = (slot + 1) % MAX_BUFFERS;
    return slot;
  }
}
