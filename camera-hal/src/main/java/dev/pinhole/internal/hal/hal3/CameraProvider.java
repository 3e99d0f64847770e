package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.sensor.Sensor;
import dev.pinhole.internal.sensor.StillCamera;
import dev.pinhole.internal.sensor.Surroundings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code ICameraProvider}: a phone's cameras as HAL3 devices. */
public class CameraProvider {
  private final Platform platform;
  private final PhoneSpec phone;
  private final Surroundings surroundings;
  private final Map<Integer, Metadata> characteristics = new HashMap<>();

  public CameraProvider(Platform platform, PhoneSpec phone, Surroundings surroundings) {
    this.platform = platform;
    this.phone = phone;
    this.surroundings = surroundings;
  }

  /** What apps are told. */
  public Metadata getCameraCharacteristics(int cameraId) {
    return StaticMetadata.reported(
        phone.cameras().get(cameraId), getWorkingCharacteristics(cameraId));
  }

  /**
   * What the stack works by. It has every key that the stack needs, even those that a profile
   * lacks.
   */
  public Metadata getWorkingCharacteristics(int cameraId) {
    return characteristics.computeIfAbsent(
        cameraId, id -> StaticMetadata.working(phone.cameras().get(id)));
  }

  /** Whether the image processor can serve only one camera at a time, whichever HAL drives it. */
  public boolean opensOneAtATime() {
    return phone.hal() == PhoneSpec.HalKind.TI;
  }

  /** Whether the phone has no HAL1, so that the old API must run on these devices too. */
  public boolean servesOldApi() {
    return phone.hal() == PhoneSpec.HalKind.HAL3;
  }

  /** How many cameras, at the end of the list, only camera2 can see. */
  public int hiddenFromOldApi() {
    return phone.cameras().size() - phone.oldApiCameras();
  }

  /** Throws BAD_VALUE, with the reason, unless the camera can give these streams together. */
  public void checkStreamCombination(int cameraId, List<Hal3.Stream> streams, boolean highSpeed) {
    StreamRules.check(getWorkingCharacteristics(cameraId), streams, highSpeed);
  }

  public Hal3.Session open(int cameraId, Hal3.Callback callback) {
    CameraSpec camera = phone.cameras().get(cameraId);
    return new CameraDeviceSession(
        platform,
        getWorkingCharacteristics(cameraId),
        new Sensor(platform, camera, surroundings),
        new StillCamera(phone, camera),
        callback);
  }
}
