package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Command;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code camera_device_ops_t}. An operation that fails throws {@link StatusException}. There is no
 * {@code put_parameters} or {@code store_meta_data_in_buffers}, since Java needs neither.
 */
public interface Hal1Device {
  void setPreviewWindow(@Nullable BufferQueue window);

  void setCallbacks(Hal1Callbacks callbacks);

  void enableMsgType(Set<Msg> types);

  void disableMsgType(Set<Msg> types);

  void startPreview();

  void stopPreview();

  boolean previewEnabled();

  void startRecording();

  void stopRecording();

  boolean recordingEnabled();

  void releaseRecordingFrame(VideoFrame frame);

  void autoFocus();

  void cancelAutoFocus();

  void takePicture();

  void cancelPicture();

  void setParameters(String flattened);

  String getParameters();

  /** The entry in the table of operations. A HAL may check its state here first. */
  default void send_command(Command command, int arg1, int arg2) {
    sendCommand(command, arg1, arg2);
  }

  void sendCommand(Command command, int arg1, int arg2);

  /** Frees everything, and closes the device. */
  void release();

  /** One line about the device's state. */
  String dump();
}
