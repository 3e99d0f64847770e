package android.graphics;

import android.os.Parcel;
import android.os.Parcelable;
import dev.pinhole.internal.api.ParcelCreator;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle with floating-point edges. It holds its left and top edges, but not its right and
 * bottom ones.
 */
public class RectF implements Parcelable {
  public static final Parcelable.Creator<RectF> CREATOR =
      new ParcelCreator<>(RectF.class) {
        @Override
        public RectF createFromParcel(Parcel in) {
          var value = new RectF();
          value.readFromParcel(in);
          return value;
        }
      };

  public float left;
  public float top;
  public float right;
  public float bottom;

  public RectF() {}

  public RectF(float left, float top, float right, float bottom) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  /** Null gives an empty rectangle. */
  public RectF(@Nullable RectF r) {
    if (r != null) {
      set(r);
    }
  }

  /** Null gives an empty rectangle. */
  public RectF(@Nullable Rect r) {
    if (r != null) {
      set(r);
    }
  }

  public boolean isEmpty() {
    return left >= right || top >= bottom;
  }

  /** Not quite the opposite of being empty: with an edge of NaN, a rectangle is neither. */
  private boolean hasArea() {
    return left < right && top < bottom;
  }

  public float width() {
    return right - left;
  }

  public float height() {
    return bottom - top;
  }

  public float centerX() {
    return (left + right) * 0.5f;
  }

  public float centerY() {
    return (top + bottom) * 0.5f;
  }

  public void setEmpty() {
    set(0, 0, 0, 0);
  }

  public void set(float left, float top, float right, float bottom) {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  public void set(RectF src) {
    set(src.left, src.top, src.right, src.bottom);
  }

  public void set(Rect src) {
    set((float) src.left, (float) src.top, (float) src.right, (float) src.bottom);
  }

  public void offset(float dx, float dy) {
    set(left + dx, top + dy, right + dx, bottom + dy);
  }

  public void offsetTo(float newLeft, float newTop) {
    set(newLeft, newTop, right + (newLeft - left), bottom + (newTop - top));
  }

  public void inset(float dx, float dy) {
    set(left + dx, top + dy, right - dx, bottom - dy);
  }

  public boolean contains(float x, float y) {
    return left <= x && x < right && top <= y && y < bottom;
  }

  public boolean contains(float left, float top, float right, float bottom) {
    return hasArea()
        && this.left <= left
        && this.top <= top
        && right <= this.right
        && bottom <= this.bottom;
  }

  public boolean contains(RectF r) {
    return hasArea() && contains(r.left, r.top, r.right, r.bottom);
  }

  public boolean intersects(float left, float top, float right, float bottom) {
    return this.left < right && left < this.right && this.top < bottom && top < this.bottom;
  }

  public static boolean intersects(RectF a, RectF b) {
    return a.intersects(b.left, b.top, b.right, b.bottom);
  }

  /** Leaves this rectangle as it is if the two do not overlap. */
  public boolean intersect(float left, float top, float right, float bottom) {
    return setIntersect(this, new RectF(left, top, right, bottom));
  }

  public boolean intersect(RectF r) {
    return setIntersect(this, r);
  }

  public boolean setIntersect(RectF a, RectF b) {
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

  public void union(float left, float top, float right, float bottom) {
    union(new RectF(left, top, right, bottom));
  }

  /** An empty rectangle adds nothing, wherever it lies. */
  public void union(RectF r) {
    if (!r.hasArea()) {
      return;
    }
    if (hasArea()) {
      set(least(left, r.left), least(top, r.top), most(right, r.right), most(bottom, r.bottom));
    } else {
      set(r);
    }
  }

  public void union(float x, float y) {
    set(
        least(left, x),
        least(top, y),
        x < left ? right : most(right, x),
        y < top ? bottom : most(bottom, y));
  }

  public void sort() {
    set(least(left, right), least(top, bottom), most(right, left), most(bottom, top));
  }

  /** Unlike {@code Math.min}, this keeps the edge when either is NaN, or both are zeros. */
  private static float least(float edge, float other) {
    return other < edge ? other : edge;
  }

  private static float most(float edge, float other) {
    return other > edge ? other : edge;
  }

  public void round(Rect dst) {
    dst.set(Math.round(left), Math.round(top), Math.round(right), Math.round(bottom));
  }

  public void roundOut(Rect dst) {
    dst.set(
        (int) Math.floor(left),
        (int) Math.floor(top),
        (int) Math.ceil(right),
        (int) Math.ceil(bottom));
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeFloat(left);
    out.writeFloat(top);
    out.writeFloat(right);
    out.writeFloat(bottom);
  }

  public void readFromParcel(Parcel in) {
    left = in.readFloat();
    top = in.readFloat();
    right = in.readFloat();
    bottom = in.readFloat();
  }

  public String toShortString() {
    return "[" + left + "," + top + "][" + right + "," + bottom + "]";
  }

  @Override
  public boolean equals(@Nullable Object o) {
    return o instanceof RectF r
        && left == r.left
        && top == r.top
        && right == r.right
        && bottom == r.bottom;
  }

  @Override
  public int hashCode() {
    return ((bits(left) * 31 + bits(top)) * 31 + bits(right)) * 31 + bits(bottom);
  }

  static int bits(float edge) {
    return edge == 0 ? 0 : Float.floatToIntBits(edge);
  }

  @Override
  public String toString() {
    return "RectF(" + left + ", " + top + ", " + right + ", " + bottom + ")";
  }
}
