package dev.pinhole.internal.sensor;

/** {@code flash-mode}. */
public enum FlashMode {
  OFF,
  AUTO,
  ON,
  RED_EYE,
  TORCH
}
