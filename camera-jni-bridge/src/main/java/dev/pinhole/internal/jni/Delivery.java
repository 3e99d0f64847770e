package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.internal.core.trace.Tracer;

/**
 * One of camera2's callbacks as it reaches the app's thread. Each kind has a method, so that one
 * breakpoint stops at every call of it, whatever the app's class. No counterpart in Android.
 */
record Delivery(Tracer trace, AppCallback kind, Runnable app) implements Runnable {
  @Override
  public void run() {
    switch (kind) {
      case OPENED -> onOpened();
      case DISCONNECTED -> onDisconnected();
      case ERROR -> onError();
      case CLOSED, SESSION_CLOSED -> onClosed();
      case CONFIGURED -> onConfigured();
      case CONFIGURE_FAILED -> onConfigureFailed();
      case READY -> onReady();
      case ACTIVE -> onActive();
      case CAPTURE_QUEUE_EMPTY -> onCaptureQueueEmpty();
      case SURFACE_PREPARED -> onSurfacePrepared();
      case CAPTURE_STARTED -> onCaptureStarted();
      case CAPTURE_PROGRESSED -> onCaptureProgressed();
      case CAPTURE_COMPLETED -> onCaptureCompleted();
      case CAPTURE_FAILED -> onCaptureFailed();
      case CAPTURE_BUFFER_LOST -> onCaptureBufferLost();
      case CAPTURE_SEQUENCE_COMPLETED -> onCaptureSequenceCompleted();
      case CAPTURE_SEQUENCE_ABORTED -> onCaptureSequenceAborted();
      case CAMERA_AVAILABLE -> onCameraAvailable();
      case CAMERA_UNAVAILABLE -> onCameraUnavailable();
      case TORCH_MODE_CHANGED -> onTorchModeChanged();
      case TORCH_MODE_UNAVAILABLE -> onTorchModeUnavailable();
    }
  }

  private void onOpened() {
    call(trace.up("onOpened"));
  }

  private void onDisconnected() {
    call(trace.up("onDisconnected"));
  }

  private void onError() {
    call(trace.up("onError"));
  }

  private void onClosed() {
    call(trace.up("onClosed"));
  }

  private void onConfigured() {
    call(trace.up("onConfigured"));
  }

  private void onConfigureFailed() {
    call(trace.up("onConfigureFailed"));
  }

  private void onReady() {
    call(trace.up("onReady"));
  }

  private void onActive() {
    call(trace.up("onActive"));
  }

  private void onCaptureQueueEmpty() {
    call(trace.up("onCaptureQueueEmpty"));
  }

  private void onSurfacePrepared() {
    call(trace.up("onSurfacePrepared"));
  }

  private void onCaptureStarted() {
    call(trace.up("onCaptureStarted"));
  }

  private void onCaptureProgressed() {
    call(trace.up("onCaptureProgressed"));
  }

  private void onCaptureCompleted() {
    call(trace.up("onCaptureCompleted"));
  }

  private void onCaptureFailed() {
    call(trace.up("onCaptureFailed"));
  }

  private void onCaptureBufferLost() {
    call(trace.up("onCaptureBufferLost"));
  }

  private void onCaptureSequenceCompleted() {
    call(trace.up("onCaptureSequenceCompleted"));
  }

  private void onCaptureSequenceAborted() {
    call(trace.up("onCaptureSequenceAborted"));
  }

  private void onCameraAvailable() {
    call(trace.up("onCameraAvailable"));
  }

  private void onCameraUnavailable() {
    call(trace.up("onCameraUnavailable"));
  }

  private void onTorchModeChanged() {
    call(trace.up("onTorchModeChanged"));
  }

  private void onTorchModeUnavailable() {
    call(trace.up("onTorchModeUnavailable"));
  }

  private void call(Scope hop) {
    try (hop) {
      app.run();
    }
  }

  @Override
  public String toString() {
    return kind.method;
  }
}
