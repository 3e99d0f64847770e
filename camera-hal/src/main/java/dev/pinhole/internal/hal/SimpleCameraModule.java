package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import java.util.function.Function;

/** A module whose cameras need nothing from each other. The service decides which may be open. */
public record SimpleCameraModule(PhoneSpec phone, Function<CameraSpec, Hal1Device> newDevice)
    implements CameraModule {
  @Override
  public Hal1Device open(int cameraId) {
    return newDevice.apply(getCameraInfo(cameraId));
  }
}
