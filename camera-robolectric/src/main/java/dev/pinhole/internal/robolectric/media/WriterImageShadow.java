package dev.pinhole.internal.robolectric.media;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.jni.ImageWriterContext;
import dev.pinhole.internal.robolectric.RobolectricHost;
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

  @RealObject private Object image;
  private Size size;
  private int format;
  private List<BufferItem.Plane> planes;

  void allocate(ImageWriterContext writer) {
    size = writer.size();
    format = writer.imageFormat();
    planes = writer.dequeue();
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
