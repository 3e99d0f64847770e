package dev.pinhole.demo;

import android.graphics.Rect;
import com.sonyericsson.cameraextension.CameraExtension;
import com.sonyericsson.cameraextension.CameraExtension.ObjectTrackingCallback;

/** The app's wrapper around the camera extension, as in Sony's camera app. */
class CameraDevice {
  static final int OBJECT_TRACKING_LOW_PASS_FILTER_STRENGTH = 1;
  static final int OBJECT_TRACKING_MINIMAL_INTERVAL_MS = 30;

  private final CameraExtension extension;
  private boolean objectTrackingRunning;

  CameraDevice(CameraExtension extension) {
    this.extension = extension;
  }

  /** Takes a box in device space, and follows what lies at its centre. */
  void startObjectTracking(Rect position, ObjectTrackingCallback callback) {
    extension.setObjectTrackingCallback(
        callback, OBJECT_TRACKING_LOW_PASS_FILTER_STRENGTH, OBJECT_TRACKING_MINIMAL_INTERVAL_MS);
    extension.startObjectTracking();
    extension.selectObject(position.centerX(), position.centerY());
    objectTrackingRunning = true;
  }

  void stopObjectTracking() {
    extension.stopObjectTracking();
    objectTrackingRunning = false;
  }

  void stopObjectTrackingCallback() {
    extension.stopObjectTrackingCallback();
  }

  boolean isObjectTrackingRunning() {
    return objectTrackingRunning;
  }
}
