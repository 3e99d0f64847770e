package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;

/** Whether an app is tracking an object, and where it last saw it, under any HAL. */
public final class TrackingRequest {
  private boolean running;
  private ViewRect lastSeen = ViewRect.EMPTY;

  public boolean isRunning() {
    return running;
  }

  public void setRunning(boolean on) {
    running = on;
  }

  public void checkMaySelect() {
    if (!running) {
      throw Status.INVALID_OPERATION.because("Call startObjectTracking() first.");
    }
  }

  public void onResult(TrackingResult result) {
    lastSeen = result.rect();
  }

  /** A stop always ends with a lost result, which an app may be waiting for to start again. */
  public TrackingResult lastWord() {
    return new TrackingResult(lastSeen, true);
  }
}
