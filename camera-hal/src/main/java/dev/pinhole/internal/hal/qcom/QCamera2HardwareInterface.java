package dev.pinhole.internal.hal.qcom;

import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.Features;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.internal.hal.MessageMask;
import dev.pinhole.internal.hal.ParameterChecker;
import dev.pinhole.internal.hal.PreviewState;
import dev.pinhole.internal.hal.SimpleCameraModule;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.trace.Layer;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** QCamera2HWI.cpp: one open camera. Frames arrive from the sensor on {@code CAM_StrmAppData}. */
public final class QCamera2HardwareInterface implements Hal1Device {
  private static final Duration FIRST_FRAME_TIMEOUT = Duration.ofSeconds(10);

  private final Platform platform;
  private final Tracer trace;
  private final StackQueue streamThread;
  private final Sensor sensor;
  private final StillCamera stillCamera;
  private final ParameterChecker checker;
  private final MessageMask mask = new MessageMask();
  private final QCameraCbNotifier notifier;
  private final QCameraMetadata metadata;
  private CameraParameters parameters;
  private PreviewState state = PreviewState.STOPPED;
  private @Nullable BufferQueue window;
  private @Nullable QCameraStreams streams;
  private @Nullable QCameraSnapshots capture;
  private boolean sawFrame;

  private QCamera2HardwareInterface(
      Platform platform,
      Tracer trace,
      PhoneSpec phone,
      CameraSpec camera,
      Surroundings surroundings) {
    this.platform = platform;
    this.trace = trace;
    this.streamThread = platform.scheduler().newQueue("CAM_StrmAppData");
    this.sensor = new Sensor(platform, camera, surroundings);
    this.stillCamera = new StillCamera(phone, camera);
    this.parameters = camera.defaults();
    this.checker = new ParameterChecker(camera);
    this.notifier = new QCameraCbNotifier(platform, new NotifierParent());
    this.metadata = new QCameraMetadata(trace, notifier, sensor, parameters);
  }

  /** {@code QCamera2Factory}. */
  public static CameraModule module(Platform platform, PhoneSpec phone, Surroundings surroundings) {
    return new SimpleCameraModule(
        phone, camera -> openCamera(platform, phone, camera, surroundings));
  }

  private static Hal1Device openCamera(
      Platform platform, PhoneSpec phone, CameraSpec camera, Surroundings surroundings) {
    Tracer trace = platform.tracer(Layer.HAL, "QCamera2HWI", QCamera2HardwareInterface.class);
    try (var hop = trace.down("openCamera")) {
      return new QCamera2HardwareInterface(platform, trace, phone, camera, surroundings);
    }
  }

  @Override
  public void setCallbacks(Hal1Callbacks callbacks) {
    notifier.setCallbacks(callbacks);
  }

  @Override
  public void enableMsgType(Set<Msg> types) {
    mask.enable(types);
  }

  @Override
  public void disableMsgType(Set<Msg> types) {
    mask.disable(types);
  }

  @Override
  public void setPreviewWindow(@Nullable BufferQueue newWindow) {
    try (var hop = trace.down("setPreviewWindow")) {
      if (newWindow == window) {
        return;
      }
      state.checkWindowMayBecome(newWindow, capture != null || recordingEnabled());
      boolean started = previewEnabled();
      stopStreams(PreviewState.STOPPED);
      window = newWindow;
      if (started) {
        startPreview();
      }
    }
  }

  @Override
  public void startPreview() {
    try (var hop = trace.down("startPreview")) {
      if (state == PreviewState.RUNNING) {
        return;
      }
      PreviewState.checkNotCapturing(capture != null);
      if (window == null) {
        state = PreviewState.WAITING_FOR_WINDOW;
        return;
      }
      streams = new QCameraStreams(platform.gralloc(), trace, notifier, window, parameters);
      metadata.commitParameters();
      sawFrame = false;
      sensor.startStreaming(
          streams.size(), frame -> streamThread.post("process a frame", () -> onFrame(frame)));
      state = PreviewState.RUNNING;
    }
  }

  @Override
  public void stopPreview() {
    try (var hop = trace.down("stopPreview")) {
      stopStreams(PreviewState.STOPPED);
    }
  }

  private void stopStreams(PreviewState next) {
    endCapture();
    if (streams != null) {
      metadata.endActivities();
      metadata.onStreamStopped();
      sensor.stopStreaming();
      streamThread.clear();
      streams.close();
      streams = null;
    }
    state = next;
  }

  @Override
  public boolean previewEnabled() {
    return state.isEnabled();
  }

  private void onFrame(Exposure frame) {
    QCameraStreams running = Objects.requireNonNull(streams);
    sawFrame = true;
    Pixels postview = capture == null ? null : capture.capture_channel_cb_routine(frame);
    Pixels pixels = sensor.pixels(frame, running.size(), Output.PREVIEW);
    if (state == PreviewState.RUNNING) {
      if (running.preview_stream_cb_routine(pixels, frame.timestamp())
          && mask.msgTypeEnabled(Msg.PREVIEW_FRAME)) {
        running.sendPreviewCallback(Msg.PREVIEW_FRAME, pixels);
      }
      running.video_stream_cb_routine(pixels, frame.timestamp());
    } else if (postview != null) {
      running.preview_stream_cb_routine(postview.resized(running.size()), frame.timestamp());
      running.sendPreviewCallback(Msg.POSTVIEW_FRAME, postview.resized(running.size()));
    }
    metadata.metadata_stream_cb_routine(frame, running.size());
  }

  @Override
  public void startRecording() {
    try (var hop = trace.down("startRecording")) {
      state.checkRunning(Status.NO_INIT);
      Objects.requireNonNull(streams).startVideo(parameters.videoSize());
    }
  }

