package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;

/** The {@code ERROR_*} codes of ICameraService.aidl with which a connection is refused. */
public enum ServiceError {
  PERMISSION_DENIED(Status.PERMISSION_DENIED),
  ILLEGAL_ARGUMENT(Status.BAD_VALUE),
  DISCONNECTED(Status.NO_INIT),
  DISABLED(Status.EACCES),
  CAMERA_IN_USE(Status.EBUSY),
  MAX_CAMERAS_IN_USE(Status.EUSERS),
  INVALID_OPERATION(Status.INVALID_OPERATION);

  private final Status status;

  ServiceError(Status status) {
    this.status = status;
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
