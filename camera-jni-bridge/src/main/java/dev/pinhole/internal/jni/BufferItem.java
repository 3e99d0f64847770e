package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.JpegBlob;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.imaging.YuvPacking;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The native half of an {@code Image}. Its pixels are drawn when its planes are first asked for.
 */
public final class BufferItem {
  public record Plane(ByteBuffer buffer, int rowStride, int pixelStride) {
    public Plane {
      buffer.order(ByteOrder.nativeOrder());
    }
  }

  private final BufferQueue.Frame frame;
  private final ImageMemory pool;
  private final @Nullable Platform platform = Platform.find();
  private @Nullable ByteBuffer memory;
  private @Nullable List<Plane> planes;

  BufferItem(BufferQueue.Frame frame, ImageMemory pool) {
    this.frame = frame;
    this.pool = pool;
    if (platform != null) {
      platform.openResources().opened(this, "An Image is still open: call close()");
    }
  }

  public BufferQueue.Frame frame() {
    return frame;
  }

  public synchronized List<Plane> planes() {
    if (planes == null) {
      planes = frame.format() == StreamFormat.YUV_420_888 ? yuvPlanes() : List.of(bytePlane());
    }
    return planes;
  }

  /** Whether the app has had the planes, and so may have changed them. */
  synchronized boolean wasRead() {
    return planes != null;
  }

  private List<Plane> yuvPlanes() {
    var packing = new YuvPacking(frame.buffer().size(), frame.layout());
    ByteBuffer all = pool.take(packing.byteCount());
    memory = all;
    frame.pixels().lend(image -> packing.write(image, all));
    List<Plane> slices = new ArrayList<>(3);
    for (YuvPacking.PlaneSpan span : packing.planes()) {
      slices.add(
          new Plane(all.slice(span.offset(), span.length()), span.rowStride(), span.pixelStride()));
    }
    return slices;
  }

  private Plane bytePlane() {
    byte[] bytes = Objects.requireNonNull(frame.bytes()).get();
    int length = frame.format() == StreamFormat.JPEG ? JpegBlob.lengthOf(bytes) : bytes.length;
    int width = frame.buffer().size().width();
    int pixelStride =
        switch (frame.format()) {
          case RAW_SENSOR -> 2;
          case RGBA_8888 -> 4;
          default -> 0;
        };
    return new Plane(
        ByteBuffer.allocateDirect(length).put(0, bytes, 0, length),
        frame.format().isRaw() ? Bayer.rowStride(frame.format(), width) : pixelStride * width,
        pixelStride);
  }

  /** A buffer that the app has kept is emptied, so that reading it fails. */
  synchronized void invalidate() {
    if (platform != null) {
      platform.openResources().closed(this);
    }
    if (planes != null) {
      planes.forEach(plane -> plane.buffer.limit(0));
    }
    if (memory != null) {
      pool.giveBack(memory);
    }
  }
}
