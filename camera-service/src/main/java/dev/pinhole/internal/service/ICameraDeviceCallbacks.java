package dev.pinhole.internal.service;

import dev.pinhole.internal.core.camera.CameraError;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.service.device3.DeviceListener;
import dev.pinhole.internal.service.device3.ResultExtras;

/** The channel from the service back to a camera2 app. Its methods run on the stack's threads. */
public interface ICameraDeviceCallbacks extends DeviceListener {
  /** The app has lost the camera, for the reason that a {@link CameraError} gives. */
  void onDeviceLost(int error);

  /** A partial result, or the final one with every key. */
  void onResultAvailable(ResultExtras frame, Metadata result, boolean isFinal);
}
