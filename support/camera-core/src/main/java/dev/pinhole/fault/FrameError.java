package dev.pinhole.fault;

/** The ways in which a HAL3 camera can fail a frame. */
public enum FrameError {
  /** The camera fails for good: {@code onError}. */
  DEVICE,
  /** The whole frame is lost: {@code onCaptureFailed}, and no image. */
  REQUEST,
  /** The metadata is lost: {@code onCaptureFailed}, though the images come. */
  RESULT,
  /** One image is lost: {@code onCaptureBufferLost}, though the result comes. */
  BUFFER
}
