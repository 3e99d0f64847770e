package dev.pinhole.internal.core.camera;

/** {@code CAMERA_ERROR_*}: the first argument of an ERROR message. */
public final class CameraError {
  public static final int UNKNOWN = 1;
  public static final int EVICTED = 2;
  public static final int DISABLED = 3;
  public static final int SERVER_DIED = 100;

  private CameraError() {}
}
