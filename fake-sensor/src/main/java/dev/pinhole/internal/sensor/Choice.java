package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.CameraParameters;

/** Reads a parameter's value as the enum constant of the same name. */
final class Choice {
  private Choice() {}

  /** The fallback stands in for a missing key, and for a vendor's value that the model lacks. */
  static <T extends Enum<T>> T of(CameraParameters parameters, String key, T fallback) {
    String name = parameters.get(key, "").replace('-', '_');
    for (T constant : fallback.getDeclaringClass().getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(name)) {
        return constant;
      }
    }
    return fallback;
  }
}
