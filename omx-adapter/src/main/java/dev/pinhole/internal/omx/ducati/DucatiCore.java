package dev.pinhole.internal.omx.ducati;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXComponent;
import dev.pinhole.internal.omx.il.OMXCore;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.sensor.Surroundings;

/** The OMX core of a phone whose only component is the camera. */
public record DucatiCore(Platform platform, PhoneSpec phone, Surroundings surroundings)
    implements OMXCore {
  @Override
  public OMXComponent getHandle(String componentName, OMXCallbacks callbacks) {
    if (!componentName.equals(CAMERA)) {
      throw OMXError.COMPONENT_NOT_FOUND.because("There is no component " + componentName + ".");
    }
    return new OMXCameraComponent(platform, phone, surroundings, callbacks);
  }
}
