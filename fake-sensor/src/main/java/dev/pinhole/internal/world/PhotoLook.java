package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Painter;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.vision.FoundFace;
import java.util.List;

/** A still picture of the user's. */
public final class PhotoLook implements Look, Footage {
  private final PictureLook picture;
  private final FaceMemory memory = new FaceMemory();

  public PhotoLook(Picture picture) {
    this.picture = new PictureLook(picture);
  }

  @Override
  public double aspect() {
    return picture.aspect();
  }

  @Override
  public Drawing at(long nanos) {
    return this;
  }

  @Override
  public void paint(Painter painter) {
    picture.paint(painter);
  }

  @Override
  public Box extent() {
    return picture.extent();
  }

  @Override
  public List<FoundFace> faces() {
    return memory.facesIn(this, 0, true);
  }
}
