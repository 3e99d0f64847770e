package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.service.SoundPlayer.Sound;
import dev.pinhole.trace.Layer;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * api1/CameraClient.cpp: one app's connection to one HAL1 device. It knows who owns the camera and
 * which messages are wanted, and leaves every other state to the HAL. The way up is in {@link
 * ClientMessages}.
 */
public final class CameraClient {
  private static final int UNLOCKED = 0;
  private static final Set<Msg> PICTURE_MESSAGES =
      Set.copyOf(
          EnumSet.of(
              Msg.SHUTTER,
              Msg.POSTVIEW_FRAME,
              Msg.RAW_IMAGE,
              Msg.RAW_IMAGE_NOTIFY,
              Msg.COMPRESSED_IMAGE));

  private final Tracer trace;
  private final CameraService service;
  private final CameraHardwareInterface hardware;
  private final ClientMessages messages;
  private final ICameraClient opener;
  private final int cameraId;
  private final boolean mirrored;
  private int ownerPid;
  private int displayOrientation;
  private @Nullable BufferQueue window;
  private @Nullable String disconnectedBecause;

  CameraClient(
      Platform platform,
      CameraService service,
      CameraHardwareInterface hardware,
      int cameraId,
      CameraSpec camera,
      ICameraClient remote,
      int pid) {
    this.trace = platform.tracer(Layer.SERVICE, "CameraClient");
    this.service = service;
    this.hardware = hardware;
    this.messages =
        new ClientMessages(trace, hardware, service.sounds(), platform.scheduler(), remote);
    this.opener = remote;
    this.cameraId = cameraId;
    this.mirrored = camera.facing() == Facing.FRONT;
    this.ownerPid = pid;
    int upsideDown = mirrored ? 90 : 270;
    this.displayOrientation =
        camera.orientation() == 180 || camera.orientation() == upsideDown ? 180 : 0;
    try (var hop = trace.down("initialize")) {
      hardware.setCallbacks(messages);
      messages.enableMsgType(
          EnumSet.of(Msg.ERROR, Msg.ZOOM, Msg.FOCUS, Msg.PREVIEW_METADATA, Msg.FOCUS_MOVE));
    }
  }

  int cameraId() {
    return cameraId;
  }

  public boolean isConnected() {
    return disconnectedBecause == null;
  }

  public void lock(int pid) {
    try (var hop = trace.down("lock")) {
      if (ownerPid == UNLOCKED && disconnectedBecause == null) {
        ownerPid = pid;
      }
      checkPidAndHardware(pid);
    }
  }

  public void unlock(int pid) {
    try (var hop = trace.down("unlock")) {
      checkPidAndHardware(pid);
      if (hardware.recordingEnabled()) {
        throw Status.INVALID_OPERATION.because("The camera cannot be unlocked while it records.");
      }
      ownerPid = UNLOCKED;
      messages.setRemote(null);
    }
  }

  /** As {@link #lock}, and makes this the channel for callbacks. */
  public void connect(int pid, ICameraClient remote) {
    try (var hop = trace.down("connect")) {
      lock(pid);
      if (messages.remote() != remote) {
        messages.setPreviewFlag(PreviewCallbackFlag.NOOP);
        messages.setRemote(remote);
      }
    }
  }

  /** Honoured for the owner, and for anyone while the camera is unlocked. */
  public void disconnect(int pid) {
    if (ownerPid == pid || ownerPid == UNLOCKED) {
      disconnectBecause("The camera was released.");
    }
  }

  void evict(int error, String reason) {
    messages.handleGenericNotify(Msg.ERROR, error, 0);
    disconnectBecause(reason + " Release this Camera and open a new one.");
  }

  void onServiceDied() {
    disconnectBecause("The camera service died. Release this Camera and open a new one.");
    opener.binderDied();
  }

  void disconnectBecause(String reason) {
    if (disconnectedBecause != null) {
      return;
    }
    try (var hop = trace.down("disconnect")) {
      disconnectedBecause = reason;
      messages.disableMsgType(EnumSet.allOf(Msg.class));
      hardware.stopPreview();
      hardware.cancelPicture();
      hardware.release();
    } finally {
      if (window != null) {
        window.disconnect(this);
        window = null;
      }
      service.onDisconnected(this);
    }
  }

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

  /** Only a HAL3 device can send its callback frames to a surface. */
  public void setPreviewCallbackTarget(int pid) {
    try (var hop = trace.down("setPreviewCallbackTarget")) {
      checkPidAndHardware(pid);
      throw Status.INVALID_OPERATION.because("A HAL1 device has no callback surface.");
    }
  }

  public void setPreviewCallbackFlag(int pid, PreviewCallbackFlag flag) {
    try (var hop = trace.down("setPreviewCallbackFlag", flag)) {
      if (mayUse(pid)) {
        messages.setPreviewFlag(flag);
      }
    }
  }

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
  public void stopPreview(int pid) {
    try (var hop = trace.down("stopPreview")) {
      if (mayUse(pid)) {
        messages.disableMsgType(EnumSet.of(Msg.PREVIEW_FRAME));
        hardware.stopPreview();
      }
    }
  }

