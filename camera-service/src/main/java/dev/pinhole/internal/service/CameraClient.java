package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.service.SoundPlayer.Sound;
import dev.pinhole.trace.Layer;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * api1/CameraClient.cpp: one app's connection to one HAL1 device. It knows which messages are
 * wanted, and leaves every other state to the HAL. The way up is in {@link ClientMessages}.
 */
final class CameraClient extends Client {
  private static final Set<Msg> PICTURE_MESSAGES =
      Set.copyOf(
          EnumSet.of(
              Msg.SHUTTER,
              Msg.POSTVIEW_FRAME,
              Msg.RAW_IMAGE,
              Msg.RAW_IMAGE_NOTIFY,
              Msg.COMPRESSED_IMAGE));

  private final CameraHardwareInterface hardware;
  private final ClientMessages messages;

  CameraClient(
      Platform platform,
      CameraService service,
      CameraHardwareInterface hardware,
      int cameraId,
      CameraSpec camera,
      ICameraClient remote,
      int pid) {
    super(platform.tracer(Layer.SERVICE, CameraClient.class), service, cameraId, camera, pid);
    this.hardware = hardware;
    this.messages =
        new ClientMessages(trace, hardware, service.sounds(), platform.scheduler(), remote);
  }

  @Override
  void initialize() {
    try (var hop = trace.down("initialize")) {
      startCameraOps();
      hardware.initialize(cameraId());
      hardware.setCallbacks(messages);
      messages.enableMsgType(
          EnumSet.of(Msg.ERROR, Msg.ZOOM, Msg.FOCUS, Msg.PREVIEW_METADATA, Msg.FOCUS_MOVE));
    }
  }

  @Override
  boolean isRecording() {
    return hardware.recordingEnabled();
  }

  @Override
  void setRemote(@Nullable ICameraClient remote) {
    if (remote != null && remote != messages.remote()) {
      messages.setPreviewFlag(PreviewCallbackFlag.NOOP);
    }
    messages.setRemote(remote);
  }

  @Override
  void notifyError(int error) {
    messages.handleGenericNotify(Msg.ERROR, error, 0);
  }

  @Override
  void closeHardware() {
    messages.disableMsgType(EnumSet.allOf(Msg.class));
    hardware.stopPreview();
    hardware.cancelPicture();
    hardware.release();
  }

  @Override
  public void setPreviewTarget(int pid, @Nullable BufferQueue target) {
    try (var hop = trace.down("setPreviewTarget")) {
      checkPidAndHardware(pid);
      if (target == window) {
        return;
      }
      if (target != null) {
        target.connect(this);
      }
      BufferQueue unused = target;
      try {
        applyTransform(target);
        hardware.setPreviewWindow(target);
        unused = window;
        window = target;
      } finally {
        if (unused != null) {
          unused.disconnect(this);
        }
      }
    }
  }

  @Override
  public void setPreviewCallbackFlag(int pid, PreviewCallbackFlag flag) {
    try (var hop = trace.down("setPreviewCallbackFlag", flag)) {
      if (mayUse(pid)) {
        messages.setPreviewFlag(flag);
      }
    }
  }

  @Override
  public void startPreview(int pid) {
    try (var hop = trace.down("startPreview")) {
      checkPidAndHardware(pid);
      startPreviewMode();
    }
  }

  private void startPreviewMode() {
    if (!hardware.previewEnabled()) {
      hardware.setPreviewWindow(window);
      hardware.startPreview();
    }
  }

  /** Switches preview frames off, and {@link #startPreview} does not switch them on again. */
  @Override
  public void stopPreview(int pid) {
    try (var hop = trace.down("stopPreview")) {
      if (mayUse(pid)) {
        messages.disableMsgType(EnumSet.of(Msg.PREVIEW_FRAME));
        hardware.stopPreview();
      }
    }
  }

  @Override
  public boolean previewEnabled(int pid) {
    return mayUse(pid) && hardware.previewEnabled();
  }

  @Override
  public void startRecording(int pid) {
    try (var hop = trace.down("startRecording")) {
      checkPidAndHardware(pid);
      checkHasWindowToRecord();
      if (!hardware.recordingEnabled()) {
        startPreviewMode();
        messages.enableMsgType(EnumSet.of(Msg.VIDEO_FRAME));
        service.sounds().playSound(Sound.RECORDING_START);
        hardware.startRecording();
      }
    }
  }

  @Override
  public void stopRecording(int pid) {
    try (var hop = trace.down("stopRecording")) {
      if (mayUse(pid)) {
        messages.disableMsgType(EnumSet.of(Msg.VIDEO_FRAME));
        hardware.stopRecording();
        service.sounds().playSound(Sound.RECORDING_STOP);
      }
    }
  }

