package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.PixelFormat;

/** The memory in which preview frames go up: eight slots, overwritten in turn without a receipt. */
public final class CallbackRing {
  private static final int MAX_BUFFERS = 8;

  private final PixelFormat format;
  private final CameraMemory memory;
  private int nextSlot;

  public CallbackRing(PixelFormat format, Size size) {
    this.format = format;
    this.memory = new CameraMemory(calculateBufferSize(size), MAX_BUFFERS);
  }

  private int calculateBufferSize(Size size) {
    return format.byteCount(size);
  }

  public CameraMemory memory() {
    return memory;
  }

  /** TI's {@code copy2Dto1D}: the frame without its padding, converted. Returns the slot. */
  public int copy2Dto1D(Pixels pixels) {
    int slot = takeSlot();
    memory.put(slot, out -> format.write(pixels.borrow(), out));
    return slot;
  }

  /** Puts bytes at the start of a slot, with zeros after them. Returns the slot. */
  public int copy(byte[] bytes) {
    int slot = takeSlot();
    memory.put(slot, bytes);
    return slot;
  }

  private int takeSlot() {
    int slot = nextSlot;
    nextSlot = (slot + 1) % MAX_BUFFERS;
    return slot;
  }
}
