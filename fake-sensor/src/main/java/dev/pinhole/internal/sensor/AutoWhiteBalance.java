package dev.pinhole.internal.sensor;

/** Tracks the colour of the light, in mireds: a million divided by the kelvin. */
final class AutoWhiteBalance {
  private static final double MAX_CHANGE_PER_FRAME = 30;

  private double assumed = Double.NaN;
  private double cast;

  /** Returns the cast left in the picture: positive if the light is warmer than was assumed. */
  double onFrame(double sceneKelvin, WhiteBalance mode, boolean locked) {
    double scene = 1e6 / sceneKelvin;
    if (mode != WhiteBalance.AUTO) {
      assumed = 1e6 / mode.kelvin;
    } else if (Double.isNaN(assumed)) {
      assumed = scene;
    } else if (!locked) {
      assumed =
          Math.max(assumed - MAX_CHANGE_PER_FRAME, Math.min(assumed + MAX_CHANGE_PER_FRAME, scene));
    }
    cast = scene - assumed;
    return cast;
  }

  boolean isSettled() {
    return cast == 0;
  }

  /** How much warmer than daylight the light is taken to be. */
  double miredsAboveDaylight() {
    return assumed - 1e6 / WhiteBalance.DAYLIGHT.kelvin;
  }
}
