package dev.pinhole.internal.robolectric.media;

import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.ShadowPicker;
import org.robolectric.shadows.ShadowNativeImageReaderSurfaceImage;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** The native methods of Google's {@code SurfaceImage}. */
@Implements(className = ImageShadow.IMAGE, shadowPicker = ImageShadow.Picker.class)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object, and the reader the item.
public class ImageShadow {
  static final String IMAGE = "android.media.ImageReader$SurfaceImage";
  private static final String PLANE = IMAGE + "$SurfacePlane";
  private static final int NO_FENCE = -1;

  @RealObject private Object image;
  private BufferItem item;

  void hold(BufferItem acquired) {
    item = acquired;
    ReflectionHelpers.setField(image, "mTimestamp", acquired.frame().timestamp());
  }

  BufferItem item() {
    return item;
  }

  @Implementation
  protected @ClassName(PLANE + "[]") Object nativeCreatePlanes(
      int count, int halFormat, long usage) {
    return surfacePlanes(image, count == 0 ? List.of() : item.planes());
  }

  /** An array of the image's own {@code SurfacePlane}. */
  static Object surfacePlanes(Object image, List<BufferItem.Plane> all) {
    Class<?> type =
        ReflectionHelpers.loadClass(
            image.getClass().getClassLoader(), image.getClass().getName() + "$SurfacePlane");
    Object planes = Array.newInstance(type, all.size());
    for (int i = 0; i < all.size(); i++) {
      BufferItem.Plane plane = all.get(i);
      Array.set(
          planes,
          i,
          ReflectionHelpers.callConstructor(
              type,
              ClassParameter.from(image.getClass(), image),
              ClassParameter.from(int.class, plane.rowStride()),
              ClassParameter.from(int.class, plane.pixelStride()),
              ClassParameter.from(ByteBuffer.class, plane.buffer())));
    }
    return planes;
  }

  @Implementation
  protected int nativeGetWidth() {
    return item.frame().buffer().size().width();
  }

  @Implementation
  protected int nativeGetHeight() {
    return item.frame().buffer().size().height();
  }

  @Implementation
  protected int nativeGetFormat(int readerFormat) {
    return item.frame().format().imageFormat();
  }

  @Implementation
  protected int nativeGetFenceFd() {
    return NO_FENCE;
  }

  public static final class Picker implements ShadowPicker<Object> {
    @Override
    public @Nullable Class<?> pickShadowClass() {
      return RuntimeEnvironment.getApiLevel() >= RobolectricHost.CAMERA2_SDK
          ? ImageShadow.class
          : new ShadowNativeImageReaderSurfaceImage.Picker().pickShadowClass();
    }
  }
}
