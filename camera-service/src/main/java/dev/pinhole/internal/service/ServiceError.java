package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;
import java.util.Arrays;

/** The {@code ERROR_*} codes of ICameraService.aidl with which a connection is refused. */
public enum ServiceError {
  PERMISSION_DENIED(1, Status.PERMISSION_DENIED),
  ILLEGAL_ARGUMENT(3, Status.BAD_VALUE),
  DISCONNECTED(4, Status.NO_INIT),
  DISABLED(6, Status.EACCES),
  CAMERA_IN_USE(7, Status.EBUSY),
  MAX_CAMERAS_IN_USE(8, Status.EUSERS),
  INVALID_OPERATION(10, Status.INVALID_OPERATION);

  private final int code;
  private final Status status;

  ServiceError(int code, Status status) {
    this.code = code;
    this.status = status;
  }

  /** What binder reports for a refusal. */
  public static ServiceError of(Status status) {
    return status == Status.NAME_NOT_FOUND
        ? DISCONNECTED
        : Arrays.stream(values())
            .filter(error -> error.status == status)
            .findFirst()
            .orElse(INVALID_OPERATION);
  }

  public int code() {
    return code;
  }

  ServiceException because(String reason) {
    return new ServiceException(this, status, reason);
  }

  static ServiceError ofHalFailure(Status status) {
    return switch (status) {
      case EBUSY -> CAMERA_IN_USE;
      case EUSERS -> MAX_CAMERAS_IN_USE;
      case BAD_VALUE -> ILLEGAL_ARGUMENT;
      default -> INVALID_OPERATION;
    };
  }
}
