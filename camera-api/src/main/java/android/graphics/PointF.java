package android.graphics;

import org.jspecify.annotations.Nullable;

/** Two float coordinates. */
public class PointF {
  public float x;
  public float y;

  public PointF() {}

  public PointF(float x, float y) {
    this.x = x;
    this.y = y;
  }

  public PointF(Point p) {
    this((float) p.x, (float) p.y);
  }

  public PointF(PointF p) {
    this(p.x, p.y);
  }

  public static float length(float x, float y) {
    return (float) Math.hypot(x, y);
  }

  public final float length() {
    return length(x, y);
  }

  public final void set(float x, float y) {
    this.x = x;
    this.y = y;
  }

  public final void set(PointF p) {
    set(p.x, p.y);
  }

  public final void negate() {
    set(-x, -y);
  }

  public final void offset(float dx, float dy) {
    set(x + dx, y + dy);
  }

  public final boolean equals(float x, float y) {
    return this.x == x && this.y == y;
  }

  public int describeContents() {
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object o) {
    return o instanceof PointF other
        && Float.compare(x, other.x) == 0
        && Float.compare(y, other.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Float.hashCode(x) + Float.hashCode(y);
  }

  @Override
  public String toString() {
    return "PointF(" + x + ", " + y + ")";
  }
}
