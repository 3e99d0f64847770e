package dev.pinhole.internal.service;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.Hal1Callbacks;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The upward half of CameraClient.cpp: the mask of wanted messages, and the handlers that pass each
 * one on. It runs on the HAL's threads.
 */
final class ClientMessages implements Hal1Callbacks {
  private final Tracer trace;
  private final CameraHardwareInterface hardware;
  private final SoundPlayer sounds;
  private final Scheduler clock;
  private final TrackingFilter trackingFilter = new TrackingFilter();
  private final Set<Msg> enabled = EnumSet.noneOf(Msg.class);
  private @Nullable ICameraClient remote;
  private PreviewCallbackFlag previewFlag = PreviewCallbackFlag.NOOP;
  private boolean playShutterSound = true;

  ClientMessages(
      Tracer trace,
      CameraHardwareInterface hardware,
      SoundPlayer sounds,
      Scheduler clock,
      ICameraClient remote) {
    this.clock = clock;
    this.trace = trace.in(ClientMessages.class);
    this.hardware = hardware;
    this.sounds = sounds;
    this.remote = remote;
  }

  @Nullable ICameraClient remote() {
    return remote;
  }

  void setRemote(@Nullable ICameraClient channel) {
    remote = channel;
  }

  void setPlayShutterSound(boolean play) {
    playShutterSound = play;
  }

  TrackingFilter trackingFilter() {
    return trackingFilter;
  }

  PreviewCallbackFlag previewFlag() {
    return previewFlag;
  }

  void setPreviewFlag(PreviewCallbackFlag flag) {
    previewFlag = flag;
    if (flag == PreviewCallbackFlag.NOOP) {
      disableMsgType(EnumSet.of(Msg.PREVIEW_FRAME));
    } else {
      enableMsgType(EnumSet.of(Msg.PREVIEW_FRAME));
    }
  }

  Set<Msg> enabled() {
    return EnumSet.copyOf(enabled);
  }

  void enableMsgType(Set<Msg> types) {
    enabled.addAll(types);
    hardware.enableMsgType(types);
  }

  void disableMsgType(Set<Msg> types) {
    enabled.removeAll(types);
    hardware.disableMsgType(types);
  }

  /**
   * On a phone the HAL's thread polls for the client's lock for as long as its message is wanted.
   * Here the stack's threads already take turns, so only the mask is left to check.
   */
  private boolean lockIfMessageWanted(Msg type) {
    return enabled.contains(type);
  }

  @Override
  public void notifyCallback(Msg type, int ext1, int ext2) {
    if (!lockIfMessageWanted(type)) {
      return;
    }
    if (type == Msg.SHUTTER) {
      handleShutter();
    } else {
      handleGenericNotify(type, ext1, ext2);
    }
  }

  @Override
  public void dataCallback(
      Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
    if (!lockIfMessageWanted(type)) {
      return;
    }
    if (memory == null && faces == null) {
      handleGenericNotify(Msg.ERROR, Status.UNKNOWN_ERROR.code(), 0);
      return;
    }
    switch (type) {
      case PREVIEW_FRAME -> handlePreviewData(memory, index, faces);
      case POSTVIEW_FRAME -> handlePostview(memory, index);
      case RAW_IMAGE -> handleRawPicture(memory, index);
      case COMPRESSED_IMAGE, COMPRESSED_BURST_IMAGE -> handleCompressedPicture(type, memory, index);
      case OBJECT_TRACKING -> handleObjectTracking(memory, index);
      default -> handleGenericData(type, memory, index, faces);
    }
  }

  /** Android copies the frame here. The bridge copies it before this returns, so we need not. */
  private void handlePreviewData(
      @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
    try (var hop = trace.up("handlePreviewData", Msg.PREVIEW_FRAME)) {
      if (remote == null || previewFlag == PreviewCallbackFlag.BARCODE_SCANNER) {
        setPreviewFlag(PreviewCallbackFlag.NOOP);
      }
      send(Msg.PREVIEW_FRAME, memory, index, faces);
    }
  }

  private void handlePostview(@Nullable CameraMemory memory, int index) {
    try (var hop = trace.up("handlePostview", Msg.POSTVIEW_FRAME)) {
      disableMsgType(EnumSet.of(Msg.POSTVIEW_FRAME));
      send(Msg.POSTVIEW_FRAME, memory, index, null);
    }
  }

  private void handleRawPicture(@Nullable CameraMemory memory, int index) {
    try (var hop = trace.up("handleRawPicture", Msg.RAW_IMAGE)) {
      disableMsgType(EnumSet.of(Msg.RAW_IMAGE));
      send(Msg.RAW_IMAGE, memory, index, null);
    }
  }

  /** The app cannot tell a burst's pictures from its last, which switches the message off. */
  private void handleCompressedPicture(Msg type, @Nullable CameraMemory memory, int index) {
    try (var hop = trace.up("handleCompressedPicture", type)) {
      if (type == Msg.COMPRESSED_IMAGE) {
        disableMsgType(EnumSet.of(type));
      }
      send(Msg.COMPRESSED_IMAGE, memory, index, null);
    }
  }

  private void handleGenericData(
      Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
    try (var hop = trace.up("handleGenericData", type)) {
      send(type, memory, index, faces);
    }
  }

  private void send(
      Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
    if (remote != null) {
      remote.dataCallback(type, memory, index, faces);
    }
  }

  private void handleObjectTracking(@Nullable CameraMemory memory, int index) {
    try (var hop = trace.up("handleObjectTracking")) {
      if (remote == null) {
        return;
      }
      TrackingResult raw = TrackingResult.fromBytes(memory == null ? null : memory.copy(index));
      if (raw == null) {
        remote.dataCallback(Msg.OBJECT_TRACKING, null, 0, null);
        return;
      }
      TrackingResult steady =
          trackingFilter.filter(raw, TimeUnit.NANOSECONDS.toMillis(clock.now()));
      if (steady != null) {
        remote.dataCallback(Msg.OBJECT_TRACKING, steady.toMemory(), 0, null);
      }
    }
  }

  @Override
  public void dataCallbackTimestamp(@Nullable VideoFrame frame) {
    if (!lockIfMessageWanted(Msg.VIDEO_FRAME)) {
      return;
    }
    if (frame == null) {
      handleGenericNotify(Msg.ERROR, Status.UNKNOWN_ERROR.code(), 0);
    } else {
      handleGenericDataTimestamp(frame);
    }
  }

  private void handleGenericDataTimestamp(VideoFrame frame) {
    try (var hop = trace.up("handleGenericDataTimestamp")) {
      if (remote == null) {
        hardware.releaseRecordingFrame(frame);
      } else {
        remote.dataCallbackTimestamp(frame);
      }
    }
  }

  private void handleShutter() {
    try (var hop = trace.up("handleShutter")) {
      if (playShutterSound) {
        sounds.playSound(SoundPlayer.Sound.SHUTTER);
      }
      if (remote != null) {
        remote.notifyCallback(Msg.SHUTTER, 0, 0);
      }
      disableMsgType(EnumSet.of(Msg.SHUTTER));
    }
  }

  void handleGenericNotify(Msg type, int ext1, int ext2) {
    try (var hop = trace.up("handleGenericNotify", type)) {
      if (remote != null) {
        remote.notifyCallback(type, ext1, ext2);
      }
    }
  }
}
