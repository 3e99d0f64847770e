package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** {@code JNIImageWriterContext} in android_media_ImageWriter.cpp. Safe on any thread. */
public final class ImageWriterContext {
  /** The timestamp of an image that the app has not stamped, in Google's class too. */
  public static final long UNSTAMPED = Long.MIN_VALUE;

  private static final int ROOM_FOR_EXIF = 1 << 16;

  private final BufferQueue queue;
  private final Producer producer;
  private final Size size;
  private final int format;
  private volatile boolean closed;

  /**
   * Claims the surface.
   *
   * @param size null for the surface's own
   * @param imageFormat null for the surface's own
   * @param onReleased runs inside the stack when the consumer is done with an image, so it must
   *     only pass the news on
   */
  public ImageWriterContext(
      BufferQueue queue, @Nullable Size size, @Nullable Integer imageFormat, Runnable onReleased) {
    try {
      queue.connect(this);
    } catch (StatusException refusal) {
      throw queue.isAbandoned()
          ? abandoned(refusal)
          : new RuntimeException("Failed to connect to native window", refusal);
    }
    this.queue = queue;
    this.producer = new Producer(queue, /* droppable= */ false);
    this.size = Objects.requireNonNullElse(size, queue.wishes().size());
    this.format = Objects.requireNonNullElse(imageFormat, queue.wishes().format());
    queue.setBufferReleasedListener(
        () -> {
          if (!queue.isAbandoned()) {
            onReleased.run();
          }
        });
  }

  public Size size() {
    return size;
  }

  public int imageFormat() {
    return format;
  }

  /** {@code ImageWriter_dequeueImage}: new memory for the app to fill. */
  public List<BufferItem.Plane> dequeue() {
    checkOpen();
    if (queue.isAbandoned()) {
      throw abandoned(null);
    }
    int width = size.width();
    int area = (int) size.area();
    if (format == StreamFormat.YUV_420_888.imageFormat()) {
      return List.of(
          plane(area, width, 1), plane(area / 4, width / 2, 1), plane(area / 4, width / 2, 1));
    } else if (format == StreamFormat.RGBA_8888.imageFormat()) {
      return List.of(plane(4 * area, 4 * width, 4));
    } else if (format == StreamFormat.JPEG.imageFormat()) {
      return List.of(plane(2 * area + ROOM_FOR_EXIF, 0, 0));
    }
    throw new UnsupportedOperationException(
        "Pinhole's ImageWriter lends YUV_420_888, RGBA_8888 and JPEG images, not format 0x"
            + Integer.toHexString(format)
            + ". Pass an ImageReader's image to queueInputImage instead.");
  }

  private static BufferItem.Plane plane(int bytes, int rowStride, int pixelStride) {
    return new BufferItem.Plane(ByteBuffer.allocateDirect(bytes), rowStride, pixelStride);
  }

  /** Refuses an image with a crop, which no consumer here would apply. An empty crop is none. */
  public static void checkUncropped(int cropWidth, int cropHeight, int width, int height) {
    if (cropWidth > 0 && cropHeight > 0 && (cropWidth < width || cropHeight < height)) {
      throw new UnsupportedOperationException(
          "Pinhole's ImageWriter cannot pass on a crop of %s from %s. Queue the image with none."
              .formatted(new Size(cropWidth, cropHeight), new Size(width, height)));
    }
  }

  /** {@code ImageWriter_queueImage}. An unstamped image takes its time from the clock. */
  public void queue(List<BufferItem.Plane> planes, long timestamp, LongSupplier clock) {
    long time = timestamp == UNSTAMPED ? clock.getAsLong() : timestamp;
    post(() -> copy(planes, format, size, time));
  }

  /**
   * {@code ImageWriter_attachAndQueueImage}: a reader's image, with any change that the app has
   * made to its planes.
   */
  public void attachAndQueue(BufferItem item, long timestamp) {
    BufferQueue.Frame frame = item.frame();
    boolean opaque = format == StreamFormat.PRIVATE.imageFormat();
    if ((frame.format() == StreamFormat.PRIVATE) != opaque
        && queue.wishes().usage() == BufferQueue.Usage.READER) {
      throw new IllegalStateException(
          "Trying to attach an opaque image into a non-opaque ImageWriter, or vice versa");
    }
    Size itsSize = frame.buffer().size();
    post(
        item.wasRead() && !frame.format().isRaw()
            ? () -> copy(item.planes(), frame.format().imageFormat(), itsSize, timestamp)
            : () ->
                producer.post(frame.pixels(), frame.bytes(), frame.format(), itsSize, timestamp));
  }

  private void copy(
      List<BufferItem.Plane> planes, int imageFormat, Size imageSize, long timestamp) {
    List<Samples> samples =
        planes.stream()
            .map(plane -> new Samples(plane.buffer(), plane.rowStride(), plane.pixelStride()))
            .toList();
    if (imageFormat == StreamFormat.YUV_420_888.imageFormat()) {
      producer.post(
          Samples.toPixels(imageSize, samples.get(0), samples.get(1), samples.get(2)),
          null,
          StreamFormat.YUV_420_888,
          imageSize,
          timestamp);
      return;
    }
    byte[] bytes = new byte[samples.get(0).buffer().capacity()];
    samples.get(0).buffer().get(bytes);
    if (imageFormat == StreamFormat.JPEG.imageFormat()) {
      producer.postJpeg(bytes, imageSize, timestamp);
    } else {
      producer.postRgba(bytes, imageSize, timestamp);
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("ImageWriterContext is not initialized");
    }
  }

  private void post(Runnable posting) {
    checkOpen();
    try {
      posting.run();
    } catch (StatusException gone) {
      throw abandoned(gone);
    }
  }

  private static IllegalStateException abandoned(@Nullable StatusException cause) {
    return new IllegalStateException("Surface has been abandoned", cause);
  }

  public void close() {
    closed = true;
    queue.disconnect(this);
  }
}
