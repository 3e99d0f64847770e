package dev.pinhole.internal.core;

/**
 * A refusal from inside the stack. Android returns a bare {@code status_t} and logs the reason;
 * here both travel up, and become the cause of the exception that the app sees.
 */
public class StatusException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;

  public StatusException(Status status, String reason) {
    super(status + " (" + status.code() + "): " + reason);
    this.status = status;
  }

  public Status status() {
    return status;
  }
}
