package dev.pinhole.internal.service;

import dev.pinhole.fault.Call;
import dev.pinhole.fault.FrameError;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.hal.Features;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import dev.pinhole.internal.service.client2.CaptureSequencer;
import dev.pinhole.internal.service.client2.ClientEvents;
import dev.pinhole.internal.service.client2.FrameProcessor;
import dev.pinhole.internal.service.client2.Parameters;
import dev.pinhole.internal.service.client2.StreamingProcessor;
import dev.pinhole.internal.service.device3.Camera3Device;
import dev.pinhole.internal.service.device3.DeviceListener;
import dev.pinhole.internal.service.device3.ResultExtras;
import dev.pinhole.trace.Layer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * api1/Camera2Client.cpp: the old API over a HAL3 device. It turns states and parameters into
 * requests.
 */
final class Camera2Client extends Client {
  /** {@code Parameters::State}. */
  private enum State {
    STOPPED,
    WAITING_FOR_PREVIEW_WINDOW,
    PREVIEW,
    RECORD,
    STILL_CAPTURE,
    VIDEO_SNAPSHOT;

    boolean isStreaming() {
      return this == PREVIEW || this == RECORD || this == VIDEO_SNAPSHOT;
    }
  }

  private final FaultBoard faults;
  private final Platform platform;
  private final CameraSpec camera;
  private final Camera2ClientBase base;
  private Camera3Device device;
  private Parameters parameters;
  private StreamingProcessor streams;
  private FrameProcessor frames;
  private CaptureSequencer sequencer;
  private @Nullable ICameraClient remote;
  private State state = State.STOPPED;
  private PreviewCallbackFlag previewFlag = PreviewCallbackFlag.NOOP;
  private boolean playShutterSound = true;

  @SuppressWarnings("NullAway.Init") // Nothing is called before initialize.
  Camera2Client(
      Platform platform,
      CameraService service,
      CameraProvider provider,
      int cameraId,
      CameraSpec camera,
      ICameraClient remote,
      int pid) {
    super(platform.tracer(Layer.SERVICE, Camera2Client.class), service, cameraId, camera, pid);
    this.remote = remote;
    this.faults = platform.faults();
    this.platform = platform;
    this.camera = camera;
    this.base = new Camera2ClientBase(platform, provider, camera);
  }

  @Override
  void initialize() {
    try (var hop = trace.down("initialize")) {
      initializeImpl();
    }
  }

  private void initializeImpl() {
    var events = new Events();
    device = base.initializeImpl(this, events);
    parameters = new Parameters(camera, device.characteristics());
    streams = new StreamingProcessor(platform, device, parameters, events);
    frames = new FrameProcessor(platform, device, parameters, events);
    sequencer = new CaptureSequencer(platform, device, parameters, streams, events);
    frames.registerListener(
        CaptureSequencer.CAPTURE_REQUEST_IDS, Integer.MAX_VALUE, sequencer, false);
    base.run(frames);
  }

  @Override
  public void setPreviewTarget(int pid, @Nullable BufferQueue target) {
    try (var hop = trace.down("setPreviewTarget")) {
      checkPidAndHardware(pid);
      if (target == window) {
        return;
      }
      require(State.STOPPED, State.WAITING_FOR_PREVIEW_WINDOW, State.PREVIEW);
      if (target != null) {
        // Finds out now, while nothing has changed, whether the surface can be had.
        target.connect(this);
        target.disconnect(this);
      }
      streams.deletePreviewStream();
      window = target;
      applyTransform(window);
      if (state != State.STOPPED) {
        startStream(State.PREVIEW);
      }
    }
  }

  @Override
  public void setPreviewCallbackFlag(int pid, PreviewCallbackFlag flag) {
    try (var hop = trace.down("setPreviewCallbackFlag", flag)) {
      if (mayUse(pid)) {
        previewFlag = flag;
        if (flag != PreviewCallbackFlag.NOOP
            && streams.addCallbackTarget()
            && !device.hasFailed()) {
          updateRequests();
        }
      }
    }
  }

  @Override
  public void startPreview(int pid) {
    try (var hop = trace.down("startPreview")) {
      checkPidAndHardware(pid);
      if (!state.isStreaming() && faults.admit(Call.START_PREVIEW)) {
        require(State.STOPPED, State.WAITING_FOR_PREVIEW_WINDOW);
        startStream(State.PREVIEW);
      }
    }
  }

