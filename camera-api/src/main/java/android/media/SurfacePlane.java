package android.media;

import dev.pinhole.internal.jni.BufferItem;
import java.nio.ByteBuffer;

/** A plane of a reader's or a writer's image, which can be used until that is closed. */
final class SurfacePlane extends Image.Plane {
  private final Image image;
  private final BufferItem.Plane plane;

  SurfacePlane(Image image, BufferItem.Plane plane) {
    this.image = image;
    this.plane = plane;
  }

  @Override
  public int getRowStride() {
    image.throwIfClosed();
    return plane.rowStride();
  }

  @Override
  public int getPixelStride() {
    image.throwIfClosed();
    return plane.pixelStride();
  }

  @Override
  public ByteBuffer getBuffer() {
    image.throwIfClosed();
    return plane.buffer();
  }
}
