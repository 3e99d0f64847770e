package dev.pinhole.fault;

/** Something that an app is told, and that can be late or lost. The first six are the old API's. */
public enum Callback {
  PREVIEW_FRAME,
  AUTO_FOCUS,
  SHUTTER,
  PICTURE,
  FACES,
  ERROR,
  DEVICE_OPENED,
  DEVICE_CLOSED,
  SESSION_CONFIGURED,
  SESSION_CLOSED,
  CAPTURE_STARTED,
  CAPTURE_COMPLETED,
  IMAGE_AVAILABLE
}
