package android.graphics;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A 3x3 transform of the plane. Android's is native code in Skia; this one rounds much as it does.
 */
public class Matrix {
  public static final int MSCALE_X = 0;
  public static final int MSKEW_X = 1;
  public static final int MTRANS_X = 2;
  public static final int MSKEW_Y = 3;
  public static final int MSCALE_Y = 4;
  public static final int MTRANS_Y = 5;
  public static final int MPERSP_0 = 6;
  public static final int MPERSP_1 = 7;
  public static final int MPERSP_2 = 8;

  /** It cannot be changed. */
  public static final Matrix IDENTITY_MATRIX = new Matrix();

  public enum ScaleToFit {
    FILL,
    START,
    CENTER,
    END
  }

  private final float[] values = Matrices.identity();

  public Matrix() {}

  public Matrix(@Nullable Matrix src) {
    if (src != null) {
      src.getValues(values);
    }
  }

  public boolean isIdentity() {
    return Matrices.same(values, Matrices.identity());
  }

  public boolean isAffine() {
    return values[MPERSP_0] == 0 && values[MPERSP_1] == 0 && values[MPERSP_2] == 1;
  }

  public boolean rectStaysRect() {
    boolean straight =
        values[MSKEW_X] == 0
            && values[MSKEW_Y] == 0
            && values[MSCALE_X] != 0
            && values[MSCALE_Y] != 0;
    boolean turned =
        values[MSCALE_X] == 0
            && values[MSCALE_Y] == 0
            && values[MSKEW_X] != 0
            && values[MSKEW_Y] != 0;
    return isAffine() && (straight || turned);
  }

  public void set(@Nullable Matrix src) {
    assign(src == null ? Matrices.identity() : src.values);
  }

  public void reset() {
    assign(Matrices.identity());
  }

  public void setTranslate(float dx, float dy) {
    assign(Matrices.translate(dx, dy));
  }

  public void setScale(float sx, float sy, float px, float py) {
    assign(Matrices.scale(sx, sy, px, py));
  }

  public void setScale(float sx, float sy) {
    assign(Matrices.scale(sx, sy, 0, 0));
  }

  public void setRotate(float degrees, float px, float py) {
    assign(Matrices.rotate(degrees, px, py));
  }

  public void setRotate(float degrees) {
    assign(Matrices.rotate(degrees, 0, 0));
  }

  public void setSkew(float kx, float ky, float px, float py) {
    assign(Matrices.skew(kx, ky, px, py));
  }

  public void setSkew(float kx, float ky) {
    assign(Matrices.skew(kx, ky, 0, 0));
  }

  public boolean preTranslate(float dx, float dy) {
    return pre(Matrices.translate(dx, dy));
  }

  public boolean preScale(float sx, float sy, float px, float py) {
    return pre(Matrices.scale(sx, sy, px, py));
  }

  public boolean preScale(float sx, float sy) {
    return pre(Matrices.scale(sx, sy, 0, 0));
  }

  public boolean preRotate(float degrees, float px, float py) {
    return pre(Matrices.rotate(degrees, px, py));
  }

  public boolean preRotate(float degrees) {
    return pre(Matrices.rotate(degrees, 0, 0));
  }

  public boolean preSkew(float kx, float ky, float px, float py) {
    return pre(Matrices.skew(kx, ky, px, py));
  }

  public boolean preSkew(float kx, float ky) {
    return pre(Matrices.skew(kx, ky, 0, 0));
  }

  public boolean postTranslate(float dx, float dy) {
    return post(Matrices.translate(dx, dy));
  }

  public boolean postScale(float sx, float sy, float px, float py) {
    return post(Matrices.scale(sx, sy, px, py));
  }

  public boolean postScale(float sx, float sy) {
    return post(Matrices.scale(sx, sy, 0, 0));
  }

  public boolean postRotate(float degrees, float px, float py) {
    return post(Matrices.rotate(degrees, px, py));
  }

  public boolean postRotate(float degrees) {
    return post(Matrices.rotate(degrees, 0, 0));
  }

  public boolean postSkew(float kx, float ky, float px, float py) {
    return post(Matrices.skew(kx, ky, px, py));
  }

  public boolean postSkew(float kx, float ky) {
    return post(Matrices.skew(kx, ky, 0, 0));
  }

  public void setSinCos(float sinValue, float cosValue, float px, float py) {
    assign(Matrices.sinCos(sinValue, cosValue, px, py));
  }

  public void setSinCos(float sinValue, float cosValue) {
    setSinCos(sinValue, cosValue, 0, 0);
  }

  public boolean setConcat(Matrix a, Matrix b) {
    assign(Matrices.multiply(a.values, b.values));
    return true;
  }

  public boolean preConcat(Matrix other) {
    return pre(other.values);
  }

  public boolean postConcat(Matrix other) {
    return post(other.values);
  }

