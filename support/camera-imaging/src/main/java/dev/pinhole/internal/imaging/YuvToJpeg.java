package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.io.IOException;
import java.io.OutputStream;

/** libs/hwui/jni/YuvToJpegEncoder.cpp: the native half of {@code YuvImage}. */
public final class YuvToJpeg {
  private YuvToJpeg() {}

  /**
   * Encodes NV21, or else YUY2. Returns false if there is nothing to encode, or the stream fails.
   *
   * @param offsets where the first pixel that is wanted lies in each plane
   */
  public static boolean compress(
      byte[] data,
      boolean nv21,
      int width,
      int height,
      int[] offsets,
      int[] strides,
      int quality,
      OutputStream stream) {
    if (width <= 0 || height <= 0) {
      return false;
    }
    byte[] samples = new byte[3 * width * height];
    for (int y = 0, to = 0; y < height; y++) {
      int row = offsets[0] + y * strides[0];
      for (int x = 0; x < width; x++) {
        int pair = nv21 ? offsets[1] + y / 2 * strides[1] + (x & ~1) : row + 2 * (x & ~1);
        samples[to++] = data[nv21 ? row + x : row + 2 * x];
        samples[to++] = data[pair + 1];
        samples[to++] = data[nv21 ? pair : pair + 3];
      }
    }
    try {
      stream.write(JpegEncoder.encode(new Size(width, height), samples, quality));
      stream.flush(); // Apps count on it: CameraX never closes the stream that it passes.
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
