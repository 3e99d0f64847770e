package android.media;

import android.graphics.ImageFormat;
import android.os.Handler;
import android.os.Looper;
import android.view.Surface;
import dev.pinhole.fault.Callback;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.trace.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A surface whose frames the app reads. Images that it leaves open or unread stall the camera. */
public class ImageReader implements AutoCloseable {
  private static final long USAGE_CPU_READ_OFTEN = 3;
  private static final int RGBA_8888 = 1;
  private static final int DATASPACE_JFIF = 146931712;
  private static final int MAX_IMAGES = 64;

  public interface OnImageAvailableListener {
    void onImageAvailable(ImageReader reader);
  }

  public static final class Builder {
    private final int width;
    private final int height;
    private int maxImages = 1;
    private int format = RGBA_8888;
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
      format = imageFormat;
      dataSpace = null;
      return this;
    }

    public Builder setDefaultHardwareBufferFormat(int hardwareBufferFormat) {
      format =
          hardwareBufferFormat == StreamFormat.JPEG.halFormat()
              ? ImageFormat.JPEG
              : hardwareBufferFormat;
      return this;
    }

    public Builder setDefaultDataSpace(int dataSpace) {
      this.dataSpace = dataSpace;
      return this;
    }

    public ImageReader build() {
      return new ImageReader(this);
    }
  }

  private final BufferQueue queue;
  private final Surface surface;
  private final long usage;
  private final int dataSpace;
  private final ImageMemory memory = new ImageMemory();
  private final List<SurfaceImage> acquired = new ArrayList<>();
  private volatile @Nullable OnImageAvailableListener listener;

  private ImageReader(Builder wish) {
    Checks.argument(wish.width >= 1 && wish.height >= 1, "The image dimensions must be positive");
    Checks.argument(wish.maxImages >= 1, "Maximum outstanding image count must be at least 1");
    Checks.argument(wish.format != ImageFormat.NV21, "NV21 format is not supported");
    if (wish.maxImages > MAX_IMAGES) {
      throw new RuntimeException(
          "Failed to create native consumer: maxImages is "
              + wish.maxImages
              + ", and may be "
              + MAX_IMAGES
              + " at most");
    }
    queue =
        new BufferQueue(
            new BufferQueue.Wishes(
                BufferQueue.Usage.READER,
                new Size(wish.width, wish.height),
                wish.format,
                wish.maxImages));
    surface = Surface.of(queue);
    usage = wish.usage;
    dataSpace =
        Objects.requireNonNullElse(
            wish.dataSpace,
            wish.format == ImageFormat.JPEG || wish.format == ImageFormat.YUV_420_888
                ? DATASPACE_JFIF
                : 0);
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
    return getImageFormat() == ImageFormat.JPEG ? StreamFormat.JPEG.halFormat() : getImageFormat();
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
      var poster =
          new Handler(
              Checks.given(
                  handler != null ? handler.getLooper() : Looper.myLooper(),
                  "handler is null but the current thread is not a looper"));
      queue.setFrameAvailableListener(frame -> announce(() -> poster.post(this::onImageAvailable)));
    } else {
      queue.setFrameAvailableListener(null);
    }
    listener = newListener;
  }

  private static void announce(Runnable post) {
    Platform platform = Platform.find();
    if (platform == null) {
      post.run();
    } else {
      platform.faults().route(Callback.IMAGE_AVAILABLE, Layer.API, post);
    }
  }

  private void onImageAvailable() {
    OnImageAvailableListener current = listener;
    if (current != null) {
      Platform platform = Platform.find();
      try (var hop =
          platform == null
              ? null
              : platform.tracer(Layer.API, "ImageReader").up("onImageAvailable")) {
        current.onImageAvailable(this);
      }
    }
  }

  /** The oldest image that is waiting, or null. */
  public synchronized @Nullable Image acquireNextImage() {
    if (acquired.size() >= getMaxImages()) {
      throw new IllegalStateException(
          "maxImages ("
              + getMaxImages()
              + ") has already been acquired, call #close before acquiring more.");
    }
    BufferQueue.Frame frame = queue.acquireBuffer();
    if (frame == null) {
      return null;
    }
    if (frame.format().imageFormat() != getImageFormat()
        && getImageFormat() != ImageFormat.PRIVATE) {
      queue.releaseBuffer(frame.buffer());
      throw new UnsupportedOperationException(
          "The producer output buffer format 0x%x doesn't match the ImageReader's configured buffer format 0x%x."
              .formatted(frame.format().halFormat(), getHardwareBufferFormat()));
    }
    var image = new SurfaceImage(this, frame, memory);
    acquired.add(image);
    return image;
  }

  /** Skipping an image takes two free slots. With only one, this gives the oldest. */
  public synchronized @Nullable Image acquireLatestImage() {
    Image image = acquireNextImage();
    while (image != null && acquired.size() < getMaxImages()) {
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
    memory.clear();
  }

  @Override
  public synchronized void close() {
    setOnImageAvailableListener(null, null);
    surface.release();
    queue.abandon();
    List.copyOf(acquired).forEach(Image::close);
    memory.clear();
  }

  /** Returns false if the image was already closed. */
  synchronized boolean releaseImage(SurfaceImage image) {
    boolean held = acquired.remove(image);
    if (held) {
      queue.releaseBuffer(image.buffer());
    }
    return held;
  }
}
