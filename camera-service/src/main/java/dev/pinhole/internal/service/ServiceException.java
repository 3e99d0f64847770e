package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;

/** Why the service would not give out a camera. */
public final class ServiceException extends StatusException {
  private static final long serialVersionUID = 1;

  private final ServiceError error;

  ServiceException(ServiceError error, Status status, String reason) {
    super(status, reason);
    this.error = error;
  }

  public ServiceError error() {
    return error;
  }
}
