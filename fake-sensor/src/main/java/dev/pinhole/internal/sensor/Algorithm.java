package dev.pinhole.internal.sensor;

/** The three As, any of which can be told to favour faces or the app's regions. */
public enum Algorithm {
  WHITE_BALANCE,
  EXPOSURE,
  FOCUS
}
