package android.hardware.camera2.params;

import android.graphics.PointF;
import dev.pinhole.internal.api.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each colour, pairs of input and output from 0 to 1. */
public class TonemapCurve {
  public static final float LEVEL_BLACK = 0.0f;
  public static final float LEVEL_WHITE = 1.0f;
  public static final int POINT_SIZE = 2;
  public static final int CHANNEL_RED = 0;
  public static final int CHANNEL_GREEN = 1;
  public static final int CHANNEL_BLUE = 2;

  private final float[][] curves;

  public TonemapCurve(float[] red, float[] green, float[] blue) {
    curves = new float[][] {red, green, blue};
    forEachCurve((curve, name) -> Objects.requireNonNull(curve, name + " must not be null"));
    forEachCurve(
        (curve, name) ->
            Checks.argument(curve.length % POINT_SIZE == 0, name + " size must be divisible by 2"));
    forEachCurve(
        (curve, name) ->
            Checks.argument(curve.length >= 2 * POINT_SIZE, name + " size must be at least 4"));
    forEachCurve(TonemapCurve::checkLevels);
    Arrays.setAll(curves, channel -> curves[channel].clone());
  }

  private void forEachCurve(BiConsumer<float[], String> check) {
    check.accept(curves[CHANNEL_RED], "red");
    check.accept(curves[CHANNEL_GREEN], "green");
    check.accept(curves[CHANNEL_BLUE], "blue");
  }

  private static void checkLevels(float[] curve, String name) {
    for (int i = 0; i < curve.length; i++) {
      String level = name + "[" + i + "]";
      Checks.argument(!Float.isNaN(curve[i]), level + " must not be NaN");
      Checks.argument(
          curve[i] >= LEVEL_BLACK && curve[i] <= LEVEL_WHITE,
          level
              + " is out of range of [0.000000, 1.000000] (too "
              + (curve[i] < LEVEL_BLACK ? "low)" : "high)"));
    }
  }

  public int getPointCount(int colorChannel) {
    return curve(colorChannel).length / POINT_SIZE;
  }

  public PointF getPoint(int colorChannel, int index) {
    Checks.argument(index < getPointCount(colorChannel) && index >= 0, "index out of range");
    return new PointF(
        curves[colorChannel][POINT_SIZE * index], curves[colorChannel][POINT_SIZE * index + 1]);
  }

  public void copyColorCurve(int colorChannel, float[] destination, int offset) {
    Checks.argument(offset >= 0, "offset must not be negative");
    Objects.requireNonNull(destination, "destination must not be null");
    Checks.copyIfRoom(curve(colorChannel), curve(colorChannel).length, destination, offset);
  }

  private float[] curve(int colorChannel) {
    Checks.argument(
        colorChannel >= CHANNEL_RED && colorChannel <= CHANNEL_BLUE, "colorChannel out of range");
    return curves[colorChannel];
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof TonemapCurve other && Arrays.deepEquals(curves, other.curves);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(curves);
  }

  @Override
  public String toString() {
    return "TonemapCurve{R:"
        + points(curves[0])
        + ", G:"
        + points(curves[1])
        + ", B:"
        + points(curves[2])
        + "}";
  }

  private static List<String> points(float[] curve) {
    return IntStream.range(0, curve.length / POINT_SIZE)
        .mapToObj(i -> "(" + curve[POINT_SIZE * i] + ", " + curve[POINT_SIZE * i + 1] + ")")
        .toList();
  }
}
