package dev.pinhole.internal.robolectric.media;

import android.media.Image;
import android.media.ImageReader;
import android.view.Surface;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.jni.ImageReaderContext;
import dev.pinhole.internal.jni.PublicFormats;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.view.Windows;
import dev.pinhole.trace.Layer;
import java.lang.ref.WeakReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadow.api.ShadowPicker;
import org.robolectric.shadows.ShadowNativeImageReader;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;
import org.robolectric.util.reflector.Static;

/** The native methods of Google's {@code ImageReader}. Below SDK 33, Robolectric's shadow stays. */
@Implements(className = "android.media.ImageReader", shadowPicker = ImageReaderShadow.Picker.class)
@SuppressWarnings(
    "NullAway.Init") // Robolectric sets the real object, and Google's constructor calls nativeInit.
public class ImageReaderShadow {
  private static final int ACQUIRE_SUCCESS = 0;
  private static final int ACQUIRE_NO_BUFS = 1;
  private static final int ACQUIRE_MAX_IMAGES = 2;

  @RealObject private ImageReader reader;
  private @Nullable ImageReaderContext context;

  @Implementation
  protected void nativeInit(
      Object self, int width, int height, int maxImages, long usage, int halFormat, int dataSpace) {
    context =
        new ImageReaderContext(width, height, PublicFormats.imageFormat(halFormat), maxImages);
    context.setFrameAvailableListener(this::onFrameAvailable);
  }

  private void onFrameAvailable() {
    Platform platform = RobolectricHost.get().platform();
    platform
        .scheduler()
        .postToBinderThread("onImageAvailable", () -> postEventFromNative(platform));
  }

  private void postEventFromNative(Platform platform) {
    try (var hop =
        platform
            .tracer(Layer.API, "ImageReader", ImageReaderShadow.class)
            .up("postEventFromNative")) {
      Reflector.reflector(Events.class).postEventFromNative(new WeakReference<>(reader));
    }
  }

  @Implementation
  protected Surface nativeGetSurface() {
    return Windows.surfaceFor(context().queue());
  }

  @Implementation(maxSdk = 33)
  protected int nativeImageSetup(Image image, boolean legacyValidation) {
    return nativeImageSetup(image);
  }

  @Implementation(minSdk = 34)
  protected int nativeImageSetup(Image image) {
    if (context().isFull()) {
      return ACQUIRE_MAX_IMAGES;
    }
    BufferItem item = context().acquire();
    if (item == null) {
      return ACQUIRE_NO_BUFS;
    }
    Shadow.<ImageShadow>extract(image).hold(item);
    return ACQUIRE_SUCCESS;
  }

  @Implementation
  protected void nativeReleaseImage(Image image) {
    context().release(Shadow.<ImageShadow>extract(image).item());
  }

  @Implementation
  protected void nativeDiscardFreeBuffers() {
    context().discardFreeBuffers();
  }

  /** The finalizer calls this too, on a reader whose constructor threw. */
  @Implementation
  protected void nativeClose() {
    if (context != null) {
      context.close();
    }
  }

  private ImageReaderContext context() {
    return Objects.requireNonNull(context);
  }

  @ForType(className = "android.media.ImageReader")
  interface Events {
    @Static
    void postEventFromNative(Object reader);
  }

  public static final class Picker implements ShadowPicker<Object> {
    @Override
    public @Nullable Class<?> pickShadowClass() {
      return RuntimeEnvironment.getApiLevel() >= RobolectricHost.CAMERA2_SDK
          ? ImageReaderShadow.class
          : new ShadowNativeImageReader.Picker().pickShadowClass();
    }
  }
}
