package dev.pinhole.scene;

import java.time.Duration;

/** Refuses an argument at the call that was wrong. */
final class Check {
  private static final Duration YEAR = Duration.ofDays(365);

  private Check() {}

  static double range(String what, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          what + " must be from " + plain(min) + " to " + plain(max) + ", not " + value + ".");
    }
    return value;
  }

  static double metres(double metres) {
    return range("A distance in metres", metres, 0.01, Double.POSITIVE_INFINITY);
  }

  static long nanos(String what, Duration time) {
    if (time.isNegative() || time.compareTo(YEAR) > 0) {
      throw new IllegalArgumentException(what + " must be from zero to a year, not " + time + ".");
    }
    return time.toNanos();
  }

  private static String plain(double number) {
    return Double.toString(number).replaceFirst("\\.0$", "");
  }
}