  @Override
  public void stopRecording() {
    try (var hop = trace.down("stopRecording")) {
      if (streams != null) {
        streams.stopVideo();
      }
    }
  }

  @Override
  public boolean recordingEnabled() {
    return streams != null && streams.isRecording();
  }

  @Override
  public void releaseRecordingFrame(VideoFrame frame) {
    try (var hop = trace.down("releaseRecordingFrame", frame.buffer())) {
      if (streams != null) {
        streams.releaseVideoFrame(frame);
      }
    }
  }

  @Override
  public void autoFocus() {
    try (var hop = trace.down("autoFocus")) {
      state.checkRunning(Status.INVALID_OPERATION);
      // The lens has nothing to go by until there has been a frame.
      platform.scheduler().await(() -> sawFrame, FIRST_FRAME_TIMEOUT);
      mask.set(Msg.FOCUS, true);
      metadata.autoFocus();
    }
  }

  @Override
  public void cancelAutoFocus() {
    try (var hop = trace.down("cancelAutoFocus")) {
      metadata.cancelAutoFocus();
    }
  }

  @Override
  public void takePicture() {
    try (var hop = trace.down("takePicture")) {
      state.checkRunning(Status.NO_INIT);
      PreviewState.checkNotCapturing(capture != null);
      if (recordingEnabled()) {
        Features.checkVideoSnapshot(parameters);
      } else {
        state = PreviewState.PAUSED;
        notifier.flushPreviewNotifications();
      }
      metadata.endActivities();
      metadata.commitParameters();
      capture = new QCameraSnapshots(platform, trace, notifier, sensor, stillCamera, parameters);
      notifier.startSnapshots();
    }
  }

  @Override
  public void cancelPicture() {
    try (var hop = trace.down("cancelPicture")) {
      finishCapture();
    }
  }

  /** Unless this was a video snapshot, the sensor stops with it. */
  private void finishCapture() {
    endCapture();
    if (state == PreviewState.PAUSED) {
      stopStreams(PreviewState.PAUSED);
    }
  }

  private void endCapture() {
    if (capture != null) {
      capture.stop();
      capture = null;
    }
  }

  @Override
  public void setParameters(String flattened) {
    updateParameters(flattened);
  }

  private void updateParameters(String flattened) {
    try (var hop = trace.down("updateParameters")) {
      CameraParameters next = checker.accept(parameters, CameraParameters.unflatten(flattened));
      QCameraSnapshots.check(next);
      boolean restarts =
          streams != null
              && ParameterChecker.checkRestart(
                  parameters, next, capture != null || recordingEnabled());
      if (restarts) {
        stopStreams(PreviewState.STOPPED);
      }
      parameters = next;
      metadata.setParameters(next);
      if (streams == null) {
        metadata.commitParameters();
      }
      if (capture != null && capture.isLongshot() && !QCameraSnapshots.isLongshot(next)) {
        finishCapture();
      }
      if (restarts) {
        startPreview();
      }
    }
  }

  @Override
  public String getParameters() {
    try (var hop = trace.down("getParameters")) {
      return metadata.withLiveValues(parameters).flatten();
    }
  }

  /** Stands for the state machine too, which lets nothing start without a preview. */
  @Override
  public void send_command(Command command, int arg1, int arg2) {
    switch (command) {
      case START_SMOOTH_ZOOM, START_FACE_DETECTION, START_OBJECT_TRACKING ->
          state.checkRunning(Status.INVALID_OPERATION);
      default -> {}
    }
    sendCommand(command, arg1, arg2);
  }

  @Override
  public void sendCommand(Command command, int arg1, int arg2) {
    try (var hop = trace.down("sendCommand", command)) {
      switch (command) {
        case START_SMOOTH_ZOOM -> {
          Features.checkSmoothZoom(parameters);
          metadata.startSmoothZoom(arg1);
        }
        case START_FACE_DETECTION -> {
          Features.checkFaceDetection(parameters);
          metadata.setFaceDetection(true);
        }
        case START_OBJECT_TRACKING -> {
          Features.checkObjectTracking(parameters);
          metadata.startObjectTracking();
        }
        case SELECT_OBJECT -> {
          Features.checkInView(arg1, arg2);
          metadata.selectObject(arg1, arg2);
        }
        case STOP_SMOOTH_ZOOM -> metadata.stopSmoothZoom();
        case STOP_FACE_DETECTION -> metadata.setFaceDetection(false);
        case STOP_OBJECT_TRACKING -> metadata.stopObjectTracking();
        case ENABLE_FOCUS_MOVE_MSG -> mask.set(Msg.FOCUS_MOVE, arg1 != 0);
        default -> {}
      }
    }
  }

  @Override
  public void release() {
    closeCamera();
  }

  private void closeCamera() {
    try (var hop = trace.down("closeCamera")) {
      stopStreams(PreviewState.STOPPED);
      notifier.exit();
    }
  }

  @Override
  public String dump() {
    return "preview "
        + state
        + (recordingEnabled() ? ", recording" : "")
        + (capture != null ? ", capturing" : "");
  }

  private final class NotifierParent implements QCameraCbNotifier.Parent {
    @Override
    public boolean msgTypeEnabledWithLock(Msg type) {
      return mask.msgTypeEnabled(type);
    }

    @Override
    public int numOfSnapshotsExpected() {
      return capture == null ? 0 : capture.expected();
    }

    @Override
    public boolean isLongshotEnabled() {
      return capture != null && capture.isLongshot();
    }

    @Override
    public void processSyncEvt() {
      processEvt();
    }

    private void processEvt() {
      try (var hop = trace.down("processEvt", "SNAPSHOT_DONE")) {
        finishCapture();
      }
    }
  }
}
