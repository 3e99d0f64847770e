package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.buffer.CameraMemory;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Msg;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a {@link CameraProxy} sends its callbacks. It is called on the stack's threads. */
interface CameraListener {
  void notify(Msg type, int ext1, int ext2);

  void postData(
      Msg type, @Nullable CameraMemory memory, int index, @Nullable List<CameraFace> faces);

  /** Why no preview frame would reach the app, if the reason lies here. */
  Optional<String> waitingFor();
}
