package dev.pinhole.internal.robolectric.media;

import android.graphics.ImageFormat;
import android.graphics.PixelFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.nio.ByteBuffer;
import java.util.List;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;

/** The native methods of an image that an {@code ImageWriter} lends. */
@Implements(className = WriterImageShadow.IMAGE, minSdk = RobolectricHost.CAMERA2_SDK)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object, and the writer the rest.
public class WriterImageShadow {
  static final String IMAGE = "android.media.ImageWriter$WriterSurfaceImage";
  private static final String PLANES = IMAGE + "$SurfacePlane[]";
  private static final int ROOM_FOR_EXIF = 1 << 16;

  @RealObject private Object image;
  private Size size;
  private int format;
  private List<BufferItem.Plane> planes;

  void allocate(Size newSize, int newFormat) {
    size = newSize;
    format = newFormat;
    int width = size.width();
    int area = (int) size.area();
    planes =
        switch (format) {
          case ImageFormat.YUV_420_888 ->
              List.of(
                  plane(area, width, 1),
                  plane(area / 4, width / 2, 1),
                  plane(area / 4, width / 2, 1));
          case PixelFormat.RGBA_8888 -> List.of(plane(4 * area, 4 * width, 4));
          case ImageFormat.JPEG -> List.of(plane(2 * area + ROOM_FOR_EXIF, 0, 0));
          default ->
              throw RobolectricHost.notEmulated(
                  "An ImageWriter lends YUV_420_888, RGBA_8888 and JPEG images, not format 0x"
                      + Integer.toHexString(format)
                      + ".");
        };
  }

  private static BufferItem.Plane plane(int bytes, int rowStride, int pixelStride) {
    return new BufferItem.Plane(ByteBuffer.allocateDirect(bytes), rowStride, pixelStride);
  }

  List<BufferItem.Plane> planes() {
    return planes;
  }

  @Implementation(minSdk = 34)
  protected @ClassName(PLANES) Object nativeCreatePlanes(int count, int writerFormat) {
    return ImageShadow.surfacePlanes(image, planes);
  }

  @Implementation(maxSdk = 33)
  protected @ClassName(PLANES) Object nativeCreatePlanes(
      int count, int writerFormat, int dataSpace) {
    return nativeCreatePlanes(count, writerFormat);
  }

  @Implementation
  protected int nativeGetWidth() {
    return size.width();
  }

  @Implementation
  protected int nativeGetHeight() {
    return size.height();
  }

  @Implementation
  protected int nativeGetFormat(int dataSpace) {
    return format;
  }
}
