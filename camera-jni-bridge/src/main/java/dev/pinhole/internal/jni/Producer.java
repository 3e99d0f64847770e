package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.StoredPixels;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The app's end of a surface. Each method posts one buffer, which the consumer can take at once,
 * and throws a {@link StatusException} if the surface is abandoned.
 */
public record Producer(BufferQueue queue, boolean droppable) {
  /** One that draws: a slow reader misses some of its frames. It misses none of a writer's. */
  public Producer(BufferQueue queue) {
    this(queue, true);
  }

  public void postRgba(byte[] bytes, Size size, long timestamp) {
    post(Rgba.toPixels(bytes, size), () -> bytes, StreamFormat.RGBA_8888, size, timestamp);
  }

  /** What OpenGL has drawn. */
  public void postDrawn(Pixels pixels, Size size, long timestamp) {
    post(pixels, () -> Rgba.of(pixels, size), StreamFormat.RGBA_8888, size, timestamp);
  }

  public void postJpeg(byte[] jpeg, Size size, long timestamp) {
    Pixels none =
        StoredPixels.of(
            size,
            () -> {
              throw new UnsupportedOperationException(
                  "A JPEG can only be posted to an ImageReader.");
            });
    post(none, () -> jpeg, StreamFormat.JPEG, size, timestamp);
  }

  public void post(
      Pixels pixels,
      @Nullable Supplier<byte[]> bytes,
      StreamFormat format,
      Size size,
      long timestamp) {
    Platform platform = Platform.find();
    try (var stack = platform == null ? null : platform.scheduler().enterStack()) {
      queue.queueOwn(pixels, bytes, format, size, timestamp, droppable);
    }
  }
}
