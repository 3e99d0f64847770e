package dev.pinhole.demo;

import android.graphics.Rect;
import android.os.Handler;
import android.os.Looper;
import com.sonyericsson.cameraextension.CameraExtension.ObjectTrackingResult;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Turns touches into tracking, and results into events for the screen, as in Sony's camera app. */
final class ObjectTracking {
  /** The screen. Boxes are in its pixels. */
  interface Listener {
    /** A touch has begun a search here. */
    void onTrackingStarted(Rect position);

    /** {@code EV_OBJECT_TRACKING}. */
    void onObjectTracking(Rect position);

    /** {@code EV_OBJECT_TRACKING_LOST}: the user cancelled, or the object stayed lost too long. */
    void onObjectTrackingLost();
  }

  private final CameraDevice device;
  private final PositionConverter converter;
  private final Listener listener;
  private final long timeoutMillis;
  private final Handler handler = new Handler(Looper.getMainLooper());
  private final Runnable onTimeout;

  private Rect position = new Rect();
  private Rect tracked = new Rect();
  private boolean touchCapture;
  private boolean shouldWaitForLost;

  /** True at first, or the first start would wait for ever for an earlier object to be lost. */
  private boolean alreadyLost = true;

  ObjectTracking(
      CameraDevice device, PositionConverter converter, Listener listener, Duration timeout) {
    this.device = device;
    this.converter = converter;
    this.listener = listener;
    this.timeoutMillis = timeout.toMillis();
    this.onTimeout = listener::onObjectTrackingLost;
  }

  /**
   * With touch capture on, a touch on the tracked object is for the shutter and cancels nothing.
   */
  void setTouchCapture(boolean on) {
    touchCapture = on;
  }

  /** {@code EV_OBJECT_TRACKING_START}: a finger has lifted here. */
  void start(@Nullable Rect touched) {
    if (touched == null) {
      return;
    }
    position = new Rect(touched);
    if (device.isObjectTrackingRunning()
        && !touchCapture
        && Rect.intersects(position, converter.convertDeviceToFace(tracked))) {
      listener.onObjectTrackingLost();
    } else if (alreadyLost) {
      startTracking();
    } else {
      // Results for the old object may still be on their way. Its lost result marks their end.
      stop(false);
      shouldWaitForLost = true;
    }
  }

  /** Unless {@code forGood}, the callback stays on to hear the last result. */
  void stop(boolean forGood) {
    device.stopObjectTracking();
    stopTimeoutCount();
    tracked = new Rect();
    if (forGood) {
      device.stopObjectTrackingCallback();
      alreadyLost = true;
      shouldWaitForLost = false;
    }
  }

  /** The camera is about to be released, so no timer may touch it again. */
  void forget() {
    stopTimeoutCount();
  }

  private void startTracking() {
    listener.onTrackingStarted(position);
    device.startObjectTracking(converter.convertFaceToDevice(position), this::onObjectTracked);
  }

  private void onObjectTracked(ObjectTrackingResult result) {
    boolean lost = result.mIsLost;
    if (shouldWaitForLost) {
      if (!lost) {
        return;
      }
      device.stopObjectTrackingCallback();
      startTracking();
      shouldWaitForLost = false;
    }
    if (lost && alreadyLost) {
      return;
    }
    alreadyLost = lost;
    if (lost) {
      startTimeoutCount();
    } else {
      stopTimeoutCount();
      tracked = result.mRectOfTrackedObject;
      listener.onObjectTracking(converter.convertDeviceToFace(tracked));
    }
  }

  private void startTimeoutCount() {
    handler.postDelayed(onTimeout, timeoutMillis);
  }

  private void stopTimeoutCount() {
    handler.removeCallbacks(onTimeout);
  }
}
