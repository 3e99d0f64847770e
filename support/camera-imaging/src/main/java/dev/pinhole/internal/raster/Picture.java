package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Transform;

/**
 * A decoded picture: its samples as they are stored, and the turn that makes them upright.
 *
 * @param aspect its upright height when its width is 1
 * @param lasting whether it will be drawn again and again, and its samples never change
 */
public record Picture(YuvPlanes planes, Transform upright, double aspect, boolean lasting) {
  public Picture(YuvPlanes planes) {
    this(planes, Transform.NONE, (double) planes.y().height / planes.y().width, false);
  }

  /** Takes how many times wider than high each stored sample is. */
  public static Picture of(YuvPlanes planes, Transform upright, double pixelShape) {
    double stored = planes.y().height / (planes.y().width * pixelShape);
    return new Picture(planes, upright, upright.degrees() % 180 == 0 ? stored : 1 / stored, false);
  }

  public Picture toLasting() {
    return new Picture(planes, upright, aspect, true);
  }

  /** One of its planes, to be turned and stretched over a box. A smaller copy may do as well. */
  Plane toDraw(Plane plane, Transform turn, Box box) {
    boolean sideways = turn.degrees() % 180 != 0;
    double step =
        Math.min(
            plane.width / (sideways ? box.height() : box.width()),
            plane.height / (sideways ? box.width() : box.height()));
    return lasting && step >= 2 && plane.width > 1 && plane.height > 1
        ? toDraw(plane.half(), turn, box)
        : plane;
  }
}
