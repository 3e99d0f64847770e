package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;

/** {@code camera_module_t}: a vendor's library. */
public interface CameraModule {
  PhoneSpec phone();

  Hal1Device open(int cameraId);

  default int getNumberOfCameras() {
    return phone().cameras().size();
  }

  default CameraSpec getCameraInfo(int cameraId) {
    if (cameraId < 0 || cameraId >= getNumberOfCameras()) {
      throw Status.BAD_VALUE.because("There is no camera " + cameraId + ".");
    }
    return phone().cameras().get(cameraId);
  }
}
