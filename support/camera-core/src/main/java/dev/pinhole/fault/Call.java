package dev.pinhole.fault;

/** Something that a camera is asked to do, and that can fail, be slow or be ignored. */
public enum Call {
  /** Through either API. It cannot be dropped. */
  OPEN,
  /** It cannot be dropped. */
  GET_PARAMETERS,
  SET_PARAMETERS,
  START_PREVIEW,
  AUTO_FOCUS,
  CANCEL_AUTO_FOCUS,
  TAKE_PICTURE,
  /** What {@code MediaRecorder.start} asks of a {@code Camera}. */
  START_RECORDING,
  /** camera2's {@code createCaptureSession}. It cannot be dropped. */
  CREATE_SESSION,
  /**
   * The lens's search, through either API. One that fails ends unfocused, and one that is dropped
   * never ends.
   */
  FOCUS_SCAN,
  /**
   * A command to the image processor under TI's HAL, as a camera opens or a preview starts or
   * stops. One that fails or is dropped leaves the camera dead until it is opened again.
   */
  FIRMWARE_COMMAND
}