  private void startStream(State next) {
    if (window == null) {
      state = State.WAITING_FOR_PREVIEW_WINDOW;
      return;
    }
    state = State.STOPPED;
    window.checkNotAbandoned();
    streams.updateStreams(window, next == State.RECORD);
    if (previewFlag != PreviewCallbackFlag.NOOP) {
      streams.addCallbackTarget();
    }
    state = next;
    updateRequests();
  }

  private void updateRequests() {
    if (state.isStreaming()) {
      streams.startStream(isRecording());
    }
  }

  @Override
  public void stopPreview(int pid) {
    try (var hop = trace.down("stopPreview")) {
      if (mayUse(pid)) {
        state = State.STOPPED;
        parameters.setFaceDetection(false);
        sequencer.abandon();
        streams.stopStream();
      }
    }
  }

  @Override
  public boolean previewEnabled(int pid) {
    return mayUse(pid) && state.isStreaming();
  }

  @Override
  public void startRecording(int pid) {
    try (var hop = trace.down("startRecording")) {
      checkPidAndHardware(pid);
      checkHasWindowToRecord();
      if (!isRecording() && faults.admit(Call.START_RECORDING)) {
        require(State.STOPPED, State.PREVIEW);
        service.sounds().playSound(SoundPlayer.Sound.RECORDING_START);
        startStream(State.RECORD);
      }
    }
  }

  @Override
  public void stopRecording(int pid) {
    try (var hop = trace.down("stopRecording")) {
      if (mayUse(pid) && isRecording()) {
        service.sounds().playSound(SoundPlayer.Sound.RECORDING_STOP);
        state = State.PREVIEW;
        if (!device.hasFailed()) {
          updateRequests();
        }
      }
    }
  }

  @Override
  public void releaseRecordingFrame(int pid, VideoFrame frame) {
    try (var hop = trace.down("releaseRecordingFrame")) {
      streams.releaseRecordingFrame(frame);
    }
  }

  @Override
  public void autoFocus(int pid) {
    try (var hop = trace.down("autoFocus")) {
      checkPidAndHardware(pid);
      require(State.PREVIEW, State.RECORD, State.STILL_CAPTURE, State.VIDEO_SNAPSHOT);
      if (faults.admit(Call.AUTO_FOCUS)) {
        frames.autoFocus();
      }
    }
  }

  @Override
  public void cancelAutoFocus(int pid) {
    try (var hop = trace.down("cancelAutoFocus")) {
      checkPidAndHardware(pid);
      if (faults.admit(Call.CANCEL_AUTO_FOCUS)) {
        frames.cancelAutoFocus(state.isStreaming());
      }
    }
  }

  @Override
  public void takePicture(int pid, Set<Msg> requested) {
    try (var hop = trace.down("takePicture", requested)) {
      checkPidAndHardware(pid);
      require(State.PREVIEW, State.RECORD);
      if (sequencer.isBusy()) {
        throw Status.INVALID_OPERATION.because("A picture is already being taken.");
      }
      if (!faults.admit(Call.TAKE_PICTURE)) {
        return;
      }
      if (state == State.PREVIEW) {
        parameters.setFaceDetection(false);
        startStream(State.PREVIEW);
        state = State.STILL_CAPTURE;
      } else {
        state = State.VIDEO_SNAPSHOT;
      }
      sequencer.startCapture(requested, isRecording());
    }
  }

  @Override
  public void setParameters(int pid, String flattened) {
    try (var hop = trace.down("setParameters")) {
      checkPidAndHardware(pid);
      if (!faults.admit(Call.SET_PARAMETERS)) {
        return;
      }
      boolean restarts =
          parameters.set(
              CameraParameters.unflatten(flattened),
              state.isStreaming(),
              state == State.STILL_CAPTURE,
              isRecording());
      if (restarts) {
        startStream(State.PREVIEW);
      } else {
        updateRequests();
      }
    }
  }

  @Override
  public String getParameters(int pid) {
    try (var hop = trace.down("getParameters")) {
      checkPidAndHardware(pid);
      faults.admit(Call.GET_PARAMETERS);
      return parameters.get().flatten();
    }
  }

