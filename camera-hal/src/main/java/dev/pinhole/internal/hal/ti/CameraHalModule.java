package dev.pinhole.internal.hal.ti;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.hal.CameraModule;
import dev.pinhole.internal.hal.Hal1Device;
import dev.pinhole.internal.omx.ducati.DucatiCore;
import dev.pinhole.internal.omx.il.OMXCore;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.trace.Layer;
import org.jspecify.annotations.Nullable;

/** CameraHal_Module.cpp. There is one image processor, so one camera can be open at a time. */
public final class CameraHalModule implements CameraModule {
  private final Platform platform;
  private final PhoneSpec phone;
  private final Surroundings surroundings;
  private final OMXCore core;
  private final Tracer trace;
  private @Nullable CameraHal opened;

  public CameraHalModule(Platform platform, PhoneSpec phone, Surroundings surroundings) {
    this(platform, phone, surroundings, new DucatiCore(platform, phone, surroundings));
  }

  CameraHalModule(Platform platform, PhoneSpec phone, Surroundings surroundings, OMXCore core) {
    this.platform = platform;
    this.phone = phone;
    this.surroundings = surroundings;
    this.core = core;
    this.trace = platform.tracer(Layer.HAL, "CameraHal", CameraHalModule.class);
    surroundings.addTiltListener(this::onOrientationEvent);
  }

  @Override
  public PhoneSpec phone() {
    return phone;
  }

  @Override
  public Hal1Device open(int cameraId) {
    return camera_device_open(cameraId);
  }

  private Hal1Device camera_device_open(int cameraId) {
    try (var hop = trace.down("camera_device_open", cameraId)) {
      CameraSpec camera = getCameraInfo(cameraId);
      if (opened != null) {
        throw Status.NO_MEMORY.because(
            "This phone opens one camera at a time. Release the other first.");
      }
      var hal = new CameraHal(platform, camera, () -> opened = null);
      try {
        hal.initialize(core, cameraId);
      } catch (StatusException e) {
        throw Status.NO_INIT.because("The camera did not start: " + e.getMessage());
      }
      opened = hal;
      onOrientationEvent(surroundings.tilt());
      return hal;
    }
  }

  /** TI's {@code SensorListener} gets this from the accelerometer. */
  private void onOrientationEvent(int tilt) {
    if (opened != null) {
      opened.onOrientationEvent(tilt);
    }
  }
}
