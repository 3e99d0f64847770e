package android.graphics;

import android.os.Parcel;
import android.os.Parcelable;
import dev.pinhole.internal.api.ParcelCreator;
import org.jspecify.annotations.Nullable;

/** Two integer coordinates. */
public class Point implements Parcelable {
  public static final Parcelable.Creator<Point> CREATOR =
      new ParcelCreator<>(Point.class) {
        @Override
        public Point createFromParcel(Parcel in) {
          var value = new Point();
          value.readFromParcel(in);
          return value;
        }
      };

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

  public void negate() {
    x = -x;
    y = -y;
  }

  public void offset(int dx, int dy) {
    x += dx;
    y += dy;
  }

  public boolean equals(int x, int y) {
    return this.x == x && this.y == y;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeInt(x);
    out.writeInt(y);
  }

  public void readFromParcel(Parcel in) {
    x = in.readInt();
    y = in.readInt();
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
