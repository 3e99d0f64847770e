package dev.pinhole.internal.omx.il;

/** {@code OMX_CALLBACKTYPE}. All three are called on the component's thread. */
public interface OMXCallbacks {
  void eventHandler(OMXEvent event);

  void fillBufferDone(OMXBufferHeader header);

  void emptyBufferDone(OMXBufferHeader header);
}
