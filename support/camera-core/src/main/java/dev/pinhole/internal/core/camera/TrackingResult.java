package dev.pinhole.internal.core.camera;

import dev.pinhole.internal.core.buffer.CameraMemory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * {@code camera_ex_msg_object_tracking_t}. While the object is lost, the box is where it was last.
 * It travels as the bytes of a data message: five little-endian 32-bit integers.
 */
public record TrackingResult(ViewRect rect, boolean lost) {
  private static final int BYTES = 5 * Integer.BYTES;

  /** Null if the bytes are missing or too few. */
  public static @Nullable TrackingResult fromBytes(byte @Nullable [] bytes) {
    if (bytes == null || bytes.length < BYTES) {
      return null;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new TrackingResult(
        new ViewRect(in.getInt(), in.getInt(), in.getInt(), in.getInt()), in.getInt() != 0);
  }

  public CameraMemory toMemory() {
    ByteBuffer out = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(rect.left()).putInt(rect.top()).putInt(rect.right()).putInt(rect.bottom());
    return CameraMemory.of(out.putInt(lost ? 1 : 0).array());
  }

  @Override
  public String toString() {
    return (lost ? "lost at " : "found at ") + rect;
  }
}
