package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.OMXException;

/** libtiutils/ErrorUtils.cpp. */
final class ErrorUtils {
  private ErrorUtils() {}

  static Status omxToAndroidError(OMXError error) {
    return switch (error) {
      case INSUFFICIENT_RESOURCES -> Status.NO_MEMORY;
      case TIMEOUT -> Status.TIMED_OUT;
      case TUNNELING_UNSUPPORTED -> Status.INVALID_OPERATION;
      case UNDEFINED,
          INVALID_COMPONENT_NAME,
          BAD_PARAMETER,
          INVALID_STATE,
          STREAM_CORRUPT,
          PORTS_NOT_COMPATIBLE,
          VERSION_MISMATCH,
          MB_ERRORS_IN_FRAME ->
          Status.BAD_VALUE;
      case COMPONENT_NOT_FOUND, NOT_IMPLEMENTED, UNSUPPORTED_SETTING, FORMAT_NOT_DETECTED ->
          Status.NAME_NOT_FOUND;
      case UNDERFLOW, OVERFLOW, UNSUPPORTED_INDEX, BAD_PORT_INDEX -> Status.BAD_INDEX;
      case HARDWARE, CONTENT_PIPE_OPEN_FAILED, CONTENT_PIPE_CREATION_FAILED ->
          Status.FAILED_TRANSACTION;
      case SAME_STATE, INCORRECT_STATE_TRANSITION, INCORRECT_STATE_OPERATION ->
          Status.PERMISSION_DENIED;
      case NOT_READY -> Status.UNKNOWN_ERROR;
    };
  }

  static StatusException translate(OMXException failure) {
    StatusException translated =
        omxToAndroidError(failure.error()).because(String.valueOf(failure.getMessage()));
    translated.initCause(failure);
    return translated;
  }
}
