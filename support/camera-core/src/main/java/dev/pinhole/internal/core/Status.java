package dev.pinhole.internal.core;

/** The failing values of {@code status_t} in utils/Errors.h. Success is a normal return. */
public enum Status {
  PERMISSION_DENIED(-1),
  NAME_NOT_FOUND(-2),
  NO_MEMORY(-12),
  EACCES(-13),
  EBUSY(-16),
  ALREADY_EXISTS(-17),
  NO_INIT(-19),
  BAD_VALUE(-22),

  INVALID_OPERATION(-38),
  BAD_INDEX(-75),
  EUSERS(-87),
  TIMED_OUT(-110),
  ERROR_MALFORMED(-1007),
  UNKNOWN_ERROR(0x80000000),
  FAILED_TRANSACTION(0x80000002);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** An exception to throw, with a reason that tells the app's author what to change. */
  public StatusException because(String reason) {
    return new StatusException(this, reason);
  }
}
