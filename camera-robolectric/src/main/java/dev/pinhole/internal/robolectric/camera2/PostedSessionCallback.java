package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.CameraCaptureSession;
import android.view.Surface;
import dev.pinhole.internal.jni.AppCallback;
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
    poster.post(AppCallback.CONFIGURED, () -> app.onConfigured(session));
  }

  @Override
  public void onConfigureFailed(CameraCaptureSession session) {
    poster.post(AppCallback.CONFIGURE_FAILED, () -> app.onConfigureFailed(session));
  }

  @Override
  public void onReady(CameraCaptureSession session) {
    poster.post(AppCallback.READY, () -> app.onReady(session));
  }

  @Override
  public void onActive(CameraCaptureSession session) {
    poster.post(AppCallback.ACTIVE, () -> app.onActive(session));
  }

  @Override
  public void onCaptureQueueEmpty(CameraCaptureSession session) {
    poster.post(AppCallback.CAPTURE_QUEUE_EMPTY, () -> app.onCaptureQueueEmpty(session));
  }

  @Override
  public void onClosed(CameraCaptureSession session) {
    poster.post(AppCallback.SESSION_CLOSED, () -> app.onClosed(session));
  }

  @Override
  public void onSurfacePrepared(CameraCaptureSession session, Surface surface) {
    poster.post(AppCallback.SURFACE_PREPARED, () -> app.onSurfacePrepared(session, surface));
  }
}
