package dev.pinhole.internal.service.device3;

import dev.pinhole.fault.FrameError;

/** A client as {@link Camera3Device} sees it. It is called on the stack's threads. */
public interface DeviceListener {
  void notifyShutter(ResultExtras frame, long timestamp);

  /** The stream is named only for a lost buffer. */
  void notifyError(FrameError kind, ResultExtras frame, int streamId);

  default void notifyIdle() {}

  default void notifyRequestQueueEmpty() {}

  /** A repeating request was dropped because its surface is gone. */
  default void notifyRepeatingRequestError(long lastFrame) {}
}
