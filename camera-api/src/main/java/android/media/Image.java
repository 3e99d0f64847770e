package android.media;

import android.graphics.Rect;
import android.hardware.HardwareBuffer;
import android.hardware.SyncFence;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One picture from an {@link ImageReader} or an {@link ImageWriter}. Close it to give its buffer
 * back.
 */
public abstract class Image implements AutoCloseable {
  /** One colour plane. A sample lies at row × rowStride + column × pixelStride. */
  public abstract static class Plane {
    protected Plane() {}

    public abstract int getRowStride();

    public abstract int getPixelStride();

    public abstract ByteBuffer getBuffer();
  }

  private @Nullable Rect cropRect;
  private int dataSpace;
  private volatile boolean closed;

  protected Image() {}

  public abstract int getFormat();

  public abstract int getWidth();

  public abstract int getHeight();

  public abstract long getTimestamp();

  public abstract Plane[] getPlanes();

  @Override
  public abstract void close();

  public void setTimestamp(long timestamp) {
    throwIfClosed();
  }

  public int getDataSpace() {
    throwIfClosed();
    return dataSpace;
  }

  public void setDataSpace(int dataSpace) {
    throwIfClosed();
    this.dataSpace = dataSpace;
  }

  /** Null, which says that this image has no such buffer to offer. */
  public @Nullable HardwareBuffer getHardwareBuffer() {
    throwIfClosed();
    return null;
  }

  /** Always throws, since only the system can make a fence. The pixels are always ready. */
  @SuppressWarnings("DoNotCallSuggester")
  public SyncFence getFence() throws IOException {
    throw new IOException("Pinhole has no SyncFence. An image is ready as soon as it is acquired.");
  }

  /** Has no effect on an image from a reader, as on a phone. */
  public void setFence(SyncFence fence) throws IOException {
    throwIfClosed();
  }

  public Rect getCropRect() {
    throwIfClosed();
    return cropRect == null ? new Rect(0, 0, getWidth(), getHeight()) : new Rect(cropRect);
  }

  public void setCropRect(@Nullable Rect crop) {
    throwIfClosed();
    Rect inside = crop == null ? null : new Rect(crop);
    if (inside != null && !inside.intersect(0, 0, getWidth(), getHeight())) {
      inside.setEmpty();
    }
    cropRect = inside;
  }

  final void markClosed() {
    closed = true;
  }

  final boolean isClosed() {
    return closed;
  }

  final void throwIfClosed() {
    if (closed) {
      throw new IllegalStateException("Image is already closed");
    }
  }
}
