package dev.pinhole.tests.sdk;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Matrix;
import android.graphics.RectF;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Google's Matrix is native code and does not load here, so the JDK's transform is the oracle. */
class MatrixTest {
  @Property(seed = "6")
  void anyChainOfOperationsAgreesWithTheJdkAndInverts(@ForAll long seed) {
    var random = new Random(seed);
    var matrix = new Matrix();
    var expected = new AffineTransform();
    for (int step = 0; step < 4; step++) {
      float a = 0.2f + 0.6f * random.nextFloat();
      float b = 0.2f + 0.6f * random.nextFloat();
      boolean pre = random.nextBoolean();
      var about = AffineTransform.getTranslateInstance(3, -2);
      switch (random.nextInt(4)) {
        case 0 -> {
          assertTrue(pre ? matrix.preScale(-a, b, 3, -2) : matrix.postScale(-a, b, 3, -2));
          about.scale(-a, b);
        }
        case 1 -> {
          assertTrue(pre ? matrix.preRotate(400 * a, 3, -2) : matrix.postRotate(400 * a, 3, -2));
          about.rotate(Math.toRadians(400 * a));
        }
        case 2 -> {
          assertTrue(pre ? matrix.preSkew(a, b, 3, -2) : matrix.postSkew(a, b, 3, -2));
          about.shear(a, b);
        }
        default -> {
          assertTrue(pre ? matrix.preTranslate(a, b) : matrix.postTranslate(a, b));
          about.translate(a, b);
        }
      }
      about.translate(-3, 2);
      if (pre) {
        expected.concatenate(about);
      } else {
        expected.preConcatenate(about);
      }
    }
    float[] points = {1, 2, -5, 7};
    float[] wanted = new float[4];
    expected.transform(points, 0, wanted, 0, 2);
    matrix.mapPoints(points);
    assertArrayEquals(wanted, points, 0.001f);

    assertTrue(matrix.invert(matrix));
    matrix.mapPoints(points);
    assertArrayEquals(new float[] {1, 2, -5, 7}, points, 0.02f);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void polyToPolyTakesEachPointToItsPartner(int count) {
    float[] from = Arrays.copyOf(new float[] {0, 0, 10, 1, 9, 8, -1, 12}, 2 * count);
    float[] to = Arrays.copyOf(new float[] {5, 5, 30, 2, 40, 33, 1, 20}, 2 * count);
    var matrix = new Matrix();
    assertTrue(matrix.setPolyToPoly(from, 0, to, 0, count));
    matrix.mapPoints(from);
    assertArrayEquals(to, from, 0.001f);
    assertEquals(
        count == 4, !matrix.isAffine() && Math.abs(values(matrix)[Matrix.MPERSP_0]) > 1e-4);
  }

  private static float[] values(Matrix matrix) {
    float[] values = new float[9];
    matrix.getValues(values);
    return values;
  }

  @ParameterizedTest
  @CsvSource({"FILL, 0, 100", "START, 0, 50", "CENTER, 25, 75", "END, 50, 100"})
  void rectToRect(Matrix.ScaleToFit fit, float left, float right) {
    var box = new RectF(10, 10, 20, 20);
    var matrix = new Matrix();
    matrix.setRectToRect(box, new RectF(0, 0, 100, 50), fit);
    matrix.mapRect(box);
    assertEquals(new RectF(left, 0, right, 50), box);
  }

  @Test
  void rightAnglesAreExactAndVectorsIgnoreTranslation() {
    var matrix = new Matrix();
    matrix.setRotate(90);
    matrix.postScale(2, 2);
    matrix.postTranslate(7, 7);
    assertTrue(matrix.rectStaysRect());
    assertEquals("Matrix{[0.0, -2.0, 7.0][2.0, 0.0, 7.0][0.0, 0.0, 1.0]}", matrix.toString());
    assertEquals(6, matrix.mapRadius(3));
  }

  @Test
  void aFlatMatrixHasNoInverseAndTheIdentityIsFrozen() {
    var matrix = new Matrix();
    matrix.setScale(0, 1);
    assertFalse(matrix.invert(new Matrix()));
    assertThrows(IllegalStateException.class, () -> Matrix.IDENTITY_MATRIX.setScale(2, 2));
  }
}
