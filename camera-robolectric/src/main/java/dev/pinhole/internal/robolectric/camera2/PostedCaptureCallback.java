package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CaptureFailure;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.view.Surface;
import dev.pinhole.internal.jni.AppCallback;
import dev.pinhole.internal.jni.CallbackPoster;

/** Posts each of a request's callbacks to the app. */
final class PostedCaptureCallback extends CameraCaptureSession.CaptureCallback {
  private final CallbackPoster poster;
  private final CameraCaptureSession.CaptureCallback app;

  PostedCaptureCallback(CallbackPoster poster, CameraCaptureSession.CaptureCallback app) {
    this.poster = poster;
    this.app = app;
  }

  @Override
  public void onCaptureStarted(
      CameraCaptureSession session, CaptureRequest request, long timestamp, long frame) {
    poster.post(
        AppCallback.CAPTURE_STARTED,
        () -> app.onCaptureStarted(session, request, timestamp, frame));
  }

  @Override
  public void onCaptureProgressed(
      CameraCaptureSession session, CaptureRequest request, CaptureResult result) {
    poster.post(
        AppCallback.CAPTURE_PROGRESSED, () -> app.onCaptureProgressed(session, request, result));
  }

  @Override
  public void onCaptureCompleted(
      CameraCaptureSession session, CaptureRequest request, TotalCaptureResult result) {
    poster.post(
        AppCallback.CAPTURE_COMPLETED, () -> app.onCaptureCompleted(session, request, result));
  }

  @Override
  public void onCaptureFailed(
      CameraCaptureSession session, CaptureRequest request, CaptureFailure failure) {
    poster.post(AppCallback.CAPTURE_FAILED, () -> app.onCaptureFailed(session, request, failure));
  }

  @Override
  public void onCaptureSequenceCompleted(CameraCaptureSession session, int sequence, long frame) {
    poster.post(
        AppCallback.CAPTURE_SEQUENCE_COMPLETED,
        () -> app.onCaptureSequenceCompleted(session, sequence, frame));
  }

  @Override
  public void onCaptureSequenceAborted(CameraCaptureSession session, int sequence) {
    poster.post(
        AppCallback.CAPTURE_SEQUENCE_ABORTED,
        () -> app.onCaptureSequenceAborted(session, sequence));
  }

  @Override
  public void onCaptureBufferLost(
      CameraCaptureSession session, CaptureRequest request, Surface target, long frame) {
    poster.post(
        AppCallback.CAPTURE_BUFFER_LOST,
        () -> app.onCaptureBufferLost(session, request, target, frame));
  }
}
