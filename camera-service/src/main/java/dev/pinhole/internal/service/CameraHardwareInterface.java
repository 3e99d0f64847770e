package dev.pinhole.internal.service;

import dev.pinhole.fault.Call;
import dev.pinhole.internal.core.FaultBoard;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.Hal1Callbacks;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.trace.Layer;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * device1/CameraHardwareInterface.cpp: the service's wrapper around a HAL1 device. It forwards, and
 * is where a test's faults strike the HAL's calls and messages.
 */
final class CameraHardwareInterface {
  private final Tracer trace;
  private final CameraModule module;
  private final FaultBoard faults;
  private Hal1Device device;

  @SuppressWarnings("NullAway.Init") // Nothing is called before initialize.
  CameraHardwareInterface(Platform platform, CameraModule module) {
    this.trace = platform.tracer(Layer.SERVICE, CameraHardwareInterface.class);
    this.module = module;
    this.faults = platform.faults();
  }

  void initialize(int cameraId) {
    try (var hop = trace.down("initialize", cameraId)) {
      device = module.open(cameraId);
    }
  }

  void setCallbacks(Hal1Callbacks client) {
    device.setCallbacks(new Trampolines(client));
  }

  void setPreviewWindow(@Nullable BufferQueue window) {
    try (var hop = trace.down("setPreviewWindow")) {
      device.setPreviewWindow(window);
    }
  }

  void enableMsgType(Set<Msg> types) {
    try (var hop = trace.down("enableMsgType", types)) {
      device.enableMsgType(types);
    }
  }

  void disableMsgType(Set<Msg> types) {
    try (var hop = trace.down("disableMsgType", types)) {
      device.disableMsgType(types);
    }
  }

  void startPreview() {
    try (var hop = trace.down("startPreview")) {
      callHal(Call.START_PREVIEW, device::startPreview);
    }
  }

  void stopPreview() {
    try (var hop = trace.down("stopPreview")) {
      device.stopPreview();
    }
  }

  boolean previewEnabled() {
    return device.previewEnabled();
  }

  void startRecording() {
    try (var hop = trace.down("startRecording")) {
      callHal(Call.START_RECORDING, device::startRecording);
    }
  }

  void stopRecording() {
    try (var hop = trace.down("stopRecording")) {
      device.stopRecording();
    }
  }

  boolean recordingEnabled() {
    return device.recordingEnabled();
  }

  void releaseRecordingFrame(VideoFrame frame) {
    try (var hop = trace.down("releaseRecordingFrame")) {
      device.releaseRecordingFrame(frame);
    }
  }

  void autoFocus() {
    try (var hop = trace.down("autoFocus")) {
      callHal(Call.AUTO_FOCUS, device::autoFocus);
    }
  }

  void cancelAutoFocus() {
    try (var hop = trace.down("cancelAutoFocus")) {
      callHal(Call.CANCEL_AUTO_FOCUS, device::cancelAutoFocus);
    }
  }

  void takePicture() {
    try (var hop = trace.down("takePicture")) {
      callHal(Call.TAKE_PICTURE, device::takePicture);
    }
  }

  void cancelPicture() {
    try (var hop = trace.down("cancelPicture")) {
      device.cancelPicture();
    }
  }

  void setParameters(CameraParameters parameters) {
    try (var hop = trace.down("setParameters")) {
      callHal(Call.SET_PARAMETERS, () -> device.setParameters(parameters.flatten()));
    }
  }

  CameraParameters getParameters() {
    try (var hop = trace.down("getParameters")) {
      faults.admit(Call.GET_PARAMETERS);
      return dumpParameters();
    }
  }

  CameraParameters dumpParameters() {
    return CameraParameters.unflatten(device.getParameters());
  }

  private void callHal(Call call, Runnable body) {
    if (faults.admit(call)) {
      body.run();
    }
  }

  void sendCommand(Command command, int arg1, int arg2) {
    try (var hop = trace.down("sendCommand", command)) {
      device.send_command(command, arg1, arg2);
    }
  }

  void release() {
    try (var hop = trace.down("release")) {
      device.release();
    }
  }

  String dump() {
    return device.dump();
  }

  private void __notify_cb(Hal1Callbacks user, Msg type, int ext1, int ext2) {
    faults.route(type, () -> user.notifyCallback(type, ext1, ext2));
  }

  private void __data_cb(
      Hal1Callbacks user,
      Msg type,
      @Nullable CameraMemory memory,
      int index,
      @Nullable List<CameraFace> faces) {
    if (memory != null && (index < 0 || index >= memory.count())) {
      trace.warn("Dropped " + type + ": its pool has no slot " + index);
    } else {
      faults.route(type, () -> user.dataCallback(type, memory, index, faces));
    }
  }

  private static void __data_cb_timestamp(Hal1Callbacks user, @Nullable VideoFrame frame) {
    user.dataCallbackTimestamp(frame);
  }

  /** Stands for the three function pointers, and the {@code user} that C passes back with them. */
  private final class Trampolines implements Hal1Callbacks {
    private final Hal1Callbacks user;

    Trampolines(Hal1Callbacks user) {
      this.user = user;
    }

    @Override
    public void notifyCallback(Msg type, int ext1, int ext2) {
      try (var hop = trace.up("notifyCallback", type)) {
        __notify_cb(user, type, ext1, ext2);
      }
    }

    @Override
    public void dataCallback(
        Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
      try (var hop = trace.up("dataCallback", type)) {
        __data_cb(user, type, memory, index, faces);
      }
    }

    @Override
    public void dataCallbackTimestamp(@Nullable VideoFrame frame) {
      try (var hop = trace.up("dataCallbackTimestamp")) {
        __data_cb_timestamp(user, frame);
      }
    }
  }
}
