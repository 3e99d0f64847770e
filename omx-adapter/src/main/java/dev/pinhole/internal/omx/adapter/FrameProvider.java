package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.buffer.GraphicBuffer;

/** What a consumer of frames sees of the adapter. */
public interface FrameProvider {
  void enableFrameNotification(FrameType type, FrameSubscriber subscriber);

  void disableFrameNotification(FrameType type, FrameSubscriber subscriber);

  /** Gives a frame back. One that was not lent is ignored. */
  void returnFrame(GraphicBuffer buffer, FrameType type);
}
