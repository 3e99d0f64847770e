package android.graphics;

import android.os.Parcel;
import android.os.Parcelable;
import dev.pinhole.internal.api.ParcelCreator;
import org.jspecify.annotations.Nullable;

/** Two float coordinates. */
public class PointF implements Parcelable {
  public static final Parcelable.Creator<PointF> CREATOR =
      new ParcelCreator<>(PointF.class) {
        @Override
        public PointF createFromParcel(Parcel in) {
          var value = new PointF();
          value.readFromParcel(in);
          return value;
        }
      };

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

  public float length() {
    return length(x, y);
  }

  public void set(float x, float y) {
    this.x = x;
    this.y = y;
  }

  public void set(PointF p) {
    set(p.x, p.y);
  }

  public void negate() {
    set(-x, -y);
  }

  public void offset(float dx, float dy) {
    set(x + dx, y + dy);
  }

  public boolean equals(float x, float y) {
    return this.x == x && this.y == y;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeFloat(x);
    out.writeFloat(y);
  }

  public void readFromParcel(Parcel in) {
    x = in.readFloat();
    y = in.readFloat();
  }

  @Override
  public boolean equals(@Nullable Object o) {
    return o instanceof PointF other
        && Float.compare(x, other.x) == 0
        && Float.compare(y, other.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * RectF.bits(x) + RectF.bits(y);
  }

  @Override
  public String toString() {
    return "PointF(" + x + ", " + y + ")";
  }
}
