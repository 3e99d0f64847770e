package dev.pinhole.internal.hal.ti;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.Features;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.internal.hal.MessageMask;
import dev.pinhole.internal.hal.ParameterChecker;
import dev.pinhole.internal.hal.PreviewState;
import dev.pinhole.internal.omx.adapter.AdapterListener;
import dev.pinhole.internal.omx.adapter.AdapterState;
import dev.pinhole.internal.omx.adapter.CameraCommand;
import dev.pinhole.internal.omx.adapter.CameraHalEvent;
import dev.pinhole.internal.omx.adapter.OMXCameraAdapter;
import dev.pinhole.internal.omx.adapter.TICameraParameters;
import dev.pinhole.internal.omx.il.OMXCore;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * CameraHal.cpp: one open camera. It decides which calls are legal in which state, and leaves the
 * steps to {@link HalPreview} and {@link HalCapture}.
 */
final class CameraHal implements Hal1Device, AdapterListener {
  private static final Duration SNAPSHOT_TIMEOUT = Duration.ofSeconds(15);

  private final Scheduler scheduler;
  private final Tracer trace;
  private final CameraSpec camera;
  private final Runnable onClosed;
  private final ParameterChecker checker;
  private final MessageMask mask = new MessageMask();
  private final OMXCameraAdapter adapter;
  private final AppCallbackNotifier notifier;
  private final HalPreview preview;
  private final HalCapture capture;
  private CameraParameters parameters;

  CameraHal(Platform platform, CameraSpec camera, Runnable onClosed) {
    this.scheduler = platform.scheduler();
    this.trace = platform.tracer(Layer.HAL, CameraHal.class);
    this.camera = camera;
    this.onClosed = onClosed;
    this.parameters = camera.defaults();
    this.checker = new ParameterChecker(camera);
    this.adapter = new OMXCameraAdapter(platform, parameters, this);
    this.notifier = new AppCallbackNotifier(platform, mask, adapter);
    this.preview = new HalPreview(platform, trace, adapter, notifier);
    this.capture = new HalCapture(platform.gralloc(), trace, adapter, notifier);
  }

  void initialize(OMXCore core, int cameraId) {
    try (var hop = trace.down("initialize")) {
      adapter.initialize(core, cameraId);
    }
  }

  void onOrientationEvent(int tilt) {
    try {
      adapter.onOrientationEvent(camera.facing().uprightTurn(camera.orientation(), tilt));
    } catch (StatusException e) {
      trace.warn("Face detection was not told of the turn: " + e.getMessage());
    }
  }

  @Override
  public void setCallbacks(Hal1Callbacks callbacks) {
    notifier.setCallbacks(callbacks);
  }

  @Override
  public void enableMsgType(Set<Msg> types) {
    mask.enable(types);
    notifier.onMaskChanged();
  }

  @Override
  public void disableMsgType(Set<Msg> types) {
    mask.disable(types);
    notifier.onMaskChanged();
  }

  @Override
  public void setPreviewWindow(@Nullable BufferQueue window) {
    try (var hop = trace.down("setPreviewWindow")) {
      if (preview.drawsOn(window)) {
        return;
      }
      preview.state().checkWindowMayBecome(window, isCapturing() || recordingEnabled());
      boolean started = previewEnabled();
      if (preview.state() != PreviewState.WAITING_FOR_WINDOW) {
        forceStopPreview();
      }
      preview.setWindow(window);
      if (started) {
        startPreview();
      }
    }
  }

  @Override
  public void startPreview() {
    try (var hop = trace.down("startPreview")) {
      if (preview.state() == PreviewState.RUNNING) {
        throw Status.ALREADY_EXISTS.because("The preview is already running.");
      }
      PreviewState.checkNotCapturing(isCapturing());
      adapter.setParameters(parameters);
      preview.start(parameters);
      updateBracketing();
    }
  }