  public boolean previewEnabled(int pid) {
    return mayUse(pid) && hardware.previewEnabled();
  }

  public void startRecording(int pid) {
    try (var hop = trace.down("startRecording")) {
      checkPidAndHardware(pid);
      if (window == null) {
        throw Status.INVALID_OPERATION.because("Recording needs a preview target.");
      }
      if (!hardware.recordingEnabled()) {
        startPreviewMode();
        messages.enableMsgType(EnumSet.of(Msg.VIDEO_FRAME));
        service.sounds().playSound(Sound.RECORDING_START);
        hardware.startRecording();
      }
    }
  }

  public void stopRecording(int pid) {
    try (var hop = trace.down("stopRecording")) {
      if (mayUse(pid)) {
        messages.disableMsgType(EnumSet.of(Msg.VIDEO_FRAME));
        hardware.stopRecording();
        service.sounds().playSound(Sound.RECORDING_STOP);
      }
    }
  }

  public void releaseRecordingFrame(int pid, VideoFrame frame) {
    try (var hop = trace.down("releaseRecordingFrame")) {
      if (mayUse(pid)) {
        hardware.releaseRecordingFrame(frame);
      }
    }
  }

  public void autoFocus(int pid) {
    try (var hop = trace.down("autoFocus")) {
      checkPidAndHardware(pid);
      hardware.autoFocus();
    }
  }

  public void cancelAutoFocus(int pid) {
    try (var hop = trace.down("cancelAutoFocus")) {
      checkPidAndHardware(pid);
      hardware.cancelAutoFocus();
    }
  }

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

  public void setParameters(int pid, String flattened) {
    try (var hop = trace.down("setParameters")) {
      checkPidAndHardware(pid);
      hardware.setParameters(CameraParameters.unflatten(flattened));
    }
  }

  public String getParameters(int pid) {
    try (var hop = trace.down("getParameters")) {
      checkPidAndHardware(pid);
      return hardware.getParameters().flatten();
    }
  }

  public void sendCommand(int pid, Command command, int arg1, int arg2) {
    try (var hop = trace.down("sendCommand", command)) {
      checkPidAndHardware(pid);
      switch (command) {
        case SET_DISPLAY_ORIENTATION -> setDisplayOrientation(arg1);
        case ENABLE_SHUTTER_SOUND -> enableShutterSound(arg1);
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

  private void setDisplayOrientation(int degrees) {
    if (degrees < 0 || degrees > 270 || degrees % 90 != 0) {
      throw Status.BAD_VALUE.because("The angle must be 0, 90, 180 or 270, not " + degrees + ".");
    }
    displayOrientation = degrees;
    applyTransform(window);
  }

  private void applyTransform(@Nullable BufferQueue target) {
    if (target != null) {
      target.setBuffersTransform(displayTransform());
    }
  }

  Transform displayTransform() {
    return new Transform(mirrored, displayOrientation);
  }

  private void enableShutterSound(int enable) {
    if (enable != 0 && enable != 1) {
      throw Status.BAD_VALUE.because("The argument must be 0 or 1, not " + enable + ".");
    }
    if (enable == 0 && service.sounds().isForced()) {
      throw Status.PERMISSION_DENIED.because("This phone's shutter sound is forced on.");
    }
    messages.setPlayShutterSound(enable == 1);
  }

  private boolean mayUse(int pid) {
    return disconnectedBecause == null && ownerPid == pid;
  }

  private void checkPidAndHardware(int pid) {
    if (disconnectedBecause != null) {
      throw Status.INVALID_OPERATION.because(disconnectedBecause);
    }
    if (ownerPid != pid) {
      throw Status.EBUSY.because(
          ownerPid == UNLOCKED
              ? "The camera is unlocked. Call lock() or reconnect() first."
              : "The camera is locked by process "
                  + ownerPid
                  + ", which must call unlock() first.");
    }
  }

  Optional<String> waitingFor() {
    String camera = "camera " + cameraId;
    ICameraClient remote = messages.remote();
    if (remote == null) {
      return Optional.of(camera + " was unlocked, and sends no callbacks until reconnect()");
    } else if (window == null) {
      return Optional.of(camera + " has no preview target");
    } else if (window.isAbandoned()) {
      return Optional.of(camera + " has a preview target that was released or destroyed");
    } else if (!hardware.previewEnabled()) {
      return Optional.of(camera + " is not previewing");
    } else if (messages.previewFlag() != PreviewCallbackFlag.NOOP
        && !messages.enabled().contains(Msg.PREVIEW_FRAME)) {
      return Optional.of(
          camera + " lost its preview callback at stopPreview(), and needs it set again");
    }
    return remote.waitingFor().map(reason -> camera + " is previewing, but " + reason);
  }

  CameraParameters currentParameters() {
    return hardware.getParameters();
  }

  String dump() {
    return "Owner PID " + ownerPid + ", messages " + messages.enabled() + ", " + hardware.dump();
  }
}
