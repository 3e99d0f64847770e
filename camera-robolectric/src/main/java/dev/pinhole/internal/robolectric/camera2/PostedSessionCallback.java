package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.CameraCaptureSession;
import android.view.Surface;
import dev.pinhole.fault.Callback;
import dev.pinhole.internal.jni.CallbackPoster;

/** Posts each of a session's state callbacks to the app. */
final class PostedSessionCallback extends CameraCaptureSession.StateCallback {
  private final CallbackPoster poster;
  private final CameraCaptureSession.StateCallback app;

  PostedSessionCallback(CallbackPoster poster, CameraCaptureSession.StateCallback app) {
    this.poster = poster;
    this.app = app;
  }

  @Override
  public void onConfigured(CameraCaptureSession session) {
    poster.post(Callback.SESSION_CONFIGURED, "onConfigured", () -> app.onConfigured(session));
  }

  @Override
  public void onConfigureFailed(CameraCaptureSession session) {
    poster.post("onConfigureFailed", () -> app.onConfigureFailed(session));
  }

  @Override
  public void onReady(CameraCaptureSession session) {
    poster.post("onReady", () -> app.onReady(session));
  }

  @Override
  public void onActive(CameraCaptureSession session) {
    poster.post("onActive", () -> app.onActive(session));
  }

  @Override
  public void onCaptureQueueEmpty(CameraCaptureSession session) {
    poster.post("onCaptureQueueEmpty", () -> app.onCaptureQueueEmpty(session));
  }

  @Override
  public void onClosed(CameraCaptureSession session) {
    poster.post(Callback.SESSION_CLOSED, "onClosed", () -> app.onClosed(session));
  }

  @Override
  public void onSurfacePrepared(CameraCaptureSession session, Surface surface) {
    poster.post("onSurfacePrepared", () -> app.onSurfacePrepared(session, surface));
  }
}
