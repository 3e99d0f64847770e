package dev.pinhole.internal.robolectric.media;

import dev.pinhole.internal.jni.PublicFormats;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;

/** Robolectric's own shadow does not know that a JPEG is a BLOB to the HAL. */
@Implements(className = "android.media.PublicFormatUtils", minSdk = 33)
public class PublicFormatShadow {
  @Implementation
  protected static int nativeGetHalFormat(int imageFormat) {
    return PublicFormats.halFormat(imageFormat);
  }

  @Implementation
  protected static int nativeGetHalDataspace(int imageFormat) {
    return PublicFormats.dataSpace(imageFormat);
  }

  @Implementation
  protected static int nativeGetPublicFormat(int halFormat, int dataSpace) {
    return PublicFormats.imageFormat(halFormat);
  }
}
