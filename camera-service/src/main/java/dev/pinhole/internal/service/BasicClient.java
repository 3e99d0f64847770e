package dev.pinhole.internal.service;

import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraParameters;
import java.util.Optional;

/** {@code CameraService::BasicClient}: an open camera, whichever API opened it. */
interface BasicClient {
  int cameraId();

  /** Tells the app that it has lost the camera, with a {@link CameraError}, and frees it. */
  void evict(int error, String reason);

  void onServiceDied();

  void disconnectBecause(String reason);

  /** What stands between this camera and its next callback, as far as the stack can tell. */
  Optional<String> waitingFor();

  Transform displayTransform();

  /** Empty for camera2, which has none. */
  Optional<CameraParameters> currentParameters();

  String dump();
}
