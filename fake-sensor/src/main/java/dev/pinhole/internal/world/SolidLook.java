package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Painter;

/** A backdrop of one colour. */
public record SolidLook(int rgb) implements SquareLook {
  @Override
  public void paint(Painter painter) {
    painter.clear(rgb);
  }
}
