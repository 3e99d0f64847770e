package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Painter;

/** Eight full-strength colour bars across the stage. They run on beyond it on every side. */
public record BarsLook() implements SquareLook {
  private static final int[] COLORS = {
    0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x000000
  };
  private static final double FAR = 4;

  @Override
  public void paint(Painter painter) {
    for (int bar = 0; bar < COLORS.length; bar++) {
      double left = bar == 0 ? -FAR : (double) bar / COLORS.length;
      double right = bar == COLORS.length - 1 ? FAR : (bar + 1.0) / COLORS.length;
      painter.tile(new Box(left, -FAR, right, FAR), COLORS[bar]);
    }
  }
}
