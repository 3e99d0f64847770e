package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.core.time.Task;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXConfig;
import dev.pinhole.internal.sensor.FocusRequest;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * OMXFocus.cpp. Where TI's thread blocks until a scan ends, this one leaves a timer, so that the
 * app goes on getting frames in stepped time.
 */
final class OMXFocus implements FocusRequest.Listener {
  private static final Duration STILL_TIMEOUT = Duration.ofSeconds(5);
  private static final Duration VIDEO_TIMEOUT = Duration.ofMillis(2800);

  private final AdapterContext context;
  private final Tracer trace;
  private final OMX3A settings;
  private final OMXFD faces;
  private final FocusRequest request = new FocusRequest(this);

  /** While an answer is owed: first the job that starts the scan, then the scan's timer. */
  private @Nullable Task pending;

  OMXFocus(AdapterContext context, OMX3A settings, OMXFD faces) {
    this.context = context;
    this.trace = context.trace().in(OMXFocus.class);
    this.settings = settings;
    this.faces = faces;
  }

  boolean isFocusing() {
    return pending != null;
  }

  void autoFocus() {
    try (var hop = trace.down("autoFocus")) {
      pending = context.commandHandler().put("CAMERA_PERFORM_AUTOFOCUS", this::doAutoFocus);
    }
  }

  private void doAutoFocus() {
    try (var hop = trace.down("doAutoFocus", settings.focusMode())) {
      Duration limit = context.adapter().getState().isRecording() ? VIDEO_TIMEOUT : STILL_TIMEOUT;
      pending =
          context.commandHandler().putAfter(limit, "focus timeout", () -> returnFocusStatus(false));
      settings.apply3Asettings();
      if (!settings.focusMode().movesLens()) {
        returnFocusStatus(true);
        return;
      }
      faces.pauseFaceDetection(true);
      context.omx().setConfig(new OMXConfig.FocusControl(true));
      request.setAnswerOwed(true);
      handleFocusCallback(); // A continuous mode may have locked already.
    }
  }

  /** Also unlocks the lens when no scan is under way. */
  void cancelAutoFocus() {
    try (var hop = trace.down("cancelAutoFocus")) {
      endRequest();
      if (context.omx().isAlive()) {
        context.omx().setConfig(new OMXConfig.FocusControl(false));
      }
    }
  }

  /** Gives up on an answer, and leaves the lens where it is. */
  void endRequest() {
    if (pending != null) {
      pending.cancel();
      pending = null;
      request.setAnswerOwed(false);
      faces.pauseFaceDetection(false);
    }
  }

  void handleFocusCallback() {
    if (!context.omx().isAlive()) {
      return;
    }
    FocusState state = context.omx().focusStatus().state();
    try (var hop = trace.up("handleFocusCallback", state)) {
      request.onState(state);
    }
  }

  @Override
  public void onFocusMove(boolean moving) {
    context.raise(new CameraHalEvent.FocusMove(moving));
  }

  @Override
  public void onFocusResult(boolean sharp) {
    returnFocusStatus(sharp);
  }

  private void returnFocusStatus(boolean sharp) {
    try (var hop = trace.up("returnFocusStatus", sharp)) {
      endRequest();
      context.adapter().commitState(CameraCommand.CANCEL_AUTOFOCUS);
      context.raise(new CameraHalEvent.FocusResult(sharp));
    }
  }
}
