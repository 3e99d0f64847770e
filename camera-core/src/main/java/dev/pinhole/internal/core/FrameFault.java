package dev.pinhole.internal.core;

/** HAL3's four kinds of error: {@code ERROR_DEVICE} and its kin. */
public enum FrameFault {
  DEVICE,
  REQUEST,
  RESULT,
  BUFFER
}
