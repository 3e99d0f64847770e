package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.ExtraData;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.sensor.TrackingRequest;
import org.jspecify.annotations.Nullable;

/** Sony's object tracking, carried as face detection is. TI's source has no counterpart. */
final class OMXTracking {
  private final AdapterContext context;
  private final Tracer trace;
  private final TrackingRequest tracking = new TrackingRequest();

  OMXTracking(AdapterContext context) {
    this.context = context;
    this.trace = context.trace().in(OMXTracking.class);
  }

  void startObjectTracking() {
    try (var hop = trace.down("startObjectTracking")) {
      context.omx().setConfig(new OMXConfig.ForgetObject());
      tracking.setRunning(true);
    }
  }

  void selectObject(int x, int y) {
    try (var hop = trace.down("selectObject", x + "," + y)) {
      tracking.checkMaySelect();
      context.omx().setConfig(new OMXConfig.SelectObject(x, y));
    }
  }

  void stopObjectTracking() {
    try (var hop = trace.down("stopObjectTracking")) {
      end();
      context.raise(new CameraHalEvent.ObjectTracked(tracking.lastWord()));
    }
  }

  /** Ends tracking with no last word, as the end of a preview does. */
  void end() {
    boolean wasRunning = tracking.isRunning();
    tracking.setRunning(false);
    if (wasRunning && context.omx().isAlive()) {
      context.omx().setConfig(new OMXConfig.ForgetObject());
    }
  }

  void trackObject(ExtraData.@Nullable TrackedObject tracked) {
    if (tracking.isRunning() && tracked != null) {
      try (var hop = trace.up("trackObject", tracked.result())) {
        tracking.onResult(tracked.result());
        context.raise(new CameraHalEvent.ObjectTracked(tracked.result()));
      }
    }
  }
}
