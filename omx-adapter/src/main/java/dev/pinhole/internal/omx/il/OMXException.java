package dev.pinhole.internal.omx.il;

/** An OMX call that did not return {@code OMX_ErrorNone}. */
public final class OMXException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final OMXError error;

  OMXException(OMXError error, String reason) {
    super("OMX error " + error + ": " + reason);
    this.error = error;
  }

  public OMXError error() {
    return error;
  }
}
