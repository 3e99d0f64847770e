package dev.pinhole.internal.core.camera;

import java.util.List;

/**
 * A phone. A camera's id is its place in the list.
 *
 * @param shutterSoundForced {@code ro.camera.sound.forced}
 */
public record PhoneSpec(
    String name,
    String make,
    String model,
    HalKind hal,
    List<CameraSpec> cameras,
    boolean shutterSoundForced) {

  /** Whose HAL serves the old camera API. */
  public enum HalKind {
    TI,
    QUALCOMM,
    STUB,
    /** None: the old API goes through HAL3 too. */
    HAL3
  }
}
