package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import org.jspecify.annotations.Nullable;

/**
 * Steadies object tracking's results. The first after a start or stop, and each change between
 * found and lost, pass at once and as they are. Other boxes are smoothed, and thinned to the
 * interval.
 */
final class TrackingFilter {
  private int strength;
  private long intervalMillis;

  /** {@code isStartObjectTracking}. */
  private boolean passNext = true;

  private boolean lost;
  private long sentAtMillis;
  private double[] smoothed = new double[4];

  void configure(int newStrength, int newIntervalMillis) {
    if (newStrength < 0 || newIntervalMillis < 0) {
      throw Status.BAD_VALUE.because(
          "The strength and interval must not be negative, but are "
              + newStrength
              + " and "
              + newIntervalMillis
              + ".");
    }
    strength = newStrength;
    intervalMillis = newIntervalMillis;
  }

  void restart() {
    passNext = true;
  }

  /** Null if the result is to be dropped. */
  @Nullable TrackingResult filter(TrackingResult raw, long nowMillis) {
    ViewRect box = raw.rect();
    double[] edges = {box.left(), box.top(), box.right(), box.bottom()};
    boolean urgent = passNext || raw.lost() != lost;
    passNext = false;
    lost = raw.lost();
    for (int i = 0; i < edges.length && !urgent; i++) {
      edges[i] = smoothed[i] + (edges[i] - smoothed[i]) / (1.0 + strength);
    }
    smoothed = edges;
    if (!urgent && nowMillis - sentAtMillis < intervalMillis) {
      return null;
    }
    sentAtMillis = nowMillis;
    return new TrackingResult(
        new ViewRect(round(edges[0]), round(edges[1]), round(edges[2]), round(edges[3])), lost);
  }

  private static int round(double edge) {
    return (int) Math.round(edge);
  }
}
