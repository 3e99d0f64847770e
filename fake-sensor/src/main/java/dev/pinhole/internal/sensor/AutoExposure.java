package dev.pinhole.internal.sensor;

import org.jspecify.annotations.Nullable;

/**
 * Chooses shutter and sensitivity. It starts converged, so the first frame is already right, and
 * follows a change of light over a few frames.
 */
final class AutoExposure {
  private static final double MAX_CHANGE_PER_FRAME = 1.6;
  private static final double DARKEST_LUX = 0.5;
  private static final double SHORTEST_SECONDS = 1 / 20_000.0;

  /** The lamp may brighten its subject this much before the exposure is cut back. */
  private static final double LAMP_HEADROOM = 1.6;

  private static final double FLASH_BELOW_LUX = 40;

  private double assumedLux = Double.NaN;
  private @Nullable Reading latest;
  private boolean settled;

  void onFrame(Reading reading, Lamp lamp, boolean locked) {
    double target = luxToExposeFor(reading, lamp);
    latest = reading;
    if (Double.isNaN(assumedLux)) {
      assumedLux = target;
    } else if (!locked) {
      double lowest = assumedLux / MAX_CHANGE_PER_FRAME;
      assumedLux = Math.max(lowest, Math.min(assumedLux * MAX_CHANGE_PER_FRAME, target));
    }
    settled = assumedLux == target;
  }

  boolean isSettled() {
    return settled;
  }

  boolean needsFlash() {
    return latest != null && needsFlash(latest);
  }

  Shutter forPreview(Controls controls) {
    return split(assumedLux, controls.compensationStops(), controls);
  }

  /** A still is metered afresh, as after a pre-flash, unless the exposure is locked. */
  Shutter forStill(Reading reading, Lamp lamp, double bracketStops, Controls controls) {
    double lux = controls.exposureLocked() ? assumedLux : luxToExposeFor(reading, lamp);
    return split(lux, controls.compensationStops() + bracketStops, controls);
  }

  static boolean needsFlash(Reading reading) {
    return reading.lux() < FLASH_BELOW_LUX;
  }

  private static double luxToExposeFor(Reading reading, Lamp lamp) {
    double withLamp = reading.lux() + lamp.luxAt(reading.metres());
    return Math.max(DARKEST_LUX, Math.max(reading.lux(), withLamp / LAMP_HEADROOM));
  }

  /** Spends shutter time up to the fastest frame, then sensitivity, then frame rate. */
  private static Shutter split(double lux, double stops, Controls controls) {
    SceneMode mode = controls.sceneMode();
    double wanted = Shutter.CORRECT / lux * StrictMath.pow(2, stops + mode.biasStops);
    double fastestFrame = 1000.0 / controls.fps().max();
    double longest = Math.min(1000.0 / controls.fps().min(), mode.longestSeconds);
    double maxGain = mode.maxIso / 100.0;

    double seconds = Math.max(Math.min(wanted, fastestFrame), wanted / maxGain);
    seconds = Math.max(SHORTEST_SECONDS, Math.min(seconds, longest));
    if (controls.flickerHertz() > 0) {
      double flicker = 0.5 / controls.flickerHertz();
      double inStep = Math.floor(seconds / flicker + 1e-9) * flicker;
      seconds = inStep * maxGain >= wanted ? inStep : seconds;
    }
    double gain = Math.max(1, Math.min(wanted / seconds, maxGain));
    return new Shutter(seconds, 100 * gain, (long) (Math.max(seconds, fastestFrame) * 1e9));
  }
}
