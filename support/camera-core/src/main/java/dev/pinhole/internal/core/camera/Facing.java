package dev.pinhole.internal.core.camera;

/** {@code CAMERA_FACING_BACK} and {@code CAMERA_FACING_FRONT}. */
public enum Facing {
  BACK,
  FRONT;

  /** The clockwise turn that makes a sensor's image upright when the phone is tilted so. */
  public int uprightTurn(int mountAngle, int tilt) {
    return Math.floorMod(this == BACK ? mountAngle + tilt : mountAngle - tilt, 360);
  }
}
