package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.omx.il.ExtraData;
import dev.pinhole.internal.omx.il.OMXConfig;
import org.jspecify.annotations.Nullable;

/** Sony's object tracking, carried as face detection is. TI's source has no counterpart. */
final class OMXTracking {
  private final AdapterContext context;
  private boolean running;
  private ViewRect lastSeen = ViewRect.EMPTY;

  OMXTracking(AdapterContext context) {
    this.context = context;
  }

  void startObjectTracking() {
    try (var hop = context.trace().down("startObjectTracking")) {
      context.omx().setConfig(new OMXConfig.ForgetObject());
      running = true;
    }
  }

  void selectObject(int x, int y) {
    try (var hop = context.trace().down("selectObject", x + "," + y)) {
      if (!running) {
        throw Status.INVALID_OPERATION.because("Call startObjectTracking() first.");
      }
      context.omx().setConfig(new OMXConfig.SelectObject(x, y));
    }
  }

  /** Always ends with a lost result, which an app may be waiting for before it starts again. */
  void stopObjectTracking() {
    try (var hop = context.trace().down("stopObjectTracking")) {
      end();
      context.raise(new CameraHalEvent.ObjectTracked(new TrackingResult(lastSeen, true)));
    }
  }

  /** Ends tracking with no last word, as the end of a preview does. */
  void end() {
    boolean wasRunning = running;
    running = false;
    if (wasRunning && context.omx().isAlive()) {
      context.omx().setConfig(new OMXConfig.ForgetObject());
    }
  }

  void onPreviewFrame(ExtraData.@Nullable TrackedObject tracked) {
    if (running && tracked != null) {
      try (var hop = context.trace().up("trackObject", tracked.result())) {
        lastSeen = tracked.result().rect();
        context.raise(new CameraHalEvent.ObjectTracked(tracked.result()));
      }
    }
  }
}
