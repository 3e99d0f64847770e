package dev.pinhole.internal.robolectric.media;

import android.graphics.ImageFormat;
import dev.pinhole.internal.imaging.YuvToJpeg;
import java.io.OutputStream;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;

/** The native methods of Google's {@code YuvImage}. */
@Implements(className = "android.graphics.YuvImage")
public class YuvImageShadow {
  @Implementation
  protected static boolean nativeCompressToJpeg(
      byte[] data,
      int format,
      int width,
      int height,
      int[] offsets,
      int[] strides,
      int quality,
      OutputStream stream,
      byte[] scratch) {
    return YuvToJpeg.compress(
        data, format == ImageFormat.NV21, width, height, offsets, strides, quality, stream);
  }
}
