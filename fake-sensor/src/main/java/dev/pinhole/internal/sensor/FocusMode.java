package dev.pinhole.internal.sensor;

/** {@code focus-mode}. Lens positions are in dioptres: 0 is infinity, and 10 is 10 cm. */
public enum FocusMode {
  AUTO(0.5, 10),
  MACRO(4, 20),
  CONTINUOUS_PICTURE(0.5, 10),
  CONTINUOUS_VIDEO(0.5, 10),
  INFINITY(0, 0),
  FIXED(0.5, 0.5),
  EDOF(0.5, 0.5);

  final double rest;
  final double nearest;

  FocusMode(double rest, double nearest) {
    this.rest = rest;
    this.nearest = nearest;
  }

  public double nearest() {
    return nearest;
  }

  public boolean movesLens() {
    return nearest > rest;
  }

  boolean isContinuous() {
    return this == CONTINUOUS_PICTURE || this == CONTINUOUS_VIDEO;
  }

  /** How many dioptres either side of the lens's position are sharp. */
  public double depthOfField() {
    return this == EDOF ? 3 : 0.6;
  }
}
