package dev.pinhole.internal.sensor;

import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.YuvPlanes;
import java.util.Arrays;
import java.util.List;

/**
 * Manual post-processing, on linear light: a colour matrix, then a tone curve for each channel.
 *
 * @param matrix nine factors in row order
 * @param curves for red, green and blue, pairs of input and output; empty for the usual gamma
 */
public record Grade(List<Double> matrix, List<List<Double>> curves) {
  public static final double GAMMA = 2.2;
  public static final Grade NONE =
      new Grade(List.of(1.0, 0.0, 0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 1.0), List.of());

  private static final int STEPS = 16_384;

  /** Grades a 4:2:0 picture in place. */
  void apply(YuvPlanes picture) {
    double[] linear = new double[256];
    Arrays.setAll(linear, level -> StrictMath.pow(level / 255.0, GAMMA) * STEPS);
    int[][] encoded = new int[3][STEPS + 1];
    for (int channel = 0; channel < 3; channel++) {
      for (int step = 0; step <= STEPS; step++) {
        encoded[channel][step] = (int) Math.round(255 * curve(channel, (double) step / STEPS));
      }
    }
    double[] factors = matrix.stream().mapToDouble(Double::doubleValue).toArray();
    picture.mapColors(
        rgb -> {
          int result = 0;
          for (int channel = 0; channel < 3; channel++) {
            double light =
                factors[3 * channel] * linear[Colors.red(rgb)]
                    + factors[3 * channel + 1] * linear[Colors.green(rgb)]
                    + factors[3 * channel + 2] * linear[Colors.blue(rgb)];
            result =
                result << 8
                    | Colors.clamp(
                        encoded[channel][(int) Math.max(0, Math.min(STEPS, light + 0.5))]);
          }
          return result;
        });
  }

  private double curve(int channel, double input) {
    if (curves.isEmpty()) {
      return StrictMath.pow(input, 1 / GAMMA);
    }
    List<Double> points = curves.get(channel);
    for (int i = 2; i < points.size(); i += 2) {
      double span = points.get(i) - points.get(i - 2);
      if (input <= points.get(i) && span > 0) {
        return points.get(i - 1)
            + (points.get(i + 1) - points.get(i - 1))
                * Math.max(0, input - points.get(i - 2))
                / span;
      }
    }
    return points.get(points.size() - 1);
  }
}
