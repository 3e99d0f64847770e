package dev.pinhole.internal.service;

/** The presets of {@code CAMERA_FRAME_CALLBACK_FLAG_*}. */
public enum PreviewCallbackFlag {
  NOOP,
  /** Every frame. */
  CAMERA,
  /** The next frame only. */
  BARCODE_SCANNER
}
