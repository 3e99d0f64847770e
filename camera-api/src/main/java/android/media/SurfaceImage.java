package android.media;

import android.graphics.ImageFormat;
import dev.pinhole.internal.jni.BufferItem;
import dev.pinhole.internal.raster.Plane;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An image that a reader has acquired. Its pixels are drawn when its planes are first asked for.
 */
final class SurfaceImage extends Image {
  private final ImageReader owner;
  final BufferItem item;
  private long timestamp;
  private Plane @Nullable [] planes;

  SurfaceImage(ImageReader owner, BufferItem item) {
    this.owner = owner;
    this.item = item;
    this.timestamp = item.frame().timestamp();
  }

  @Override
  public int getFormat() {
    throwIfClosed();
    return owner.getImageFormat();
  }

  @Override
  public int getWidth() {
    return getFormat() == ImageFormat.JPEG
        ? owner.getWidth()
        : item.frame().buffer().size().width();
  }

  @Override
  public int getHeight() {
    return getFormat() == ImageFormat.JPEG
        ? owner.getHeight()
        : item.frame().buffer().size().height();
  }

  @Override
  public int getDataSpace() {
    throwIfClosed();
    return owner.getDataSpace();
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
      List<BufferItem.Plane> own = getFormat() == ImageFormat.PRIVATE ? List.of() : item.planes();
      planes = new Plane[own.size()];
      Arrays.setAll(planes, i -> new SurfacePlane(this, own.get(i)));
    }
    return planes.clone();
  }

  @Override
  public void close() {
    markClosed();
    owner.releaseImage(this, item);
  }
}
