package dev.pinhole.internal.raster;

/** Whole pixels of a plane. The right and bottom edges are outside it. */
public record Region(int left, int top, int right, int bottom) {
  /** The part of a plane that a box covers, with each edge at the nearest even pixel. */
  static Region nearestEven(Box box, Plane plane) {
    return new Region(
        even(box.left(), plane.width),
        even(box.top(), plane.height),
        even(box.right(), plane.width),
        even(box.bottom(), plane.height));
  }

  private static int even(double edge, int limit) {
    return (int) Math.max(0, Math.min(limit, 2 * Math.rint(edge / 2)));
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  boolean isEmpty() {
    return width() <= 0 || height() <= 0;
  }

  /** The same region in a 4:2:0 image's chroma planes. */
  Region halved() {
    return new Region(left / 2, top / 2, right / 2, bottom / 2);
  }

  public boolean overlaps(Region other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  public Region union(Region other) {
    return new Region(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }
}