  @Override
  public void stopPreview() {
    try (var hop = trace.down("stopPreview")) {
      // After a picture the component is left running, so that the next start costs nothing.
      if (preview.state() != PreviewState.PAUSED || isCapturing()) {
        forceStopPreview();
      }
    }
  }

  private void forceStopPreview() {
    if (preview.state() != PreviewState.STOPPED) {
      capture.stop();
      preview.forceStopPreview();
      capture.freeImageBufs();
    }
  }

  @Override
  public boolean previewEnabled() {
    return preview.state().isEnabled();
  }

  @Override
  public void startRecording() {
    try (var hop = trace.down("startRecording")) {
      preview.state().checkRunning(Status.NO_INIT);
      adapter.sendCommand(CameraCommand.START_VIDEO);
      notifier.startRecording(parameters.videoSize());
    }
  }

  @Override
  public void stopRecording() {
    try (var hop = trace.down("stopRecording")) {
      if (!recordingEnabled()) {
        return;
      }
      notifier.stopRecording();
      // The table has no way out of recording during a snapshot or a focus scan. The snapshot is
      // given time to finish, and the scan goes on without its state.
      if (!scheduler.await(() -> !isCapturing(), SNAPSHOT_TIMEOUT)) {
        capture.stop();
      }
      adapter.commitState(CameraCommand.CANCEL_AUTOFOCUS);
      adapter.sendCommand(CameraCommand.STOP_VIDEO);
    }
  }

  @Override
  public boolean recordingEnabled() {
    return adapter.getState().isRecording();
  }

  @Override
  public void releaseRecordingFrame(VideoFrame frame) {
    try (var hop = trace.down("releaseRecordingFrame", frame.buffer())) {
      notifier.releaseRecordingFrame(frame);
    }
  }

  @Override
  public void autoFocus() {
    try (var hop = trace.down("autoFocus")) {
      preview.state().checkRunning(Status.INVALID_OPERATION);
      if (!adapter.isFocusing()) {
        notifier.dropFocusResult();
        adapter.sendCommand(CameraCommand.PERFORM_AUTOFOCUS);
      }
      mask.set(Msg.FOCUS, true);
    }
  }

  @Override
  public void cancelAutoFocus() {
    try (var hop = trace.down("cancelAutoFocus")) {
      mask.set(Msg.FOCUS, false);
      notifier.dropFocusResult();
      adapter.cancelAutoFocus();
    } catch (StatusException e) {
      adapter.commitState(CameraCommand.CANCEL_AUTOFOCUS);
      trace.warn("The lens was not unlocked: " + e.getMessage());
    }
  }

  @Override
  public void takePicture() {
    try (var hop = trace.down("takePicture")) {
      checkCanTakePicture();
      if (adapter.isFocusing()) {
        cancelAutoFocus();
      }
      boolean recording = recordingEnabled();
      Pixels input =
          !recording && parameters.isTrue(TICameraParameters.REPROCESS)
              ? preview.lastShown()
              : null;
      preview.setPaused(!recording);
      try {
        capture.start(
            new TICameraParameters(parameters), mask.msgTypeEnabled(Msg.RAW_IMAGE), input);
      } catch (StatusException e) {
        preview.setPaused(false);
        throw e;
      }
    }
  }

  private void checkCanTakePicture() {
    preview.state().checkRunning(Status.NO_INIT);
    PreviewState.checkNotCapturing(isCapturing());
    if (adapter.getState().isZooming()) {
      throw Status.INVALID_OPERATION.because(
          "A smooth zoom is under way. Wait for it, or call stopSmoothZoom().");
    }
    if (recordingEnabled()) {
      Features.checkVideoSnapshot(parameters);
    }
  }

  @Override
  public void cancelPicture() {
    try (var hop = trace.down("cancelPicture")) {
      if (isCapturing()) {
        capture.stop();
      }
    }
  }

