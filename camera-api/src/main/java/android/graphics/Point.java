package android.graphics;

import org.jspecify.annotations.Nullable;

/** Two integer coordinates. */
public class Point {
  public int x;
  public int y;

  public Point() {}

  public Point(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public Point(Point src) {
    this(src.x, src.y);
  }

  public void set(int x, int y) {
    this.x = x;
    this.y = y;
  }

  public final void negate() {
    x = -x;
    y = -y;
  }

  public final void offset(int dx, int dy) {
    x += dx;
    y += dy;
  }

  public final boolean equals(int x, int y) {
    return this.x == x && this.y == y;
  }

  public int describeContents() {
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object o) {
    return o instanceof Point other && equals(other.x, other.y);
  }

  @Override
  public int hashCode() {
    return 31 * x + y;
  }

  @Override
  public String toString() {
    return "Point(" + x + ", " + y + ")";
  }
}
