package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.media.RecordingProxy;
import dev.pinhole.internal.service.ICamera;
import dev.pinhole.internal.service.ICameraClient;
import dev.pinhole.internal.service.ICameraService;
import dev.pinhole.internal.service.PreviewCallbackFlag;
import dev.pinhole.trace.Layer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code android::Camera} in libcamera_client: the app's end of the connection to the service. It
 * stamps each call with the app's process id, and passes each callback to the bridge.
 */
final class CameraProxy implements ICameraClient, RecordingProxy {
  private static final int PID = Platform.APP_PID;

  private final Platform platform;
  private final Tracer trace;
  private final DeathNotifier deathNotifier = new DeathNotifier();
  private @Nullable ICameraService service;
  private @Nullable CameraListener listener;
  private @Nullable ICamera client;
  private @Nullable Consumer<VideoFrame> recordingListener;

  CameraProxy(Platform platform) {
    this.platform = platform;
    this.trace = platform.tracer(Layer.JNI, CameraProxy.class);
  }

  /** For a question that needs no connection. */
  static ICameraService findService(Platform platform) {
    return platform.services().getService(ICameraService.NAME, ICameraService.class);
  }

  /** A camera that a recorder opens for itself has none. */
  void setListener(CameraListener newListener) {
    listener = newListener;
  }

  void connect(int cameraId, int halVersion) {
    try (var hop = trace.down("connect", cameraId)) {
      client = getCameraService().connect(this, cameraId, halVersion, PID);
    } catch (StatusException refusal) {
      unlink();
      throw refusal;
    }
  }

  private ICameraService getCameraService() {
    service = findService(platform);
    service.linkToDeath(deathNotifier);
    return service;
  }

  private void unlink() {
    if (service != null) {
      service.unlinkToDeath(deathNotifier);
    }
  }

  @Override
  public ICamera remote() {
    return Objects.requireNonNull(client, "not connected");
  }

  void disconnect() {
    unlink();
    remote().disconnect(PID);
  }

  void reconnect() {
    remote().connect(PID, this);
  }

  void lock() {
    remote().lock(PID);
  }

  void unlock() {
    remote().unlock(PID);
  }

  void setPreviewTarget(@Nullable BufferQueue target) {
    remote().setPreviewTarget(PID, target);
  }

  void setPreviewCallbackTarget() {
    remote().setPreviewCallbackTarget(PID);
  }

  void setPreviewCallbackFlags(PreviewCallbackFlag flag) {
    remote().setPreviewCallbackFlag(PID, flag);
  }

  void startPreview() {
    remote().startPreview(PID);
  }

  void stopPreview() {
    remote().stopPreview(PID);
  }

  boolean previewEnabled() {
    return remote().previewEnabled(PID);
  }

  void autoFocus() {
    remote().autoFocus(PID);
  }

  void cancelAutoFocus() {
    remote().cancelAutoFocus(PID);
  }

  void takePicture(Set<Msg> messages) {
    remote().takePicture(PID, messages);
  }

  void setParameters(String flattened) {
    remote().setParameters(PID, flattened);
  }

  String getParameters() {
    return remote().getParameters(PID);
  }

  void sendCommand(Command command, int arg1, int arg2) {
    remote().sendCommand(PID, command, arg1, arg2);
  }

  @Override
  public void startRecording(Consumer<VideoFrame> frames) {
    try (var hop = trace.down("startRecording")) {
      reconnect();
      remote().startRecording(PID);
      recordingListener = frames;
    }
  }

  @Override
  public void stopRecording() {
    try (var hop = trace.down("stopRecording")) {
      recordingListener = null;
      remote().stopRecording(PID);
    }
  }

  @Override
  public void releaseRecordingFrame(VideoFrame frame) {
    remote().releaseRecordingFrame(PID, frame);
  }

  @Override
  public void notifyCallback(Msg type, int ext1, int ext2) {
    if (listener != null) {
      listener.notify(type, ext1, ext2);
    }
  }

  @Override
  public void dataCallback(
      Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces) {
    if (listener != null) {
      listener.postData(type, memory, index, faces);
    }
  }

  @Override
  public void dataCallbackTimestamp(@Nullable VideoFrame frame) {
    if (frame != null) {
      Objects.<Consumer<VideoFrame>>requireNonNullElse(
              recordingListener, this::releaseRecordingFrame)
          .accept(frame);
    }
  }

  @Override
  public Optional<String> waitingFor() {
    return listener == null ? Optional.empty() : listener.waitingFor();
  }

  /** A dead service can send nothing, so the binder tells of its death. */
  private final class DeathNotifier implements ICameraService.DeathRecipient {
    @Override
    public void binderDied() {
      notifyCallback(Msg.ERROR, CameraError.SERVER_DIED, 0);
    }
  }
}