  @Override
  public void setParameters(String flattened) {
    try (var hop = trace.down("setParameters")) {
      CameraParameters old = parameters;
      CameraParameters next = checker.accept(old, CameraParameters.unflatten(flattened));
      new TICameraParameters(next).check();
      if (preview.state() == PreviewState.RUNNING || isCapturing()) {
        if (ParameterChecker.checkRestart(old, next, isCapturing() || recordingEnabled())) {
          restartPreview(next);
          return;
        }
      } else if (preview.state() == PreviewState.PAUSED
          && differ(
              old, next, Keys.PREVIEW_SIZE, Keys.PREVIEW_FORMAT, TICameraParameters.MEASUREMENT)) {
        forceStopPreview();
      }
      adapter.setParameters(next);
      parameters = next;
      if (adapter.getState() == AdapterState.BRACKETING && !next.equals(old)) {
        capture.stop(); // The frames that it holds were taken with the old settings.
      }
      updateBracketing();
    }
  }

  private void restartPreview(CameraParameters next) {
    try (var hop = trace.down("restartPreview")) {
      forceStopPreview();
      parameters = next;
      startPreview();
    }
  }

  private static boolean differ(CameraParameters a, CameraParameters b, String... keys) {
    return Arrays.stream(keys).anyMatch(key -> !Objects.equals(a.get(key), b.get(key)));
  }

  private void updateBracketing() {
    if (parameters.isTrue(TICameraParameters.TEMP_BRACKETING)
        && preview.state() == PreviewState.RUNNING
        && adapter.getState() == AdapterState.PREVIEW) {
      capture.startImageBracketing(new TICameraParameters(parameters));
    }
  }

  @Override
  public String getParameters() {
    try (var hop = trace.down("getParameters")) {
      return adapter.getParameters(parameters).flatten();
    }
  }

  @Override
  public void sendCommand(Command command, int arg1, int arg2) {
    try (var hop = trace.down("sendCommand", command)) {
      switch (command) {
        case START_SMOOTH_ZOOM -> {
          preview.state().checkRunning(Status.BAD_VALUE);
          Features.checkSmoothZoom(parameters);
          adapter.sendZoomCommand(arg1);
        }
        case STOP_SMOOTH_ZOOM -> {
          if (adapter.getState().isZooming()) {
            adapter.sendCommand(CameraCommand.STOP_SMOOTH_ZOOM);
          }
        }
        case START_FACE_DETECTION -> {
          preview.state().checkRunning(Status.BAD_VALUE);
          Features.checkFaceDetection(parameters);
          adapter.sendCommand(CameraCommand.START_FD);
        }
        case STOP_FACE_DETECTION -> adapter.sendCommand(CameraCommand.STOP_FD);
        case START_OBJECT_TRACKING -> {
          preview.state().checkRunning(Status.INVALID_OPERATION);
          Features.checkObjectTracking(parameters);
          adapter.startObjectTracking();
        }
        case SELECT_OBJECT -> {
          Features.checkInView(arg1, arg2);
          adapter.selectObject(arg1, arg2);
        }
        case STOP_OBJECT_TRACKING -> adapter.stopObjectTracking();
        case ENABLE_FOCUS_MOVE_MSG -> mask.set(Msg.FOCUS_MOVE, arg1 != 0);
        default -> {}
      }
    }
  }

  @Override
  public void release() {
    try (var hop = trace.down("release")) {
      forceStopPreview();
      adapter.close();
    } finally {
      onClosed.run();
    }
  }

  @Override
  public String dump() {
    return "preview "
        + preview.state()
        + ", adapter "
        + adapter.getState()
        + ", component "
        + adapter.componentState();
  }

  @Override
  public void eventCallback(CameraHalEvent event) {
    notifier.eventCallback(event);
  }

  @Override
  public void errorNotify(boolean fatal) {
    notifier.errorNotify(fatal);
  }

  @Override
  public void signalEndImageCapture() {
    try (var hop = trace.down("signalEndImageCapture")) {
      capture.stop();
    }
  }

  private boolean isCapturing() {
    return adapter.getState().isCapturing();
  }
}
