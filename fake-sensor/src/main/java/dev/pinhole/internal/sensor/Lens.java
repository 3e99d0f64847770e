package dev.pinhole.internal.sensor;

/** Where the lens is focused, and how much either side is sharp, both in dioptres. */
public record Lens(double dioptres, double depthOfField) {
  /** The blur's radius for each dioptre out of focus, as a share of the sensor's width. */
  private static final double BLUR_PER_DIOPTRE = 0.003;

  private static final double MAX_BLUR = 0.05;

  boolean isSharp(double metres) {
    return blur(metres) == 0;
  }

  double blur(double metres) {
    double miss = Math.abs(1 / metres - dioptres) - depthOfField;
    return Math.min(MAX_BLUR, Math.max(0, miss) * BLUR_PER_DIOPTRE);
  }

  /** The value of {@code focus-distances}: near, optimal and far. */
  public String distances() {
    return metres(dioptres + depthOfField)
        + ","
        + metres(dioptres)
        + ","
        + metres(dioptres - depthOfField);
  }

  private static String metres(double dioptres) {
    return dioptres <= 0 ? "Infinity" : Double.toString(Math.round(1000 / dioptres) / 1000.0);
  }
}
