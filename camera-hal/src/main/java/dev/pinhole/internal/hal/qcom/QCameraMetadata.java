package dev.pinhole.internal.hal.qcom;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Modes;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackArgs;
import dev.pinhole.internal.hal.qcom.QCameraCbNotifier.CallbackKind;
import dev.pinhole.internal.sensor.Algorithm;
import dev.pinhole.internal.sensor.Controls;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.FocusRequest;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.SmoothZoom;
import dev.pinhole.internal.sensor.TrackingRequest;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The metadata stream: focus, zoom, faces and tracking, which all move frame by frame. */
final class QCameraMetadata implements FocusRequest.Listener {
  private final Tracer trace;
  private final TrackingRequest tracking = new TrackingRequest();
  private final QCameraCbNotifier notifier;
  private final Sensor sensor;
  private final CameraParameters capabilities;
  private final FocusRequest focus = new FocusRequest(this);
  private final SmoothZoom zoom = new SmoothZoom();
  private Controls controls;
  private @Nullable ExtendedFaces faces;
  private boolean zoomStopping;

  QCameraMetadata(
      Tracer trace, QCameraCbNotifier notifier, Sensor sensor, CameraParameters capabilities) {
    this.trace = trace.in(QCameraMetadata.class);
    this.notifier = notifier;
    this.sensor = sensor;
    this.capabilities = capabilities;
    this.controls = Controls.of(Modes.standardized(capabilities));
  }

  /** The zoom jumps at once. The rest waits for {@link #commitParameters}. */
  void setParameters(CameraParameters parameters) {
    controls = Controls.of(Modes.standardized(parameters));
    if (zoom.jumpTo(parameters.getInt(Keys.ZOOM, 0))) {
      sensor.setZoom(capabilities.zoomRatio(zoom.index()));
    }
  }

  void commitParameters() {
    sensor.setControls(controls);
  }

  CameraParameters withLiveValues(CameraParameters stored) {
    return stored.withLiveValues(zoom.index(), sensor.autoFocus().lens().distances());
  }

  void autoFocus() {
    if (focus.isAnswerOwed()) {
      return;
    }
    notifier.flush(Msg.FOCUS);
    commitParameters();
    if (controls.focusMode().movesLens()) {
      sensor.autoFocus().trigger();
      focus.setAnswerOwed(true);
      focus.onState(sensor.autoFocus().state());
    } else {
      onFocusResult(true);
    }
  }

  void cancelAutoFocus() {
    focus.setAnswerOwed(false);
    notifier.flush(Msg.FOCUS);
    sensor.autoFocus().cancel();
  }

  @Override
  public void onFocusMove(boolean moving) {
    notifier.notify(Msg.FOCUS_MOVE, moving ? 1 : 0, 0);
  }

  @Override
  public void onFocusResult(boolean sharp) {
    notifier.notify(Msg.FOCUS, sharp ? 1 : 0, 0);
  }

  void startSmoothZoom(int index) {
    if (zoom.isMoving() && !zoomStopping) {
      throw Status.INVALID_OPERATION.because("A smooth zoom is already under way.");
    }
    zoomStopping = !zoom.start(index, capabilities.getInt(Keys.MAX_ZOOM, 0));
  }

  void stopSmoothZoom() {
    zoom.stop();
    zoomStopping = true;
  }

  void setFaceDetection(boolean on) {
    faces = on ? new ExtendedFaces() : null;
    sensor.setFacePriority(on ? EnumSet.allOf(Algorithm.class) : Set.of());
  }

  void startObjectTracking() {
    sensor.clearTrackedObject();
    tracking.setRunning(true);
  }

  void selectObject(int x, int y) {
    tracking.checkMaySelect();
    sensor.selectObject(x, y);
  }

  void stopObjectTracking() {
    tracking.setRunning(false);
    send(tracking.lastWord());
  }

  /** Ends all that a picture or the end of the preview ends. A locked lens stays locked. */
  void endActivities() {
    if (focus.isAnswerOwed()) {
      cancelAutoFocus();
    }
    setFaceDetection(false);
    notifier.flush(Msg.PREVIEW_METADATA);
    tracking.setRunning(false);
    stopSmoothZoom();
  }

  void onStreamStopped() {
    zoom.halt();
  }

  void metadata_stream_cb_routine(Exposure exposure, Size preview) {
    try (var hop = trace.up("metadata_stream_cb_routine")) {
      if (faces != null && !focus.isAnswerOwed()) {
        List<CameraFace> found =
            faces.find(exposure, preview, capabilities.getInt(Keys.MAX_NUM_DETECTED_FACES_HW, 0));
        notifier.notifyCallback(
            new CallbackArgs(
                CallbackKind.DATA,
                Msg.PREVIEW_METADATA,
                to -> to.dataCallback(Msg.PREVIEW_METADATA, null, 0, found)));
      }
      TrackingResult tracked = tracking.isRunning() ? sensor.trackObject(exposure) : null;
      if (tracked != null) {
        tracking.onResult(tracked);
        send(tracked);
      }
      focus.onState(sensor.autoFocus().state());
      if (zoom.isMoving()) {
        zoom.step();
        sensor.setZoom(capabilities.zoomRatio(zoom.index()));
        notifier.notify(Msg.ZOOM, zoom.index(), zoom.isMoving() ? 0 : 1);
      }
      commitParameters();
    }
  }

  private void send(TrackingResult result) {
    notifier.notifyCallback(
        new CallbackArgs(
            CallbackKind.DATA,
            Msg.OBJECT_TRACKING,
            to -> to.dataCallback(Msg.OBJECT_TRACKING, result.toMemory(), 0, null)));
  }
}
