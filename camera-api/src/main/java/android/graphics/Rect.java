package android.graphics;

import android.os.Parcel;
import android.os.Parcelable;
import dev.pinhole.internal.api.ParcelCreator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle with integer edges. It holds its left and top edges, but not its right and bottom
 * ones.
 */
public class Rect implements Parcelable {
  public static final Parcelable.Creator<Rect> CREATOR =
      new ParcelCreator<>(Rect.class) {
        @Override
        public Rect createFromParcel(Parcel in) {
          var value = new Rect();
          value.readFromParcel(in);
          return value;
        }
      };

  public int left;
  public int top;
  public int right;
  public int bottom;

  public Rect() {}

  public Rect(int left, int top, int right, int bottom) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  /** Null gives an empty rectangle. */
  public Rect(@Nullable Rect r) {
    if (r != null) {
      set(r);
    }
  }

  public boolean isEmpty() {
    return left >= right || top >= bottom;
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public int centerX() {
    return (left + right) >> 1;
  }

  public int centerY() {
    return (top + bottom) >> 1;
  }

  public float exactCenterX() {
    return (left + right) * 0.5f;
  }

  public float exactCenterY() {
    return (top + bottom) * 0.5f;
  }

  public void setEmpty() {
    set(0, 0, 0, 0);
  }

  public void set(int left, int top, int right, int bottom) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  public void set(Rect src) {
    set(src.left, src.top, src.right, src.bottom);
  }

  public void offset(int dx, int dy) {
    set(left + dx, top + dy, right + dx, bottom + dy);
  }

  public void offsetTo(int newLeft, int newTop) {
    set(newLeft, newTop, right + (newLeft - left), bottom + (newTop - top));
  }

  public void inset(int dx, int dy) {
    set(left + dx, top + dy, right - dx, bottom - dy);
  }

  public void inset(Insets insets) {
    inset(insets.left, insets.top, insets.right, insets.bottom);
  }

  public void inset(int left, int top, int right, int bottom) {
    set(this.left + left, this.top + top, this.right - right, this.bottom - bottom);
  }

  public boolean contains(int x, int y) {
    return left <= x && x < right && top <= y && y < bottom;
  }

  public boolean contains(int left, int top, int right, int bottom) {
    return !isEmpty()
        && this.left <= left
        && this.top <= top
        && right <= this.right
        && bottom <= this.bottom;
  }

  public boolean contains(Rect r) {
    return !isEmpty() && contains(r.left, r.top, r.right, r.bottom);
  }

  public boolean intersects(int left, int top, int right, int bottom) {
    return this.left < right && left < this.right && this.top < bottom && top < this.bottom;
  }

  public static boolean intersects(Rect a, Rect b) {
    return a.intersects(b.left, b.top, b.right, b.bottom);
  }

  /** Leaves this rectangle as it is if the two do not overlap. */
  public boolean intersect(int left, int top, int right, int bottom) {
    return setIntersect(this, new Rect(left, top, right, bottom));
  }

  public boolean intersect(Rect r) {
    return setIntersect(this, r);
  }

  public boolean setIntersect(Rect a, Rect b) {
    boolean overlap = intersects(a, b);
    if (overlap) {
      set(
          Math.max(a.left, b.left),
          Math.max(a.top, b.top),
          Math.min(a.right, b.right),
          Math.min(a.bottom, b.bottom));
    }
    return overlap;
  }

  public void union(int left, int top, int right, int bottom) {
    union(new Rect(left, top, right, bottom));
  }

  /** An empty rectangle adds nothing, wherever it lies. */
  public void union(Rect r) {
    if (r.isEmpty()) {
      return;
    }
    if (isEmpty()) {
      set(r);
    } else {
      set(
          Math.min(left, r.left),
          Math.min(top, r.top),
          Math.max(right, r.right),
          Math.max(bottom, r.bottom));
    }
  }

  public void union(int x, int y) {
    set(
        Math.min(left, x),
        Math.min(top, y),
        x < left ? right : Math.max(right, x),
        y < top ? bottom : Math.max(bottom, y));
  }

  public void sort() {
    set(Math.min(left, right), Math.min(top, bottom), Math.max(left, right), Math.max(top, bottom));
  }

  public String flattenToString() {
    return left + " " + top + " " + right + " " + bottom;
  }

  /** Null unless the text is four integers with single spaces between them. */
  public static @Nullable Rect unflattenFromString(@Nullable String str) {
    if (str == null || !str.matches("-?\\d+( -?\\d+){3}")) {
      return null;
    }
    int[] edges = Arrays.stream(str.split(" ")).mapToInt(Integer::parseInt).toArray();
    return new Rect(edges[0], edges[1], edges[2], edges[3]);
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeInt(left);
    out.writeInt(top);
    out.writeInt(right);
    out.writeInt(bottom);
  }

  public void readFromParcel(Parcel in) {
    left = in.readInt();
    top = in.readInt();
    right = in.readInt();
    bottom = in.readInt();
  }

  public String toShortString() {
    return "[" + left + "," + top + "][" + right + "," + bottom + "]";
  }

  @Override
  public boolean equals(@Nullable Object o) {
    return o instanceof Rect r
        && left == r.left
        && top == r.top
        && right == r.right
        && bottom == r.bottom;
  }

  @Override
  public int hashCode() {
    return ((left * 31 + top) * 31 + right) * 31 + bottom;
  }

  @Override
  public String toString() {
    return "Rect(" + left + ", " + top + " - " + right + ", " + bottom + ")";
  }
}
