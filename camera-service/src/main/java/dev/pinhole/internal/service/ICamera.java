package dev.pinhole.internal.service;

import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One connection through the old API, as an app's process holds it. The binder's marshalling is not
 * modelled: each call is a plain one, and carries the process id that the binder would supply.
 */
public interface ICamera {
  void lock(int pid);

  void unlock(int pid);

  /** As {@link #lock}, and makes this the channel for callbacks. */
  void connect(int pid, ICameraClient remote);

  /** Honoured for the owner, and for anyone while the camera is unlocked. */
  void disconnect(int pid);

  boolean isConnected();

  void setPreviewCallbackTarget(int pid);

  void setPreviewTarget(int pid, @Nullable BufferQueue target);

  void setPreviewCallbackFlag(int pid, PreviewCallbackFlag flag);

  void startPreview(int pid);

  void stopPreview(int pid);

  boolean previewEnabled(int pid);

  void startRecording(int pid);

  void stopRecording(int pid);

  void releaseRecordingFrame(int pid, VideoFrame frame);

  void autoFocus(int pid);

  void cancelAutoFocus(int pid);

  void takePicture(int pid, Set<Msg> requested);

  void setParameters(int pid, String flattened);

  String getParameters(int pid);

  void sendCommand(int pid, Command command, int arg1, int arg2);
}
