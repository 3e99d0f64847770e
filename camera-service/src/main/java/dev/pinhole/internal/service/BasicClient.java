package dev.pinhole.internal.service;

import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.trace.Tracer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code CameraService::BasicClient}: an open camera, whichever API opened it. */
abstract class BasicClient {
  final Tracer trace;
  final CameraService service;
  @Nullable String disconnectedBecause;

  private final int cameraId;

  BasicClient(Tracer trace, CameraService service, int cameraId) {
    this.trace = trace;
    this.service = service;
    this.cameraId = cameraId;
  }

  /** Opens the device. It is called once, straight after the constructor. */
  abstract void initialize();

  abstract void closeDevice();

  /** Tells the app that it has lost the camera, with a {@link CameraError}, and frees it. */
  abstract void evict(int error, String reason);

  abstract void onServiceDied();

  /** What stands between this camera and its next callback, as far as the stack can tell. */
  abstract Optional<String> waitingFor();

  abstract Transform displayTransform();

  /** Empty for camera2, which has none. */
  abstract Optional<CameraParameters> currentParameters();

  abstract String dump();

  final int cameraId() {
    return cameraId;
  }

  public final boolean isConnected() {
    return disconnectedBecause == null;
  }

  /** From here until it disconnects, every app is told that the camera is in use. */
  final void startCameraOps() {
    service.setInUse(this, true);
  }

  final void disconnect(String reason) {
    if (disconnectedBecause == null) {
      try (var hop = trace.down("disconnect")) {
        disconnectedBecause = reason;
        closeDevice();
      } finally {
        service.onDisconnected(this);
      }
    }
  }
}
