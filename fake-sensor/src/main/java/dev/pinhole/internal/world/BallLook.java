package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Painter;

/** A ball with a highlight. */
public record BallLook(int rgb) implements SquareLook {
  @Override
  public void paint(Painter painter) {
    painter.ellipse(0.5, 0.5, 0.5, 0.5, Colors.mix(rgb, 0x000000, 0.18));
    painter.ellipse(0.46, 0.46, 0.44, 0.44, rgb);
    painter.ellipse(0.33, 0.3, 0.11, 0.09, Colors.mix(rgb, 0xFFFFFF, 0.65));
  }

  @Override
  public boolean covers(double x, double y) {
    return (x - 0.5) * (x - 0.5) + (y - 0.5) * (y - 0.5) <= 0.25;
  }
}
