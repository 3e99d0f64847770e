package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.StoredPixels;
import java.nio.ByteBuffer;

/**
 * One plane of an image in a buffer, which is addressed from its start whatever its position and
 * limit.
 */
public record Samples(ByteBuffer buffer, int rowStride, int pixelStride) {
  public Samples {
    buffer = buffer.duplicate().clear();
  }

  public int get(int x, int y) {
    return buffer.get(y * rowStride + x * pixelStride) & 255;
  }

  public void put(int x, int y, int value) {
    buffer.put(y * rowStride + x * pixelStride, (byte) value);
  }

  /** Copies three planes. */
  public static Pixels toPixels(Size size, Samples luma, Samples u, Samples v) {
    var image = new Nv12Image(Nv12Image.sizeToHold(size));
    byte[] data = image.data();
    for (int y = 0; y < size.height(); y++) {
      for (int x = 0; x < size.width(); x++) {
        data[image.lumaRow(y) + x] = (byte) luma.get(x, y);
      }
    }
    for (int y = 0; y < size.height() / 2; y++) {
      for (int x = 0; x < size.width() / 2; x++) {
        data[image.chromaRow(y) + 2 * x] = (byte) u.get(x, y);
        data[image.chromaRow(y) + 2 * x + 1] = (byte) v.get(x, y);
      }
    }
    return StoredPixels.of(size, () -> image);
  }
}
