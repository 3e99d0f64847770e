package dev.pinhole.fault;

/** A kind of stream. */
public enum Output {
  /** camera2's PRIVATE streams, and all of the old API's preview and video frames. */
  PREVIEW,
  /** camera2's {@code YUV_420_888}. */
  YUV,
  JPEG,
  RAW
}
