package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;

/** Refuses a call for a feature that a camera does not advertise. Every HAL asks here. */
public final class Features {
  private Features() {}

  public static void checkSmoothZoom(CameraParameters camera) {
    if (!camera.supports(Keys.SMOOTH_ZOOM)) {
      throw Status.INVALID_OPERATION.because("This camera has no smooth zoom.");
    }
  }

  public static void checkFaceDetection(CameraParameters camera) {
    if (camera.getInt(Keys.MAX_NUM_DETECTED_FACES_HW, 0) <= 0) {
      throw Status.BAD_VALUE.because("This camera detects no faces.");
    }
  }

  public static void checkVideoSnapshot(CameraParameters camera) {
    if (!camera.supports(Keys.VIDEO_SNAPSHOT)) {
      throw Status.INVALID_OPERATION.because("This camera cannot take a picture while it records.");
    }
  }

  public static void checkObjectTracking(CameraParameters camera) {
    if (!camera.supports(Keys.OBJECT_TRACKING)) {
      throw Status.INVALID_OPERATION.because("This camera tracks no objects.");
    }
  }

  public static void checkInView(int x, int y) {
    if (x < -1000 || x > 1000 || y < -1000 || y > 1000) {
      throw Status.BAD_VALUE.because("The point (" + x + ", " + y + ") is outside -1000..1000.");
    }
  }
}
