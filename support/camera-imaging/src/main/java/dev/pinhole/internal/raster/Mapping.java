package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Transform;

/** Turns clockwise about the origin by a right angle or none, scales evenly, then shifts. */
public record Mapping(int degrees, double scale, double shiftX, double shiftY) {
  public Mapping {
    degrees = Math.floorMod(degrees, 360);
  }

  public double x(double x, double y) {
    double turned =
        switch (degrees) {
          case 90 -> -y;
          case 180 -> -x;
          case 270 -> y;
          default -> x;
        };
    return turned * scale + shiftX;
  }

  public double y(double x, double y) {
    double turned =
        switch (degrees) {
          case 90 -> x;
          case 180 -> -y;
          case 270 -> -x;
          default -> y;
        };
    return turned * scale + shiftY;
  }

  /** Maps the x, y pairs among the first {@code length} numbers. */
  void mapInPlace(double[] points, int length) {
    double cosine = degrees == 0 ? scale : degrees == 180 ? -scale : 0;
    double sine = degrees == 90 ? scale : degrees == 270 ? -scale : 0;
    for (int i = 0; i < length; i += 2) {
      double x = points[i];
      double y = points[i + 1];
      points[i] = x * cosine - y * sine + shiftX;
      points[i + 1] = x * sine + y * cosine + shiftY;
    }
  }

  public Box map(Box box) {
    double x0 = x(box.left(), box.top());
    double y0 = y(box.left(), box.top());
    double x1 = x(box.right(), box.bottom());
    double y1 = y(box.right(), box.bottom());
    return new Box(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
  }

  /** This mapping followed by another. */
  public Mapping then(Mapping next) {
    return new Mapping(
        degrees + next.degrees, scale * next.scale, next.x(shiftX, shiftY), next.y(shiftX, shiftY));
  }

  public Mapping shifted(double byX, double byY) {
    return new Mapping(degrees, scale, shiftX + byX, shiftY + byY);
  }

  public Mapping inverse() {
    var back = new Mapping(-degrees, 1 / scale, 0, 0);
    return back.shifted(-back.x(shiftX, shiftY), -back.y(shiftX, shiftY));
  }

  /** Where a box of the view, from -1000 to 1000, is on a screen that runs from 0 to 1. */
  public static Box viewToScreen(Box view, Transform display) {
    int mirror = display.mirrored() ? -1 : 1;
    return new Mapping(display.degrees(), 1 / 2000.0, 0.5, 0.5)
        .map(new Box(mirror * view.left(), view.top(), mirror * view.right(), view.bottom()));
  }
}
