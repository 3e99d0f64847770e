package dev.pinhole.internal.robolectric.media;

import android.graphics.ImageFormat;
import android.media.Image;
import android.media.ImageWriter;
import android.os.SystemClock;
import android.view.Surface;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.jni.PublicFormats;
import dev.pinhole.internal.robolectric.RobolectricHost;
import dev.pinhole.internal.robolectric.pixels.Producer;
import dev.pinhole.internal.robolectric.pixels.Samples;
import dev.pinhole.internal.robolectric.view.Windows;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;
import org.robolectric.util.reflector.Static;

/** The native methods of Google's {@code ImageWriter}. */
@Implements(className = "android.media.ImageWriter", minSdk = RobolectricHost.CAMERA2_SDK)
@SuppressWarnings(
    "NullAway.Init") // Robolectric sets the real object, and Google's constructor calls nativeInit.
public class ImageWriterShadow {
  @RealObject private ImageWriter writer;
  private @Nullable BufferQueue queue;
  private Size size;
  private int format;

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
    BufferQueue target = Windows.of(surface);
    target.connect(this);
    queue = target;
    size = width < 0 || height < 0 ? target.wishes().size() : new Size(width, height);
    format = likeSurface ? target.wishes().format() : PublicFormats.imageFormat(halFormat);
    ReflectionHelpers.setField(writer, "mWriterFormat", PublicFormats.halFormat(format));
    target.setBufferReleasedListener(
        RobolectricHost.get()
            .onBinderThread(
                "onImageReleased",
                () ->
                    Reflector.reflector(Events.class)
                        .postEventFromNative(new WeakReference<>(writer))));
    return 1;
  }

  @Implementation
  protected void nativeDequeueInputImage(long context, Image image) {
    if (producer().queue().isAbandoned()) {
      throw new IllegalStateException("Surface has been abandoned");
    }
    Shadow.<WriterImageShadow>extract(image).allocate(size, format);
  }

  @Implementation
  protected void nativeQueueInputImage(
      long context,
      Image image,
      long timestamp,
      int dataSpace,
      int left,
      int top,
      int right,
      int bottom,
      int transform,
      int scalingMode) {
    post(Shadow.<WriterImageShadow>extract(image).planes(), format, size, timestamp);
  }

  /** A reader's image, with any change that the app has made to its planes. */
  @Implementation
  protected void attachAndQueueInputImage(Image image) {
    BufferItem item = Shadow.<ImageShadow>extract(image).item();
    BufferQueue.Frame frame = item.frame();
    if (frame.format() == StreamFormat.PRIVATE || frame.format() == StreamFormat.RAW_SENSOR) {
      producer()
          .post(
              frame.pixels(),
              frame.bytes(),
              frame.format(),
              frame.buffer().size(),
              image.getTimestamp());
    } else {
      post(
          item.planes(), frame.format().imageFormat(), frame.buffer().size(), image.getTimestamp());
    }
  }

  private void post(
      List<BufferItem.Plane> planes, int imageFormat, Size imageSize, long timestamp) {
    List<Samples> samples =
        planes.stream()
            .map(plane -> new Samples(plane.buffer(), plane.rowStride(), plane.pixelStride()))
            .toList();
    // Google's class gives an image that the app has not stamped the least time there is.
    long time = timestamp == Long.MIN_VALUE ? SystemClock.elapsedRealtimeNanos() : timestamp;
    try {
      if (imageFormat == ImageFormat.YUV_420_888) {
        producer()
            .post(
                Samples.toPixels(imageSize, samples.get(0), samples.get(1), samples.get(2)),
                null,
                StreamFormat.YUV_420_888,
                imageSize,
                time);
        return;
      }
      byte[] bytes = new byte[samples.get(0).buffer().capacity()];
      samples.get(0).buffer().get(bytes);
      if (imageFormat == ImageFormat.JPEG) {
        producer().postJpeg(bytes, imageSize, time);
      } else {
        producer().postRgba(bytes, imageSize, time);
      }
    } catch (StatusException e) {
      throw new IllegalStateException("Surface has been abandoned", e);
    }
  }

  @Implementation
  protected void nativeClose(long context) {
    if (queue != null) {
      queue.disconnect(this);
    }
  }

  private Producer producer() {
    return new Producer(Objects.requireNonNull(queue));
  }

  @ForType(className = "android.media.ImageWriter")
  interface Events {
    @Static
    void postEventFromNative(Object writer);
  }
}
