package dev.pinhole.internal.jni;

import dev.pinhole.fault.Callback;
import org.jspecify.annotations.Nullable;

/** camera2's callbacks, each with its method's name and the fault that can strike it. */
public enum AppCallback {
  OPENED("onOpened", Callback.DEVICE_OPENED),
  DISCONNECTED("onDisconnected", null),
  ERROR("onError", null),
  CLOSED("onClosed", Callback.DEVICE_CLOSED),
  CONFIGURED("onConfigured", Callback.SESSION_CONFIGURED),
  CONFIGURE_FAILED("onConfigureFailed", null),
  READY("onReady", null),
  ACTIVE("onActive", null),
  CAPTURE_QUEUE_EMPTY("onCaptureQueueEmpty", null),
  SURFACE_PREPARED("onSurfacePrepared", null),
  SESSION_CLOSED("onClosed", Callback.SESSION_CLOSED),
  CAPTURE_STARTED("onCaptureStarted", Callback.CAPTURE_STARTED),
  CAPTURE_PROGRESSED("onCaptureProgressed", null),
  CAPTURE_COMPLETED("onCaptureCompleted", Callback.CAPTURE_COMPLETED),
  CAPTURE_FAILED("onCaptureFailed", null),
  CAPTURE_BUFFER_LOST("onCaptureBufferLost", null),
  CAPTURE_SEQUENCE_COMPLETED("onCaptureSequenceCompleted", null),
  CAPTURE_SEQUENCE_ABORTED("onCaptureSequenceAborted", null),
  CAMERA_AVAILABLE("onCameraAvailable", null),
  CAMERA_UNAVAILABLE("onCameraUnavailable", null),
  TORCH_MODE_CHANGED("onTorchModeChanged", null),
  TORCH_MODE_UNAVAILABLE("onTorchModeUnavailable", null);

  final String method;
  final @Nullable Callback fault;

  AppCallback(String method, @Nullable Callback fault) {
    this.method = method;
    this.fault = fault;
  }
}
