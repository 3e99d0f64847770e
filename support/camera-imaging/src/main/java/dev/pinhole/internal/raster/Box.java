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
}
