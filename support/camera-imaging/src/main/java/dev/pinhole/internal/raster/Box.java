package dev.pinhole.internal.raster;

/** An axis-aligned rectangle, with y pointing down. */
public record Box(double left, double top, double right, double bottom) {
  public static Box around(double x, double y, double width, double height) {
    return new Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public double centerX() {
    return (left + right) / 2;
  }

  public double centerY() {
    return (top + bottom) / 2;
  }

  public boolean contains(double x, double y) {
    return left <= x && x <= right && top <= y && y <= bottom;
  }

  /** The area that two boxes share, over the area that they cover. */
  public double overlap(Box other) {
    double shared =
        Math.max(0, Math.min(right, other.right) - Math.max(left, other.left))
            * Math.max(0, Math.min(bottom, other.bottom) - Math.max(top, other.top));
    return shared == 0
        ? 0
        : shared / (width() * height() + other.width() * other.height() - shared);
  }
}
