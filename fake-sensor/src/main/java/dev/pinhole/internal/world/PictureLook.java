package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Painter;
import dev.pinhole.internal.raster.Picture;

/** A still picture that holds nothing to find, such as a barcode. */
public record PictureLook(Picture picture) implements Look, Drawing {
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
    painter.picture(picture, aspect());
  }

  @Override
  public Box extent() {
    return new Box(0, 0, 1, aspect());
  }
}
