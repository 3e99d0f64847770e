package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.ShownFrame;
import dev.pinhole.internal.raster.StoredPixels;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/** Pictures as R, G, B and A bytes, from the top row down. */
public final class Rgba {
  private Rgba() {}

  /** Takes {@code 0xAARRGGBB}. */
  public static byte[] fromArgb(int[] pixels) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * pixels.length);
    for (int argb : pixels) {
      bytes.putInt(Integer.rotateLeft(argb, Byte.SIZE));
    }
    return bytes.array();
  }

  /** Opaque, and stretched to a size. */
  public static byte[] of(Pixels pixels, Size size) {
    return fromArgb(opaque(new ShownFrame(pixels.copy(), Transform.NONE, 0).toRgb(size)));
  }

  /** Changes the array, and returns it. */
  public static int[] opaque(int[] pixels) {
    Arrays.setAll(pixels, i -> pixels[i] | 0xFF000000);
    return pixels;
  }

  /** The bytes must not change any more. Alpha is ignored. */
  static Pixels toPixels(byte[] bytes, Size size) {
    return StoredPixels.of(
        size,
        () -> {
          var image = new Nv12Image(Nv12Image.sizeToHold(size));
          IntBuffer pixels = ByteBuffer.wrap(bytes).asIntBuffer();
          for (int y = 0; y < image.size().height(); y++) {
            for (int x = 0; x < image.size().width(); x++) {
              int rgb =
                  pixels.get(
                          Math.min(y, size.height() - 1) * size.width()
                              + Math.min(x, size.width() - 1))
                      >>> Byte.SIZE;
              image.data()[image.lumaRow(y) + x] = (byte) Colors.y(rgb);
              image.data()[image.chromaRow(y / 2) + x] =
                  (byte) (x % 2 == 0 ? Colors.u(rgb) : Colors.v(rgb));
            }
          }
          return image;
        });
  }
}
