package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.sensor.Convergence;

/** {@code CONTROL_AE_STATE}. The sensor does the metering; this adds the precapture sequence. */
final class AeStateMachine {
  /** Long enough for an app that looks at each result to see PRECAPTURE come and go. */
  private static final int PRECAPTURE_FRAMES = 3;

  private int precaptureLeft;

  int onFrame(FrameSettings settings, Convergence progress, boolean hasFlash) {
    int trigger = settings.used.getInt(Tag.CONTROL_AE_PRECAPTURE_TRIGGER, 0);
    boolean locked = settings.controls.exposureLocked();
    if (settings.mode(Tag.CONTROL_AE_MODE) == Values.OFF
        || (trigger == Values.TRIGGER_CANCEL && !locked)) {
      precaptureLeft = 0;
      return Values.STATE_INACTIVE;
    }
    if (trigger == Values.TRIGGER_START && !locked) {
      precaptureLeft = PRECAPTURE_FRAMES;
    }
    if (precaptureLeft > 0) {
      precaptureLeft = Math.max(precaptureLeft - 1, progress.exposureSettled() || locked ? 0 : 1);
      return Values.STATE_PRECAPTURE;
    } else if (locked) {
      return Values.STATE_LOCKED;
    } else if (!progress.exposureSettled()) {
      return Values.STATE_SEARCHING;
    }
    return hasFlash && progress.needsFlash() ? Values.STATE_FLASH_REQUIRED : Values.STATE_CONVERGED;
  }
}
