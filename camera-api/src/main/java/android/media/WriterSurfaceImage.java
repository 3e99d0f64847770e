package android.media;

import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.jni.ImageWriterContext;
import java.util.List;

/** An image that a writer has lent to the app, to be filled and queued. */
final class WriterSurfaceImage extends Image {

  final ImageWriter owner;
  final List<BufferItem.Plane> planes;

  private long timestamp = ImageWriterContext.UNSTAMPED;

  WriterSurfaceImage(ImageWriter owner, List<BufferItem.Plane> planes) {
    this.owner = owner;
    this.planes = planes;
    setDataSpace(owner.getDataSpace());
  }

  @Override
  public int getFormat() {
    throwIfClosed();
    return owner.getFormat();
  }

  @Override
  public int getWidth() {
    throwIfClosed();
    return owner.getWidth();
  }

  @Override
  public int getHeight() {
    throwIfClosed();
    return owner.getHeight();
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
  public Plane[] getPlanes() {
    throwIfClosed();
    return planes.stream().map(plane -> new SurfacePlane(this, plane)).toArray(Plane[]::new);
  }

  @Override
  public void close() {
    markClosed();
    owner.takeBack(this);
  }
}
