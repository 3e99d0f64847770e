package dev.pinhole;

/** A sound that the camera service plays. */
public enum Sound {
  SHUTTER,
  RECORDING_START,
  RECORDING_STOP
}
