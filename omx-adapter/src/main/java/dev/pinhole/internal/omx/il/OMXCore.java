package dev.pinhole.internal.omx.il;

/** {@code OMX_Init} and {@code OMX_GetHandle}. */
public interface OMXCore {
  String CAMERA = "OMX.TI.DUCATI1.VIDEO.CAMERA";

  OMXComponent getHandle(String componentName, OMXCallbacks callbacks);
}
