package android.media;

import android.graphics.Rect;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One picture from an {@link ImageReader}. Close it to give its buffer back. */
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

  final void throwIfClosed() {
    if (closed) {
      throw new IllegalStateException("Image is already closed");
    }
  }
}
