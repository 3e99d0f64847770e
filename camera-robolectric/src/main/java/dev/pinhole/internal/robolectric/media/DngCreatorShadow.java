package dev.pinhole.internal.robolectric.media;

import android.hardware.camera2.impl.CameraMetadataNative;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.jni.DngContext;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.camera2.MetadataShadow;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;

/** The native methods of Google's {@code DngCreator}. Thumbnails and locations are not written. */
@Implements(className = "android.hardware.camera2.DngCreator", minSdk = RobolectricHost.CAMERA2_SDK)
public class DngCreatorShadow {
  private DngContext context = new DngContext(Metadata.EMPTY);

  @Implementation
  protected void nativeInit(
      CameraMetadataNative characteristics, CameraMetadataNative result, String captureTime) {
    context = new DngContext(MetadataShadow.valuesOf(characteristics));
  }

  @Implementation
  protected void nativeDestroy() {
    context.destroy();
  }

  @Implementation
  protected void nativeSetOrientation(int orientation) {
    context.setOrientation(orientation);
  }

  @Implementation
  protected void nativeSetDescription(String description) {
    context.setDescription(description);
  }

  @Implementation
  protected void nativeWriteImage(
      OutputStream out,
      int width,
      int height,
      ByteBuffer pixels,
      int rowStride,
      int pixelStride,
      long offset,
      boolean direct)
      throws IOException {
    context.writeImage(out, width, height, pixels, offset);
  }

  @Implementation
  protected void nativeWriteInputStream(
      OutputStream out, InputStream pixels, int width, int height, long offset) throws IOException {
    context.writeInputStream(out, width, height, pixels, offset);
  }
}
