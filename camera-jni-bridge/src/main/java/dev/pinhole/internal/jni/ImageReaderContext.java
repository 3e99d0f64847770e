package dev.pinhole.internal.jni;

import dev.pinhole.fault.Callback;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.trace.Layer;
import org.jspecify.annotations.Nullable;

/** {@code JNIImageReaderContext} in android_media_ImageReader.cpp. Safe on any thread. */
public final class ImageReaderContext {
  private static final int MAX_IMAGES = 64;

  private final BufferQueue queue;
  private final ImageMemory memory = new ImageMemory();
  private int acquired;

  public ImageReaderContext(int width, int height, int imageFormat, int maxImages) {
    if (maxImages > MAX_IMAGES) {
      throw new RuntimeException(
          "Failed to create native consumer: maxImages is "
              + maxImages
              + ", and may be "
              + MAX_IMAGES
              + " at most");
    }
    queue =
        new BufferQueue(
            new BufferQueue.Wishes(
                BufferQueue.Usage.READER, new Size(width, height), imageFormat, maxImages));
  }

  public BufferQueue queue() {
    return queue;
  }

  /** The listener runs inside the stack, so it must only pass the news on. */
  public void setFrameAvailableListener(@Nullable Runnable listener) {
    queue.setFrameAvailableListener(listener == null ? null : frame -> onFrameAvailable(listener));
  }

  private static void onFrameAvailable(Runnable listener) {
    Platform platform = Platform.find();
    if (platform == null) {
      listener.run();
    } else {
      platform.faults().route(Callback.IMAGE_AVAILABLE, Layer.API, listener);
    }
  }

  /** Whether the app holds as many images as it may. */
  public synchronized boolean isFull() {
    return acquired >= queue.wishes().maxHeld();
  }

  /** {@code ImageReader_imageSetup}: the oldest image that is waiting, or null. */
  public synchronized @Nullable BufferItem acquire() {
    BufferQueue.Frame frame = queue.acquireBuffer();
    if (frame == null) {
      return null;
    }
    int format = queue.wishes().format();
    if (frame.format().imageFormat() != format && format != StreamFormat.PRIVATE.imageFormat()) {
      queue.releaseBuffer(frame.buffer());
      throw new UnsupportedOperationException(
          "The producer output buffer format 0x%x doesn't match the ImageReader's configured buffer format 0x%x."
              .formatted(frame.format().halFormat(), PublicFormats.halFormat(format)));
    }
    acquired++;
    return new BufferItem(frame, memory);
  }

  public synchronized void release(BufferItem image) {
    acquired--;
    queue.releaseBuffer(image.frame().buffer());
    image.invalidate();
  }

  public void discardFreeBuffers() {
    memory.clear();
  }

  public void close() {
    queue.setFrameAvailableListener(null);
    queue.abandon();
    memory.clear();
  }
}
