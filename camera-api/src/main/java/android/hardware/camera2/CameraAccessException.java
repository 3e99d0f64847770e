package android.hardware.camera2;

import android.util.AndroidException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A camera could not be reached. Its reasons are numbered differently from {@code onError}'s codes.
 */
public class CameraAccessException extends AndroidException {
  public static final int CAMERA_IN_USE = 4;
  public static final int MAX_CAMERAS_IN_USE = 5;
  public static final int CAMERA_DISABLED = 1;
  public static final int CAMERA_DISCONNECTED = 2;
  public static final int CAMERA_ERROR = 3;

  /** Hidden from apps. */
  private static final int CAMERA_DEPRECATED_HAL = 1000;

  private static final List<String> NAMES =
      List.of(
          "CAMERA_DISABLED",
          "CAMERA_DISCONNECTED",
          "CAMERA_ERROR",
          "CAMERA_IN_USE",
          "MAX_CAMERAS_IN_USE");
  private static final List<String> MEANINGS =
      List.of(
          "The camera is disabled due to a device policy, and cannot be opened.",
          "The camera device is removable and has been disconnected from the Android device, or the camera service has shut down the connection due to a higher-priority access request for the camera device.",
          "The camera device is currently in the error state; no further calls to it will succeed.",
          "The camera device is in use already",
          "The system-wide limit for number of open cameras has been reached, and more camera devices cannot be opened until previous instances are closed.");

  private final int reason;

  public CameraAccessException(int problem) {
    this(problem, (Throwable) null);
  }

  public CameraAccessException(int problem, @Nullable String message) {
    this(problem, message, null);
  }

  public CameraAccessException(int problem, @Nullable String message, @Nullable Throwable cause) {
    super(
        (isKnown(problem)
                ? NAMES.get(problem - 1)
                : problem == CAMERA_DEPRECATED_HAL ? "CAMERA_DEPRECATED_HAL" : "<UNKNOWN ERROR>")
            + " ("
            + problem
            + "): "
            + message,
        cause);
    reason = problem;
  }

  public CameraAccessException(int problem, @Nullable Throwable cause) {
    super(isKnown(problem) ? MEANINGS.get(problem - 1) : null, cause);
    reason = problem;
  }

  private static boolean isKnown(int problem) {
    return problem >= CAMERA_DISABLED && problem <= MAX_CAMERAS_IN_USE;
  }

  public int getReason() {
    return reason;
  }
}
