package dev.pinhole.internal.omx.adapter;

/** Takes frames from the adapter, on {@code OMXCallbackThread}. */
public interface FrameSubscriber {
  void frameCallback(CameraFrame frame);
}
