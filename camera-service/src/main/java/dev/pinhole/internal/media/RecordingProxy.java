package dev.pinhole.internal.media;

import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.service.ICamera;
import java.util.function.Consumer;

/**
 * {@code ICameraRecordingProxy}: lets the recorder drive a camera on behalf of the app that opened
 * it, so that the app can go on zooming and taking pictures.
 */
public interface RecordingProxy {
  /** The connection itself, which the recorder may lock while the app has it unlocked. */
  ICamera remote();

  /** Reconnects the app, and sends video frames to the listener. */
  void startRecording(Consumer<VideoFrame> listener);

  void stopRecording();

  void releaseRecordingFrame(VideoFrame frame);
}
