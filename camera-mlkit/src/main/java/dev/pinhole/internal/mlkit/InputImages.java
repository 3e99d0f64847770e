package dev.pinhole.internal.mlkit;

import android.graphics.Bitmap;
import android.graphics.Color;
import android.graphics.ImageFormat;
import android.media.Image;
import com.google.zxing.LuminanceSource;
import com.google.zxing.PlanarYUVLuminanceSource;
import dev.pinhole.internal.jni.Samples;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.nio.ByteBuffer;
import java.util.function.IntBinaryOperator;
import org.robolectric.util.ReflectionHelpers;

/** Reads ML Kit's {@code InputImage}. */
final class InputImages {
  private static final int BITMAP = -1;

  private InputImages() {}

  /** The picture turned upright, which is how ML Kit reports positions. */
  static LuminanceSource upright(Object image) {
    int width = get(image, "getWidth");
    int height = get(image, "getHeight");
    int degrees = get(image, "getRotationDegrees");
    IntBinaryOperator luma = lumaOf(image, width, height);
    int across = degrees % 180 == 0 ? width : height;
    int down = degrees % 180 == 0 ? height : width;
    byte[] grey = new byte[across * down];
    for (int y = 0; y < down; y++) {
      for (int x = 0; x < across; x++) {
        grey[y * across + x] =
            (byte)
                switch (degrees) {
                  case 90 -> luma.applyAsInt(y, height - 1 - x);
                  case 180 -> luma.applyAsInt(width - 1 - x, height - 1 - y);
                  case 270 -> luma.applyAsInt(width - 1 - y, x);
                  default -> luma.applyAsInt(x, y);
                };
      }
    }
    return new PlanarYUVLuminanceSource(grey, across, down, 0, 0, across, down, false);
  }

  private static IntBinaryOperator lumaOf(Object image, int width, int height) {
    int format = get(image, "getFormat");
    switch (format) {
      case BITMAP -> {
        Bitmap bitmap = ReflectionHelpers.callInstanceMethod(image, "getBitmapInternal");
        Bitmap readable =
            "HARDWARE".equals(String.valueOf(bitmap.getConfig()))
                ? bitmap.copy(Bitmap.Config.ARGB_8888, false)
                : bitmap;
        int[] pixels = new int[width * height];
        readable.getPixels(pixels, 0, width, 0, 0, width, height);
        // A bitmap is stored premultiplied, so what is clear counts as black.
        return (x, y) -> Colors.y(pixels[y * width + x]) * Color.alpha(pixels[y * width + x]) / 255;
      }
      case ImageFormat.YUV_420_888 -> {
        Image.Plane luma =
            ReflectionHelpers.<Image.Plane[]>callInstanceMethod(image, "getPlanes")[0];
        return new Samples(luma.getBuffer(), luma.getRowStride(), luma.getPixelStride())::get;
      }
      case ImageFormat.NV21, ImageFormat.YV12 -> {
        ByteBuffer bytes = ReflectionHelpers.callInstanceMethod(image, "getByteBuffer");
        return new Samples(bytes, width, 1)::get;
      }
      default ->
          throw RobolectricHost.notEmulated(
              "camera-mlkit cannot read an InputImage of format " + format + ".");
    }
  }

  private static int get(Object image, String getter) {
    return ReflectionHelpers.<Integer>callInstanceMethod(image, getter);
  }
}