  /** An empty source resets the matrix and returns false. An empty destination maps all to 0. */
  public boolean setRectToRect(RectF src, RectF dst, ScaleToFit stf) {
    Objects.requireNonNull(dst);
    Objects.requireNonNull(stf);
    if (src.isEmpty() || dst.isEmpty()) {
      assign(src.isEmpty() ? Matrices.identity() : Matrices.scale(0, 0, 0, 0));
      return !src.isEmpty();
    }
    float scaleX = dst.width() / src.width();
    float scaleY = dst.height() / src.height();
    if (stf != ScaleToFit.FILL) {
      scaleX = Math.min(scaleX, scaleY);
      scaleY = scaleX;
    }
    float slack =
        switch (stf) {
          case FILL, START -> 0;
          case CENTER -> 0.5f;
          case END -> 1;
        };
    setScale(scaleX, scaleY);
    return postTranslate(
        dst.left - src.left * scaleX + slack * (dst.width() - src.width() * scaleX),
        dst.top - src.top * scaleY + slack * (dst.height() - src.height() * scaleY));
  }

  public boolean setPolyToPoly(
      float[] src, int srcIndex, float[] dst, int dstIndex, int pointCount) {
    if (pointCount > 4) {
      throw new IllegalArgumentException();
    }
    checkPoints(src, srcIndex, dst, dstIndex, pointCount);
    float[] fromSource = Matrices.invert(Matrices.ontoPoints(src, srcIndex, pointCount));
    if (fromSource != null) {
      assign(Matrices.multiply(Matrices.ontoPoints(dst, dstIndex, pointCount), fromSource));
    }
    return fromSource != null;
  }

  public boolean invert(Matrix inverse) {
    float[] inverted = Matrices.invert(values);
    if (inverted != null) {
      inverse.assign(inverted);
    }
    return inverted != null;
  }

  public void mapPoints(float[] dst, int dstIndex, float[] src, int srcIndex, int pointCount) {
    checkPoints(src, srcIndex, dst, dstIndex, pointCount);
    float[] points = Arrays.copyOfRange(src, srcIndex, srcIndex + 2 * pointCount);
    Matrices.mapPoints(values, points);
    System.arraycopy(points, 0, dst, dstIndex, points.length);
  }

  public void mapPoints(float[] dst, float[] src) {
    mapPoints(dst, 0, src, 0, pointsIn(dst, src));
  }

  public void mapPoints(float[] pts) {
    mapPoints(pts, pts);
  }

  public void mapVectors(float[] dst, int dstIndex, float[] src, int srcIndex, int vectorCount) {
    float[] origin = {0, 0};
    mapPoints(origin);
    var unmoved = new Matrix(this);
    unmoved.postTranslate(-origin[0], -origin[1]);
    unmoved.mapPoints(dst, dstIndex, src, srcIndex, vectorCount);
  }

  public void mapVectors(float[] dst, float[] src) {
    mapVectors(dst, 0, src, 0, pointsIn(dst, src));
  }

  public void mapVectors(float[] vecs) {
    mapVectors(vecs, vecs);
  }

  /**
   * Sets {@code dst} to the bounds of the mapped corners, and returns whether they are the bounds'
   * own corners.
   */
  public boolean mapRect(RectF dst, RectF src) {
    float[] corners = {
      src.left, src.top, src.right, src.top, src.right, src.bottom, src.left, src.bottom
    };
    mapPoints(corners);
    dst.set(corners[0], corners[1], corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      dst.union(corners[i], corners[i + 1]);
    }
    return rectStaysRect() || (isAffine() && values[MSKEW_X] == 0 && values[MSKEW_Y] == 0);
  }

  public boolean mapRect(RectF rect) {
    return mapRect(rect, rect);
  }

  /** The geometric mean of a circle's two mapped radii. */
  public float mapRadius(float radius) {
    float[] radii = {radius, 0, 0, radius};
    mapVectors(radii);
    return (float) Math.sqrt(Math.hypot(radii[0], radii[1]) * Math.hypot(radii[2], radii[3]));
  }

  public void getValues(float[] values) {
    System.arraycopy(this.values, 0, values, 0, this.values.length);
  }

  public void setValues(float[] values) {
    assign(values);
  }

  public void dump(PrintWriter pw) {
    pw.print(toShortString());
  }

  public String toShortString() {
    var text = new StringBuilder();
    for (int row = 0; row < values.length; row += 3) {
      text.append(Arrays.toString(Arrays.copyOfRange(values, row, row + 3)));
    }
    return text.toString();
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof Matrix other && Matrices.same(values, other.values);
  }

  /** The same for every matrix, as on a phone, since a matrix can change while it is in a set. */
  @Override
  public int hashCode() {
    return 44;
  }

  @Override
  public String toString() {
    return "Matrix{" + toShortString() + "}";
  }

  private boolean pre(float[] first) {
    assign(Matrices.multiply(values, first));
    return true;
  }

  private boolean post(float[] then) {
    assign(Matrices.multiply(then, values));
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // Only that one instance is frozen.
  private void assign(float[] source) {
    if (this == IDENTITY_MATRIX) {
      throw new IllegalStateException("Matrix can not be modified");
    }
    System.arraycopy(source, 0, values, 0, values.length);
  }

  private static int pointsIn(float[] dst, float[] src) {
    if (dst.length != src.length) {
      throw new ArrayIndexOutOfBoundsException();
    }
    return dst.length / 2;
  }

  private static void checkPoints(float[] src, int srcIndex, float[] dst, int dstIndex, int count) {
    if (count < 0
        || srcIndex < 0
        || dstIndex < 0
        || srcIndex + 2L * count > src.length
        || dstIndex + 2L * count > dst.length) {
      throw new ArrayIndexOutOfBoundsException();
    }
  }
}
