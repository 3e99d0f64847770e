package android.graphics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The arithmetic of {@link Matrix}, on nine floats in row order. No counterpart in Android. */
final class Matrices {
  /** A sine or cosine this small counts as 0, so that right angles come out exact. */
  private static final double NEARLY_ZERO = 1.0 / 65536;

  private Matrices() {}

  static float[] identity() {
    return translate(0, 0);
  }

  static float[] translate(float dx, float dy) {
    return new float[] {1, 0, dx, 0, 1, dy, 0, 0, 1};
  }

  static float[] scale(float sx, float sy, float px, float py) {
    return new float[] {sx, 0, px - sx * px, 0, sy, py - sy * py, 0, 0, 1};
  }

  static float[] skew(float kx, float ky, float px, float py) {
    return new float[] {1, kx, 0 - kx * py, ky, 1, 0 - ky * px, 0, 0, 1};
  }

  static float[] rotate(float degrees, float px, float py) {
    double radians = Math.toRadians(degrees);
    return sinCos(snap(Math.sin(radians)), snap(Math.cos(radians)), px, py);
  }

  static float[] sinCos(float sin, float cos, float px, float py) {
    return new float[] {
      cos, -sin, sin * py + (1 - cos) * px, sin, cos, (1 - cos) * py - sin * px, 0, 0, 1
    };
  }

  private static float snap(double value) {
    return Math.abs(value) <= NEARLY_ZERO ? 0 : (float) value;
  }

  /** Unlike {@code Arrays.equals}, this takes 0 and -0 to be the same. */
  static boolean same(float[] a, float[] b) {
    return IntStream.range(0, 9).allMatch(i -> a[i] == b[i]);
  }

  /** The transform that applies b, and then a. */
  static float[] multiply(float[] a, float[] b) {
    float[] product = new float[9];
    for (int i = 0; i < 9; i++) {
      double sum = 0;
      for (int k = 0; k < 3; k++) {
        sum += (double) a[i / 3 * 3 + k] * b[3 * k + i % 3];
      }
      product[i] = (float) sum;
    }
    return product;
  }

  /** Null if there is no inverse. */
  static float @Nullable [] invert(float[] m) {
    double determinant =
        m[0] * cofactor(m, 0, 0) + m[1] * cofactor(m, 0, 1) + m[2] * cofactor(m, 0, 2);
    float[] inverse = new float[9];
    for (int i = 0; i < 9; i++) {
      inverse[i] = (float) (cofactor(m, i % 3, i / 3) / determinant) + 0f;
      if (!Float.isFinite(inverse[i])) {
        return null;
      }
    }
    return inverse;
  }

  private static double cofactor(float[] m, int row, int column) {
    int r1 = (row + 1) % 3 * 3;
    int r2 = (row + 2) % 3 * 3;
    int c1 = (column + 1) % 3;
    int c2 = (column + 2) % 3;
    return (double) m[r1 + c1] * m[r2 + c2] - (double) m[r1 + c2] * m[r2 + c1];
  }

  static void mapPoints(float[] m, float[] points) {
    for (int i = 0; i < points.length; i += 2) {
      float x = points[i];
      float y = points[i + 1];
      float depth = m[6] * x + m[7] * y + m[8];
      float scale = depth == 0 ? 0 : 1 / depth;
      points[i] = (m[0] * x + m[1] * y + m[2]) * scale;
      points[i + 1] = (m[3] * x + m[4] * y + m[5]) * scale;
    }
  }

  /** The simplest transform that takes the unit square's first corners to up to four points. */
  static float[] ontoPoints(float[] points, int start, int count) {
    float[] p = Arrays.copyOf(Arrays.copyOfRange(points, start, start + 2 * count), 8);
    float acrossX = p[2] - p[0];
    float acrossY = p[3] - p[1];
    return switch (count) {
      case 0, 1 -> translate(p[0], p[1]);
      case 2 -> new float[] {acrossX, -acrossY, p[0], acrossY, acrossX, p[1], 0, 0, 1};
      case 3 -> new float[] {acrossX, p[4] - p[2], p[0], acrossY, p[5] - p[3], p[1], 0, 0, 1};
      default -> ontoQuadrilateral(p);
    };
  }

  /** The perspective terms come from how far the four points are from a parallelogram. */
  private static float[] ontoQuadrilateral(float[] p) {
    float gapX = p[0] - p[2] + p[4] - p[6];
    float gapY = p[1] - p[3] + p[5] - p[7];
    float area = (p[2] - p[4]) * (p[7] - p[5]) - (p[6] - p[4]) * (p[3] - p[5]);
    float g = (gapX * (p[7] - p[5]) - (p[6] - p[4]) * gapY) / area;
    float h = ((p[2] - p[4]) * gapY - gapX * (p[3] - p[5])) / area;
    return new float[] {
      p[2] * (1 + g) - p[0],
      p[6] * (1 + h) - p[0],
      p[0],
      p[3] * (1 + g) - p[1],
      p[7] * (1 + h) - p[1],
      p[1],
      g,
      h,
      1
    };
  }
}
