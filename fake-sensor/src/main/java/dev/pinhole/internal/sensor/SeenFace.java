package dev.pinhole.internal.sensor;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.world.Expression;
import dev.pinhole.internal.world.Placed;

/** A face in one frame. Its box is in the stream's pixels, and may overhang the edges. */
public record SeenFace(Placed placed, Expression expression, Mapping toPixels, int score) {
  public Box box() {
    return toPixels.map(placed.box());
  }
}
