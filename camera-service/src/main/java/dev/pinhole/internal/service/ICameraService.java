package dev.pinhole.internal.service;

import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.metadata.Metadata;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The service as an app's process sees it. The binder's marshalling is not modelled: each call is a
 * plain one, under the stack lock. A refusal is a {@link StatusException}.
 */
public interface ICameraService {
  String NAME = "media.camera";

  /** {@code IBinder::DeathRecipient}. */
  interface DeathRecipient {
    void binderDied();
  }

  /** The recipient is told once, if the service dies. */
  void linkToDeath(DeathRecipient recipient);

  void unlinkToDeath(DeathRecipient recipient);

  /** As the old API counts them. camera2 may see more. */
  int getNumberOfCameras();

  CameraSpec getCameraInfo(int cameraId);

  /** As {@link #getCameraInfo}, but also for a camera that only camera2 can see. */
  CameraSpec specOf(String cameraId);

  boolean isShutterSoundForced();

  /** False where the old API cannot record, so that no {@code CamcorderProfile} may be offered. */
  boolean hasMediaProfiles();

  /**
   * Opens a camera for an app, evicting whoever must go.
   *
   * @param halVersion negative if the app has no preference
   * @throws ServiceException if the app is refused
   */
  ICamera connect(ICameraClient remote, int cameraId, int halVersion, int pid);

  /** As {@link #connect}, for camera2. */
  CameraDeviceClient connectDevice(ICameraDeviceCallbacks remote, int cameraId, int pid);

  /** The cameras' names in camera2, by their numbers. */
  List<String> getCameraIds();

  /** The number of the camera that camera2 knows by a name. */
  int numberOf(String cameraId);

  /** Also for a physical camera that cannot be opened by itself. */
  Metadata getCameraCharacteristics(String cameraId);

  /** The pairs of cameras that do not conflict. */
  Set<Set<String>> getConcurrentCameraIds();

  /** Takes the outputs for each camera, by its name. */
  boolean isConcurrentSessionConfigurationSupported(
      Map<String, List<SessionStreams.Configuration>> sessions);

  void setTorchMode(int cameraId, boolean on);

  /** Always 1, since an emulated torch has one strength. */
  int getTorchStrengthLevel(int cameraId);

  /** Always throws, for the same reason. */
  void turnOnTorchWithStrengthLevel(int cameraId, int strength);
}