  @Override
  public void sendCommand(int pid, Command command, int arg1, int arg2) {
    try (var hop = trace.down("sendCommand", command)) {
      checkPidAndHardware(pid);
      switch (command) {
        case SET_DISPLAY_ORIENTATION -> setDisplayOrientation(arg1);
        case ENABLE_SHUTTER_SOUND -> playShutterSound = wantsShutterSound(arg1);
        case PLAY_RECORDING_SOUND -> service.sounds().playSound(SoundPlayer.Sound.RECORDING_START);
        case ENABLE_FOCUS_MOVE_MSG -> frames.enableFocusMoveMessages(arg1 == 1);
        case START_FACE_DETECTION -> {
          require(State.PREVIEW, State.RECORD, State.VIDEO_SNAPSHOT);
          Features.checkFaceDetection(parameters.get());
          parameters.setFaceDetection(true);
          updateRequests();
        }
        case STOP_FACE_DETECTION -> {
          parameters.setFaceDetection(false);
          updateRequests();
        }
        case START_OBJECT_TRACKING, SELECT_OBJECT -> Features.checkObjectTracking(parameters.get());
        case START_SMOOTH_ZOOM,
            STOP_SMOOTH_ZOOM,
            PING,
            SET_VIDEO_BUFFER_COUNT,
            STOP_OBJECT_TRACKING,
            SET_OBJECT_TRACKING_FILTER -> {}
      }
    }
  }

  private void require(State... legal) {
    if (!Arrays.asList(legal).contains(state)) {
      String advice =
          switch (state) {
            case STOPPED -> " Call startPreview() first.";
            case WAITING_FOR_PREVIEW_WINDOW -> " Set a preview target first.";
            default -> "";
          };
      throw Status.INVALID_OPERATION.because(
          "The camera is in state "
              + state
              + ", not one of "
              + Arrays.toString(legal)
              + "."
              + advice);
    }
  }

  @Override
  boolean isRecording() {
    return state == State.RECORD || state == State.VIDEO_SNAPSHOT;
  }

  @Override
  void setRemote(@Nullable ICameraClient channel) {
    if (channel != null && channel != remote) {
      previewFlag = PreviewCallbackFlag.NOOP;
    }
    remote = channel;
  }

  @Override
  void notifyError(int error) {
    notify(Msg.ERROR, error);
  }

  private void notify(Msg type, int argument) {
    try (var hop = trace.up("notify", type)) {
      toApp(type, app -> app.notifyCallback(type, argument, 0));
    }
  }

  private void toApp(Msg type, Consumer<ICameraClient> message) {
    faults.route(type, () -> Optional.ofNullable(remote).ifPresent(message));
  }

  @Override
  void closeHardware() {
    state = State.STOPPED;
    sequencer.abandon();
    streams.requestExit();
    base.disconnect();
  }

  @Override
  Optional<String> waitingFor() {
    return waitingFor(remote, state.isStreaming(), false);
  }

  @Override
  Optional<CameraParameters> currentParameters() {
    return Optional.of(parameters.get());
  }

  @Override
  String dump() {
    return "Owner PID " + ownerPid() + ", state " + state + ", " + device.dump();
  }

  /** The way up: from the device to the processors, and from them to the app. */
  private final class Events implements DeviceListener, ClientEvents {
    @Override
    public void notifyShutter(ResultExtras frame, long timestamp) {
      sequencer.notifyShutter(frame);
    }

    @Override
    public void notifyError(FrameError kind, ResultExtras frame, int streamId) {
      if (kind == FrameError.DEVICE) {
        Camera2Client.this.notify(Msg.ERROR, CameraError.UNKNOWN);
      } else {
        sequencer.notifyError(kind, frame, streamId);
      }
    }

    @Override
    public void onAutoExposure(Metadata result) {
      sequencer.notifyAutoExposure(result);
    }

    @Override
    public void onMessage(Msg type, int argument) {
      if (type == Msg.SHUTTER && playShutterSound) {
        service.sounds().playSound(SoundPlayer.Sound.SHUTTER);
      }
      Camera2Client.this.notify(type, argument);
    }

    @Override
    public void onData(
        Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
      toApp(type, app -> app.dataCallback(type, memory, index, faces));
    }

    @Override
    public boolean claimPreviewFrame() {
      boolean wanted = state.isStreaming() && previewFlag != PreviewCallbackFlag.NOOP;
      if (wanted && previewFlag == PreviewCallbackFlag.BARCODE_SCANNER) {
        previewFlag = PreviewCallbackFlag.NOOP;
      }
      return wanted;
    }

    @Override
    public void onVideoFrame(VideoFrame frame) {
      if (remote != null && isRecording()) {
        remote.dataCallbackTimestamp(frame);
      } else {
        streams.releaseRecordingFrame(frame);
      }
    }

    @Override
    public void onJpeg(byte[] blob) {
      sequencer.onCaptureAvailable(blob);
    }

    @Override
    public void onCaptureDone() {
      state =
          switch (state) {
            case STILL_CAPTURE -> State.STOPPED;
            case VIDEO_SNAPSHOT -> State.RECORD;
            default -> state;
          };
    }
  }
}
