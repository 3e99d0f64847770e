package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.camera.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * {@code camera3_jpeg_blob}: a JPEG at the start of a larger buffer, with its length at the end.
 */
public final class JpegBlob {
  private static final short ID = 0x00FF;
  private static final int TRAILER = 8;
  private static final int MIN_CAPACITY = 256 * 1024 + TRAILER;

  private JpegBlob() {}

  /** Scales the camera's {@code jpeg.maxSize} by the share of the largest picture's pixels. */
  public static int capacity(int maxSize, Size size, Size largest) {
    return (int)
        Math.min(maxSize, MIN_CAPACITY + (maxSize - MIN_CAPACITY) * size.area() / largest.area());
  }

  public static boolean fits(byte[] jpeg, int capacity) {
    return jpeg.length <= capacity - TRAILER;
  }

  public static byte[] pack(byte[] jpeg, int capacity) {
    return ByteBuffer.allocate(capacity)
        .order(ByteOrder.nativeOrder())
        .put(jpeg)
        .putShort(capacity - TRAILER, ID)
        .putInt(capacity - Integer.BYTES, jpeg.length)
        .array();
  }

  /** The JPEG alone. */
  public static byte[] unpack(byte[] blob) {
    return Arrays.copyOf(blob, lengthOf(blob));
  }

  /** The whole buffer's length if it has no trailer. */
  public static int lengthOf(byte[] blob) {
    ByteBuffer in = ByteBuffer.wrap(blob).order(ByteOrder.nativeOrder());
    return blob.length >= TRAILER && in.getShort(blob.length - TRAILER) == ID
        ? in.getInt(blob.length - Integer.BYTES)
        : blob.length;
  }
}
