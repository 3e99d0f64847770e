package dev.pinhole.internal.robolectric.camera2;

import android.hardware.HardwareBuffer;
import android.view.Surface;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.PublicFormats;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.view.Windows;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.util.ReflectionHelpers;

/** How Google's camera2 classes learn what a surface wants. */
@Implements(
    className = "android.hardware.camera2.utils.SurfaceUtils",
    minSdk = RobolectricHost.CAMERA2_SDK)
public class SurfaceUtilsShadow {
  @Implementation
  protected static int nativeDetectSurfaceType(Surface surface) {
    return isGone(surface)
        ? badValue()
        : PublicFormats.halFormat(Windows.of(surface).wishes().format());
  }

  @Implementation
  protected static int nativeDetectSurfaceDataspace(Surface surface) {
    return isGone(surface)
        ? badValue()
        : PublicFormats.dataSpace(Windows.of(surface).wishes().format());
  }

  @Implementation
  protected static long nativeDetectSurfaceUsageFlags(Surface surface) {
    return switch (Windows.of(surface).wishes().usage()) {
      case DISPLAY -> HardwareBuffer.USAGE_GPU_SAMPLED_IMAGE;
      case ENCODER -> HardwareBuffer.USAGE_VIDEO_ENCODE;
      case READER -> HardwareBuffer.USAGE_CPU_READ_OFTEN;
    };
  }

  @Implementation
  protected static int nativeDetectSurfaceDimens(Surface surface, int[] dimensions) {
    Size size = Windows.of(surface).wishes().size();
    dimensions[0] = size.width();
    dimensions[1] = size.height();
    return isGone(surface) ? badValue() : 0;
  }

  @Implementation
  protected static long nativeGetSurfaceId(Surface surface) {
    return System.identityHashCode(Windows.of(surface));
  }

  @Implementation(minSdk = 37)
  protected static long nativeGetSurfaceUniqueId(Surface surface) {
    return nativeGetSurfaceId(surface);
  }

  private static boolean isGone(Surface surface) {
    return !surface.isValid() || Windows.of(surface).isAbandoned();
  }

  /** Google's class takes this from {@code OsConstants}, which Robolectric fills in. */
  private static int badValue() {
    return ReflectionHelpers.getStaticField(
        android.hardware.camera2.utils.SurfaceUtils.class, "BAD_VALUE");
  }
}
