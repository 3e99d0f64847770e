package dev.pinhole.internal.robolectric.camera2;

import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CaptureFailure;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.view.Surface;
import dev.pinhole.fault.Callback;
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
        Callback.CAPTURE_STARTED,
        "onCaptureStarted",
        () -> app.onCaptureStarted(session, request, timestamp, frame));
  }

  @Override
  public void onCaptureProgressed(
      CameraCaptureSession session, CaptureRequest request, CaptureResult result) {
    poster.post("onCaptureProgressed", () -> app.onCaptureProgressed(session, request, result));
  }

  @Override
  public void onCaptureCompleted(
      CameraCaptureSession session, CaptureRequest request, TotalCaptureResult result) {
    poster.post(
        Callback.CAPTURE_COMPLETED,
        "onCaptureCompleted",
        () -> app.onCaptureCompleted(session, request, result));
  }

  @Override
  public void onCaptureFailed(
      CameraCaptureSession session, CaptureRequest request, CaptureFailure failure) {
    poster.post("onCaptureFailed", () -> app.onCaptureFailed(session, request, failure));
  }

  @Override
  public void onCaptureSequenceCompleted(CameraCaptureSession session, int sequence, long frame) {
    poster.post(
        "onCaptureSequenceCompleted",
        () -> app.onCaptureSequenceCompleted(session, sequence, frame));
  }

  @Override
  public void onCaptureSequenceAborted(CameraCaptureSession session, int sequence) {
    poster.post("onCaptureSequenceAborted", () -> app.onCaptureSequenceAborted(session, sequence));
  }

  @Override
  public void onCaptureBufferLost(
      CameraCaptureSession session, CaptureRequest request, Surface target, long frame) {
    poster.post(
        "onCaptureBufferLost", () -> app.onCaptureBufferLost(session, request, target, frame));
  }
}
