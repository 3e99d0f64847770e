package dev.pinhole.internal.vision;

import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.raster.Painter;
import dev.pinhole.internal.raster.Tone;
import dev.pinhole.internal.raster.YuvPlanes;

/** Draws a drawing at the size that it is looked at. */
final class Views {
  /** So that a panorama has no more than this many times the width of a square. */
  private static final double LONGEST = 2.5;

  private Views() {}

  /** The pixels to a drawing's unit, for it to have about the area of a square. */
  static double scaleFor(Drawing drawing, int side) {
    double height = drawing.extent().height();
    return Math.min(side / Math.sqrt(height), LONGEST * side / Math.max(1, height));
  }

  /** At the top left of a black canvas whose sides are multiples of {@code step}. */
  static YuvPlanes draw(Drawing drawing, double scale, int step) {
    YuvPlanes canvas =
        YuvPlanes.yuv420(roundUp(scale, step), roundUp(scale * drawing.extent().height(), step));
    var painter = new Painter(canvas, new Mapping(0, scale, 0, 0), Tone.NEUTRAL);
    painter.clear(0);
    drawing.paint(painter);
    return canvas;
  }

  private static int roundUp(double length, int step) {
    return Math.max(1, (int) Math.ceil((length - 0.5) / step)) * step;
  }
}
