package android.media;

import android.graphics.ImageFormat;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.JpegBlob;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.imaging.YuvPacking;
import dev.pinhole.internal.raster.Plane;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An image that a camera made. Its pixels are drawn when its planes are first asked for. */
final class SurfaceImage extends Image {
  private final ImageReader owner;
  private final BufferQueue.Frame frame;
  private final ImageMemory pool;
  private final @Nullable Platform platform = Platform.find();
  private long timestamp;
  private @Nullable ByteBuffer memory;
  private @Nullable List<SurfacePlane> planes;

  SurfaceImage(ImageReader owner, BufferQueue.Frame frame, ImageMemory pool) {
    this.owner = owner;
    this.frame = frame;
    this.pool = pool;
    this.timestamp = frame.timestamp();
    setDataSpace(owner.getDataSpace());
    if (platform != null) {
      platform.openResources().opened(this, "An Image is still open: call close()");
    }
  }

  @Override
  public int getFormat() {
    throwIfClosed();
    return owner.getImageFormat();
  }

  @Override
  public int getWidth() {
    return getFormat() == ImageFormat.JPEG ? owner.getWidth() : frame.buffer().size().width();
  }

  @Override
  public int getHeight() {
    return getFormat() == ImageFormat.JPEG ? owner.getHeight() : frame.buffer().size().height();
  }

  @Override
  public long getTimestamp() {
    throwIfClosed();
    return timestamp;
  }

  @Override
  public void setTimestamp(long newTimestamp) {
    throwIfClosed();
    timestamp = newTimestamp;
  }

  @Override
  public synchronized Plane[] getPlanes() {
    throwIfClosed();
    if (planes == null) {
      planes =
          getFormat() == ImageFormat.PRIVATE
              ? List.of()
              : frame.format() == StreamFormat.YUV_420_888 ? yuvPlanes() : List.of(bytePlane());
    }
    return planes.toArray(new Plane[0]);
  }

  private List<SurfacePlane> yuvPlanes() {
    var packing = new YuvPacking(frame.buffer().size(), frame.layout());
    ByteBuffer all = pool.take(packing.byteCount());
    memory = all;
    frame.pixels().lend(image -> packing.write(image, all));
    return packing.planes().stream()
        .map(
            span ->
                new SurfacePlane(
                    all.slice(span.offset(), span.length()), span.rowStride(), span.pixelStride()))
        .toList();
  }

  private SurfacePlane bytePlane() {
    byte[] bytes = Objects.requireNonNull(frame.bytes()).get();
    boolean jpeg = frame.format() == StreamFormat.JPEG;
    int length = jpeg ? JpegBlob.lengthOf(bytes) : bytes.length;
    return new SurfacePlane(
        ByteBuffer.allocateDirect(length).put(0, bytes, 0, length),
        jpeg ? 0 : 2 * getWidth(),
        jpeg ? 0 : 2);
  }

  @Override
  public void close() {
    if (owner.releaseImage(this)) {
      invalidate();
    }
  }

  /** A buffer that the app has kept is emptied, so that reading it fails. */
  private synchronized void invalidate() {
    markClosed();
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

  GraphicBuffer buffer() {
    return frame.buffer();
  }

  private final class SurfacePlane extends Plane {
    private final ByteBuffer buffer;
    private final int rowStride;
    private final int pixelStride;

    SurfacePlane(ByteBuffer buffer, int rowStride, int pixelStride) {
      this.buffer = buffer.order(ByteOrder.nativeOrder());
      this.rowStride = rowStride;
      this.pixelStride = pixelStride;
    }

    @Override
    public int getRowStride() {
      throwIfClosed();
      return rowStride;
    }

    @Override
    public int getPixelStride() {
      throwIfClosed();
      return pixelStride;
    }

    @Override
    public ByteBuffer getBuffer() {
      throwIfClosed();
      return buffer;
    }
  }
}
