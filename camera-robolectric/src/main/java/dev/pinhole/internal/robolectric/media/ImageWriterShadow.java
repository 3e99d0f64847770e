package dev.pinhole.internal.robolectric.media;

import android.graphics.Rect;
import android.media.Image;
import android.media.ImageWriter;
import android.os.SystemClock;
import android.view.Surface;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.ImageWriterContext;
import dev.pinhole.internal.jni.PublicFormats;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.view.Windows;
import java.lang.ref.WeakReference;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;
import org.robolectric.util.reflector.Static;

/** The native methods of Google's {@code ImageWriter}. */
@Implements(className = "android.media.ImageWriter", minSdk = RobolectricHost.CAMERA2_SDK)
@SuppressWarnings(
    "NullAway.Init") // Robolectric sets the real object, and Google's constructor calls nativeInit.
public class ImageWriterShadow {
  @RealObject private ImageWriter writer;
  private @Nullable ImageWriterContext context;

  @Implementation
  protected long nativeInit(
      Object self,
      Surface surface,
      int maxImages,
      int width,
      int height,
      boolean likeSurface,
      int halFormat,
      int dataSpace,
      long usage) {
    context =
        new ImageWriterContext(
            Windows.of(surface),
            width < 0 || height < 0 ? null : new Size(width, height),
            likeSurface ? null : PublicFormats.imageFormat(halFormat),
            RobolectricHost.get()
                .onBinderThread(
                    "onImageReleased",
                    () ->
                        Reflector.reflector(Internals.class)
                            .postEventFromNative(new WeakReference<>(writer))));
    ReflectionHelpers.setField(
        writer, "mWriterFormat", PublicFormats.halFormat(context.imageFormat()));
    return 1;
  }

  /** A crop is refused here, before Google's method takes the image from its reader. */
  @Implementation
  protected void queueInputImage(@Nullable Image image) {
    if (image != null && ReflectionHelpers.<Boolean>getField(image, "mIsImageValid")) {
      Rect crop = image.getCropRect();
      ImageWriterContext.checkUncropped(
          crop.width(), crop.height(), image.getWidth(), image.getHeight());
    }
    Reflector.reflector(Internals.class, writer).queueInputImage(image);
  }

  @Implementation
  protected void nativeDequeueInputImage(long handle, Image image) {
    Shadow.<WriterImageShadow>extract(image).allocate(context());
  }

  @Implementation
  protected void nativeQueueInputImage(
      long handle,
      Image image,
      long timestamp,
      int dataSpace,
      int left,
      int top,
      int right,
      int bottom,
      int transform,
      int scalingMode) {

    context()
        .queue(
            Shadow.<WriterImageShadow>extract(image).planes(),
            timestamp,
            SystemClock::elapsedRealtimeNanos);
  }

  @Implementation
  protected void attachAndQueueInputImage(Image image) {
    context().attachAndQueue(Shadow.<ImageShadow>extract(image).item(), image.getTimestamp());
  }

  @Implementation
  protected void nativeClose(long handle) {
    if (context != null) {
      context.close();
    }
  }

  private ImageWriterContext context() {
    return Objects.requireNonNull(context);
  }

  @ForType(className = "android.media.ImageWriter")
  interface Internals {
    @Direct
    void queueInputImage(@Nullable Image image);

    @Static
    void postEventFromNative(Object writer);
  }
}
