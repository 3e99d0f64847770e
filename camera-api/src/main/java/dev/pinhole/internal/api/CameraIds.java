package dev.pinhole.internal.api;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.jni.CameraNatives;

/** Finds the camera that Android's methods without a camera id mean. */
public final class CameraIds {
  private CameraIds() {}

  /** Returns -1 if there is none. */
  public static int firstBackFacing() {
    Platform platform = Platform.current();
    for (int id = 0, count = CameraNatives.getNumberOfCameras(platform); id < count; id++) {
      if (CameraNatives.getCameraInfo(platform, id).facing() == Facing.BACK) {
        return id;
      }
    }
    return -1;
  }
}
