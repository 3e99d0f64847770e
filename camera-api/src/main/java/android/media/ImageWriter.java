package android.media;

import android.graphics.Rect;
import android.os.Handler;
import android.os.SystemClock;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.jni.ImageWriterContext;
import dev.pinhole.internal.jni.PublicFormats;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts images into a surface: a reprocessing session's input, or any other. */
public class ImageWriter implements AutoCloseable {
  private static final long USAGE_CPU_WRITE_OFTEN = 0x30;

  public interface OnImageReleasedListener {
    void onImageReleased(ImageWriter writer);
  }

  public static class Builder {
    private final Surface surface;
    private int maxImages = 1;
    private @Nullable Size size;
    private @Nullable Integer format;
    private @Nullable Integer dataSpace;
    private long usage = USAGE_CPU_WRITE_OFTEN;

    public Builder(Surface surface) {
      this.surface = surface;
    }

    public Builder setMaxImages(int maxImages) {
      this.maxImages = maxImages;
      return this;
    }

    public Builder setWidthAndHeight(int width, int height) {
      size = width < 0 || height < 0 ? null : new Size(width, height);
      return this;
    }

    public Builder setImageFormat(int imageFormat) {
      Checks.argument(
          PublicFormats.isPublic(imageFormat), "Invalid imageFormat is specified: " + imageFormat);
      format = imageFormat;
      dataSpace = null;
      return this;
    }

    public Builder setHardwareBufferFormat(int hardwareBufferFormat) {
      format = PublicFormats.imageFormat(hardwareBufferFormat);
      return this;
    }

    public Builder setDataSpace(int dataSpace) {
      this.dataSpace = dataSpace;
      return this;
    }

    public Builder setUsage(long usage) {
      this.usage = usage;
      return this;
    }

    public ImageWriter build() {
      return new ImageWriter(this);
    }
  }

  private final ImageWriterContext context;
  private final int maxImages;
  private final long usage;
  private final int dataSpace;
  private final List<Image> dequeued = new ArrayList<>();
  private volatile @Nullable Runnable announce;
  private volatile @Nullable OnImageReleasedListener listener;

  private ImageWriter(Builder wish) {
    Checks.argument(
        wish.surface != null && wish.maxImages >= 1,
        "Illegal input argument: surface " + wish.surface + ", maxImages: " + wish.maxImages);
    BufferQueue queue =
        Checks.given(Surface.queueIfValid(wish.surface), "The surface has been released");
    context =
        new ImageWriterContext(
            queue,
            wish.size,
            wish.format,
            () -> Optional.ofNullable(announce).ifPresent(Runnable::run));
    maxImages = wish.maxImages;
    usage = wish.usage;
    dataSpace =
        Objects.requireNonNullElse(wish.dataSpace, PublicFormats.dataSpace(context.imageFormat()));
  }

  public static ImageWriter newInstance(Surface surface, int maxImages) {
    return new Builder(surface).setMaxImages(maxImages).build();
  }

  public static ImageWriter newInstance(Surface surface, int maxImages, int format) {
    Checks.argument(PublicFormats.isPublic(format), "Invalid format is specified: " + format);
    return new Builder(surface).setMaxImages(maxImages).setImageFormat(format).build();
  }

  public int getMaxImages() {
    return maxImages;
  }

  public int getWidth() {
    return context.size().width();
  }

  public int getHeight() {
    return context.size().height();
  }

  public int getFormat() {
    return context.imageFormat();
  }

  public int getHardwareBufferFormat() {
    return PublicFormats.halFormat(getFormat());
  }

  public int getDataSpace() {
    return dataSpace;
  }

  public long getUsage() {
    return usage;
  }

  /** Never blocks, as a phone's does while the consumer has all of the images. */
  public synchronized Image dequeueInputImage() {
    if (dequeued.size() >= maxImages) {
      throw new IllegalStateException("Already dequeued max number of Images " + maxImages);
    }

    var image = new WriterSurfaceImage(this, context.dequeue());
    dequeued.add(image);
    return image;
  }

  /** Takes one of its own images or a reader's, and closes it. */
  public void queueInputImage(Image image) {
    Checks.given(image, "image shouldn't be null");
    if (image instanceof WriterSurfaceImage lent && lent.owner == this) {
      if (lent.isClosed()) {
        throw new IllegalStateException("Image from ImageWriter is invalid");
      }
      checkUncropped(image);
      context.queue(lent.planes, lent.getTimestamp(), SystemClock::elapsedRealtimeNanos);
    } else {
      image.throwIfClosed();
      Checks.argument(
          image instanceof SurfaceImage,
          "Only images from ImageReader can be queued to ImageWriter, other image source is not supported yet!");

      checkUncropped(image);
      context.attachAndQueue(((SurfaceImage) image).item, image.getTimestamp());
    }
    image.close();
  }

  private static void checkUncropped(Image image) {
    Rect crop = image.getCropRect();
    ImageWriterContext.checkUncropped(
        crop.width(), crop.height(), image.getWidth(), image.getHeight());
  }

  /** The listener is called each time that the consumer is done with an image. */
  public void setOnImageReleasedListener(
      @Nullable OnImageReleasedListener newListener, @Nullable Handler handler) {
    if (newListener != null) {
      Handler poster =
          Checks.given(
              Handler.beside(handler), "handler is null but the current thread is not a looper");
      announce =
          () ->
              poster.post(
                  () -> Optional.ofNullable(listener).ifPresent(now -> now.onImageReleased(this)));
    } else {
      announce = null;
    }
    listener = newListener;
  }

  @Override
  public synchronized void close() {
    setOnImageReleasedListener(null, null);
    List.copyOf(dequeued).forEach(Image::close);
    context.close();
  }

  synchronized void takeBack(Image image) {
    dequeued.remove(image);
  }
}
