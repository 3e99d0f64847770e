package dev.pinhole.internal.omx.adapter;

/** The HAL as the adapter sees it: event subscriber, error notifier and end-of-capture callback. */
public interface AdapterListener {
  void eventCallback(CameraHalEvent event);

  /** Something failed that no call is waiting on. If it is fatal, the hardware is gone. */
  void errorNotify(boolean fatal);

  /** The last image of a capture has been returned. */
  void signalEndImageCapture();
}
