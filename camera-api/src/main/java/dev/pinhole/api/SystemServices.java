package dev.pinhole.api;

import android.hardware.camera2.CameraManager;
import dev.pinhole.internal.core.Platform;

/** What {@code Context.getSystemService} would give. */
public final class SystemServices {
  private SystemServices() {}

  /**
   * The camera manager of the running emulator.
   *
   * @throws IllegalStateException if no emulator is running
   */
  public static CameraManager cameraManager() {
    return new CameraManager(Platform.current());
  }
}
