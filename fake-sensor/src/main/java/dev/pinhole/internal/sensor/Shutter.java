package dev.pinhole.internal.sensor;

/** How long one frame is exposed, at what sensitivity, and how long until the next. */
public record Shutter(double seconds, double iso, long frameNanos) {
  /** The light that gives a scene its own colours at ISO 100, in lux seconds. */
  static final double CORRECT = 5;

  /** How much brighter or darker than it was made something appears in this light. */
  double gain(double lux) {
    return lux * seconds * iso / 100 / CORRECT;
  }
}
