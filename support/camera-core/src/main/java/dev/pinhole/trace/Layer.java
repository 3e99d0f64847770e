package dev.pinhole.trace;

/** The layers of the camera stack, from the app down. */
public enum Layer {
  /** The {@code android.*} classes that apps call. */
  API,
  /** The JNI bridge and the client-side camera proxy. */
  JNI,
  /** {@code CameraService}, its clients, and the media recorder. */
  SERVICE,
  /** The vendor's HAL. */
  HAL,
  /** TI's adapter between its HAL and OpenMAX. */
  ADAPTER,
  /** The OpenMAX component: the image processor's firmware. */
  OMX,
  /** The simulated lens and sensor. */
  SENSOR
}
