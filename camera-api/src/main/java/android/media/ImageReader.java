package android.media;

import android.graphics.ImageFormat;
import android.os.Handler;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.jni.ImageReaderContext;
import dev.pinhole.internal.jni.PublicFormats;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A surface whose frames the app reads. Images that it leaves open or unread stall the camera. */
public class ImageReader implements AutoCloseable {
  private static final long USAGE_CPU_READ_OFTEN = 3;
  private static final int RGBA_8888 = 1;

  public interface OnImageAvailableListener {
    void onImageAvailable(ImageReader reader);
  }

  public static class Builder {
    private final int width;
    private final int height;
    private int maxImages = 1;
    private int bufferFormat = RGBA_8888;
    private @Nullable Integer imageFormat;
    private @Nullable Integer dataSpace;
    private long usage = USAGE_CPU_READ_OFTEN;

    public Builder(int width, int height) {
      this.width = width;
      this.height = height;
    }

    public Builder setMaxImages(int maxImages) {
      this.maxImages = maxImages;
      return this;
    }

    public Builder setUsage(long usage) {
      this.usage = usage;
      return this;
    }

    public Builder setImageFormat(int imageFormat) {
      this.imageFormat = imageFormat;
      bufferFormat = RGBA_8888;
      dataSpace = null;
      return this;
    }

    public Builder setDefaultHardwareBufferFormat(int hardwareBufferFormat) {
      bufferFormat = hardwareBufferFormat;
      imageFormat = null;
      return this;
    }

    /** As on a phone, this undoes {@link #setImageFormat}. */
    public Builder setDefaultDataSpace(int dataSpace) {
      this.dataSpace = dataSpace;
      imageFormat = null;
      return this;
    }

    public ImageReader build() {
      return new ImageReader(this);
    }
  }

  private final ImageReaderContext context;
  private final BufferQueue queue;
  private final Surface surface;
  private final long usage;
  private final int dataSpace;

  private final List<SurfaceImage> acquired = new ArrayList<>();

  private ImageReader(Builder wish) {
    int format =
        Objects.requireNonNullElse(wish.imageFormat, PublicFormats.imageFormat(wish.bufferFormat));
    if (!PublicFormats.isHardwareBufferFormat(wish.bufferFormat)) {
      throw new UnsupportedOperationException(
          "Invalid hardwareBuffer format specified " + wish.bufferFormat);
    } else if (wish.imageFormat != null && !PublicFormats.isReadable(format)) {
      throw new UnsupportedOperationException("Invalid format specified " + format);
    }
    Checks.argument(wish.width >= 1 && wish.height >= 1, "The image dimensions must be positive");
    Checks.argument(wish.maxImages >= 1, "Maximum outstanding image count must be at least 1");
    Checks.argument(format != ImageFormat.NV21, "NV21 format is not supported");
    context = new ImageReaderContext(wish.width, wish.height, format, wish.maxImages);
    queue = context.queue();
    surface = Surface.of(queue);
    usage = wish.usage;
    dataSpace = Objects.requireNonNullElse(wish.dataSpace, PublicFormats.dataSpace(format));
  }

  public static ImageReader newInstance(int width, int height, int format, int maxImages) {
    return newInstance(
        width, height, format, maxImages, format == ImageFormat.PRIVATE ? 0 : USAGE_CPU_READ_OFTEN);
  }

  public static ImageReader newInstance(
      int width, int height, int format, int maxImages, long usage) {
    return new Builder(width, height)
        .setImageFormat(format)
        .setMaxImages(maxImages)
        .setUsage(usage)
        .build();
  }

  public int getWidth() {
    return queue.wishes().size().width();
  }

  public int getHeight() {
    return queue.wishes().size().height();
  }

  public int getImageFormat() {
    return queue.wishes().format();
  }

  public int getHardwareBufferFormat() {
    return PublicFormats.halFormat(getImageFormat());
  }

  public int getDataSpace() {
    return dataSpace;
  }

  public int getMaxImages() {
    return queue.wishes().maxHeld();
  }

  public long getUsage() {
    return usage;
  }

  public Surface getSurface() {
    return surface;
  }

  /**
   * The listener is called once for each frame, even one that {@link #acquireLatestImage} skipped.
   */
  public void setOnImageAvailableListener(
      @Nullable OnImageAvailableListener newListener, @Nullable Handler handler) {
    if (newListener != null) {
      Handler poster =
          Checks.given(
              Handler.beside(handler), "handler is null but the current thread is not a looper");
      context.setFrameAvailableListener(() -> poster.post(() -> onImageAvailable(newListener)));
    } else {
      context.setFrameAvailableListener(null);
    }
  }

  /**
   * A call that is already posted still comes after the listener is changed, or the reader closed.
   */
  private void onImageAvailable(OnImageAvailableListener listener) {
    Platform platform = Platform.find();
    try (var hop =
        platform == null
            ? null
            : platform.tracer(Layer.API, ImageReader.class).up("onImageAvailable")) {
      listener.onImageAvailable(this);
    }
  }

  /** The oldest image that is waiting, or null. */
  public synchronized @Nullable Image acquireNextImage() {
    if (context.isFull()) {
      throw new IllegalStateException(
          "maxImages ("
              + getMaxImages()
              + ") has already been acquired, call #close before acquiring more.");
    }
    BufferItem item = context.acquire();
    if (item == null) {
      return null;
    }
    var image = new SurfaceImage(this, item);
    acquired.add(image);
    return image;
  }

  /** Skipping an image takes two free slots. With only one, this gives the oldest. */
  public synchronized @Nullable Image acquireLatestImage() {
    Image image = acquireNextImage();
    while (image != null && !context.isFull()) {
      Image next = acquireNextImage();
      if (next == null) {
        break;
      }
      image.close();
      image = next;
    }
    return image;
  }

  public void discardFreeBuffers() {
    context.discardFreeBuffers();
  }

  @Override
  public synchronized void close() {
    setOnImageAvailableListener(null, null);
    surface.release();
    List.copyOf(acquired).forEach(Image::close);
    context.close();
  }

  synchronized void releaseImage(SurfaceImage image, BufferItem item) {
    if (acquired.remove(image)) {
      context.release(item);
    }
  }
}
