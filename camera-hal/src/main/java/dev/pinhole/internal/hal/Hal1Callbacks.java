package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import dev.pinhole.internal.core.camera.VideoFrame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that {@code set_callbacks} gives a device. They run on the HAL's threads. */
public interface Hal1Callbacks {
  void notifyCallback(Msg type, int ext1, int ext2);

  /** The memory may be overwritten as soon as this returns. */
  void dataCallback(
      Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces);

  void dataCallbackTimestamp(@Nullable VideoFrame frame);
}