  @Override
  public void releaseRecordingFrame(int pid, VideoFrame frame) {
    try (var hop = trace.down("releaseRecordingFrame")) {
      if (mayUse(pid)) {
        hardware.releaseRecordingFrame(frame);
      }
    }
  }

  @Override
  public void autoFocus(int pid) {
    try (var hop = trace.down("autoFocus")) {
      checkPidAndHardware(pid);
      hardware.autoFocus();
    }
  }

  @Override
  public void cancelAutoFocus(int pid) {
    try (var hop = trace.down("cancelAutoFocus")) {
      checkPidAndHardware(pid);
      hardware.cancelAutoFocus();
    }
  }

  @Override
  public void takePicture(int pid, Set<Msg> requested) {
    Set<Msg> wanted = EnumSet.copyOf(PICTURE_MESSAGES);
    wanted.retainAll(requested);
    if (wanted.contains(Msg.COMPRESSED_IMAGE)) {
      wanted.add(Msg.COMPRESSED_BURST_IMAGE);
    }
    try (var hop = trace.down("takePicture", wanted)) {
      checkPidAndHardware(pid);
      if (wanted.contains(Msg.RAW_IMAGE) && wanted.contains(Msg.RAW_IMAGE_NOTIFY)) {
        throw Status.BAD_VALUE.because("RAW_IMAGE and RAW_IMAGE_NOTIFY exclude each other.");
      }
      // Afterwards only the bits of the capture that is really under way stay on. Left-overs from
      // a refused or abandoned picture would otherwise sound the shutter of a silent one.
      Set<Msg> keep = messages.enabled();
      messages.enableMsgType(wanted);
      try {
        hardware.takePicture();
        keep = wanted;
      } finally {
        Set<Msg> stale = messages.enabled();
        stale.removeIf(
            type -> !PICTURE_MESSAGES.contains(type) && type != Msg.COMPRESSED_BURST_IMAGE);
        stale.removeAll(keep);
        if (!stale.isEmpty()) {
          messages.disableMsgType(stale);
        }
      }
    }
  }

  @Override
  public void setParameters(int pid, String flattened) {
    try (var hop = trace.down("setParameters")) {
      checkPidAndHardware(pid);
      hardware.setParameters(CameraParameters.unflatten(flattened));
    }
  }

  @Override
  public String getParameters(int pid) {
    try (var hop = trace.down("getParameters")) {
      checkPidAndHardware(pid);
      return hardware.getParameters().flatten();
    }
  }

  @Override
  public void sendCommand(int pid, Command command, int arg1, int arg2) {
    try (var hop = trace.down("sendCommand", command)) {
      checkPidAndHardware(pid);
      switch (command) {
        case SET_DISPLAY_ORIENTATION -> setDisplayOrientation(arg1);
        case ENABLE_SHUTTER_SOUND -> messages.setPlayShutterSound(wantsShutterSound(arg1));
        case PING -> {}
        case SET_OBJECT_TRACKING_FILTER -> messages.trackingFilter().configure(arg1, arg2);
        case START_OBJECT_TRACKING, SELECT_OBJECT, STOP_OBJECT_TRACKING -> {
          if (command == Command.START_OBJECT_TRACKING) {
            messages.enableMsgType(EnumSet.of(Msg.OBJECT_TRACKING));
          }
          // What follows is about another object, or is the last word, so it must not be smoothed
          // away.
          messages.trackingFilter().restart();
          hardware.sendCommand(command, arg1, arg2);
        }
        case SET_VIDEO_BUFFER_COUNT ->
            throw Status.INVALID_OPERATION.because("A HAL1 device fixes its own buffer count.");
        case PLAY_RECORDING_SOUND -> {
          service.sounds().playSound(Sound.RECORDING_START);
          hardware.sendCommand(command, arg1, arg2);
        }
        default -> hardware.sendCommand(command, arg1, arg2);
      }
    }
  }

  @Override
  Optional<String> waitingFor() {
    return waitingFor(
        messages.remote(),
        hardware.previewEnabled(),
        messages.previewFlag() != PreviewCallbackFlag.NOOP
            && !messages.enabled().contains(Msg.PREVIEW_FRAME));
  }

  @Override
  Optional<CameraParameters> currentParameters() {
    return Optional.of(hardware.dumpParameters());
  }

  @Override
  String dump() {
    return "Owner PID " + ownerPid() + ", messages " + messages.enabled() + ", " + hardware.dump();
  }
}
