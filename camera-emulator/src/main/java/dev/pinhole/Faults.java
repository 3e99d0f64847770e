package dev.pinhole;

import dev.pinhole.internal.core.FrameFault;
import dev.pinhole.internal.core.time.StackQueue;
import dev.pinhole.internal.emulator.Phone;
import java.time.Duration;

/** Makes the phone fail. */
public final class Faults {
  private final Phone phone;
  private final StackQueue init;

  Faults(Phone phone) {
    this.phone = phone;
    this.init = phone.scheduler().newQueue("init");
  }

  /**
   * Crashes the camera service. Every open camera gets {@code CAMERA_ERROR_SERVER_DIED}, and none
   * can be opened until the downtime has passed.
   */
  public void killCameraService(Duration downtime) {
    if (downtime.isNegative()) {
      throw new IllegalArgumentException(
          "The downtime must not be negative, but is " + downtime + ".");
    }
    try (var stack = phone.enter()) {
      init.clear();
      phone.service().kill();
      init.postAfter(downtime, "restart the camera service", phone.service()::publish);
    }
  }

  /**
   * Spoils the next frame that a HAL3 camera exposes. Each call queues one more. Every camera2
   * device is such a camera, and so is the old API's on the {@code hal3} profile.
   */
  public void failNextFrame(FrameError error) {
    try (var stack = phone.enter()) {
      phone.platform().frameFaults().add(FrameFault.valueOf(error.name()));
    }
  }
}
