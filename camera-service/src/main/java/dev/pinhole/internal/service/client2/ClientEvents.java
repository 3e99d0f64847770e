package dev.pinhole.internal.service.client2;

import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import dev.pinhole.internal.core.metadata.Metadata;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the processors tell {@code Camera2Client}. They call it on the stack's threads. */
public interface ClientEvents {
  void onMessage(Msg type, int argument);

  void onData(Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces);

  /** Whether the app wants this preview frame. A one-shot callback is used up by asking. */
  boolean claimPreviewFrame();

  void onAutoExposure(Metadata result);

  void onVideoFrame(VideoFrame frame);

  void onJpeg(byte[] blob);

  void onCaptureDone();
}
