package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.camera.CameraSpec;

/** {@code camera_module_t}: a vendor's library. */
public interface CameraModule {
  int getNumberOfCameras();

  CameraSpec getCameraInfo(int cameraId);

  Hal1Device open(int cameraId);
}
