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
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.internal.hal.ParameterChecker;
import dev.pinhole.internal.hal.ti.HalPreview.State;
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
    this.trace = platform.tracer(Layer.HAL, "CameraHal");
    this.camera = camera;
    this.onClosed = onClosed;
    this.parameters = camera.defaults();
    this.checker = new ParameterChecker(parameters);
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
      if (isCapturing()
          || recordingEnabled()
          || (preview.state() == State.RUNNING && window != null)) {
        throw Status.INVALID_OPERATION.because(
            "The preview target cannot change while it is in use. Call stopPreview() first.");
      }
      boolean started = previewEnabled();
      if (preview.state() != State.WAITING_FOR_WINDOW) {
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
      if (preview.state() == State.RUNNING) {
        throw Status.ALREADY_EXISTS.because("The preview is already running.");
      }
      checkNotCapturing();
      adapter.setParameters(parameters);
      preview.start(parameters);
      updateBracketing();
    }
  }

  @Override
  public void stopPreview() {
    try (var hop = trace.down("stopPreview")) {
      // After a picture the component is left running, so that the next start costs nothing.
      if (preview.state() != State.PAUSED || isCapturing()) {
        forceStopPreview();
      }
    }
  }

  private void forceStopPreview() {
    if (preview.state() != State.STOPPED) {
      capture.stop();
      preview.forceStopPreview();
      capture.freeImageBufs();
    }
  }

  @Override
  public boolean previewEnabled() {
    return preview.state() == State.RUNNING || preview.state() == State.WAITING_FOR_WINDOW;
  }

  @Override
  public void startRecording() {
    try (var hop = trace.down("startRecording")) {
      checkPreviewing(Status.NO_INIT);
      adapter.sendCommand(CameraCommand.START_VIDEO);
      boolean ownSize = parameters.get(Keys.VIDEO_SIZE) != null;
      notifier.startRecording(parameters.getSize(ownSize ? Keys.VIDEO_SIZE : Keys.PREVIEW_SIZE));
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
      checkPreviewing(Status.INVALID_OPERATION);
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
        capture.start(new TICameraParameters(parameters), mask.has(Msg.RAW_IMAGE), input);
      } catch (StatusException e) {
        preview.setPaused(false);
        throw e;
      }
    }
  }

  private void checkCanTakePicture() {
    checkPreviewing(Status.NO_INIT);
    checkNotCapturing();
    if (adapter.getState().isZooming()) {
      throw Status.INVALID_OPERATION.because(
          "A smooth zoom is under way. Wait for it, or call stopSmoothZoom().");
    }
    if (recordingEnabled() && !parameters.supports(Keys.VIDEO_SNAPSHOT)) {
      throw Status.INVALID_OPERATION.because("This camera cannot take a picture while it records.");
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
      if (preview.state() == State.RUNNING || isCapturing()) {
        ParameterChecker.checkStreamUnchanged(old, next);
      } else if (preview.state() == State.PAUSED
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

  private static boolean differ(CameraParameters a, CameraParameters b, String... keys) {
    return Arrays.stream(keys).anyMatch(key -> !Objects.equals(a.get(key), b.get(key)));
  }

  private void updateBracketing() {
    if (parameters.isTrue(TICameraParameters.TEMP_BRACKETING)
        && preview.state() == State.RUNNING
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
          checkPreviewing(Status.BAD_VALUE);
          if (!parameters.supports(Keys.SMOOTH_ZOOM)) {
            throw Status.INVALID_OPERATION.because("This camera has no smooth zoom.");
          }
          adapter.sendZoomCommand(arg1);
        }
        case STOP_SMOOTH_ZOOM -> {
          if (adapter.getState().isZooming()) {
            adapter.sendCommand(CameraCommand.STOP_SMOOTH_ZOOM);
          }
        }
        case START_FACE_DETECTION -> {
          checkPreviewing(Status.BAD_VALUE);
          if (parameters.getInt(Keys.MAX_NUM_DETECTED_FACES_HW, 0) <= 0) {
            throw Status.BAD_VALUE.because("This camera detects no faces.");
          }
          adapter.sendCommand(CameraCommand.START_FD);
        }
        case STOP_FACE_DETECTION -> adapter.sendCommand(CameraCommand.STOP_FD);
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

  private void checkNotCapturing() {
    if (isCapturing()) {
      throw Status.NO_INIT.because("A picture is being taken. Wait for its JPEG callback.");
    }
  }

  private void checkPreviewing(Status refusal) {
    switch (preview.state()) {
      case RUNNING -> {}
      case STOPPED -> throw refusal.because("There is no preview. Call startPreview() first.");
      case WAITING_FOR_WINDOW ->
          throw refusal.because(
              "The preview has no target. Call setPreviewTexture() or setPreviewDisplay() first.");
      case PAUSED ->
          throw refusal.because(
              "takePicture() stopped the preview. Call startPreview() again once the JPEG has come.");
    }
  }
}
