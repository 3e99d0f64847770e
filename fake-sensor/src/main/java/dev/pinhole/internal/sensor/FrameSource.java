package dev.pinhole.internal.sensor;

/** Whatever makes a camera's frames. Any thread may ask these. */
public interface FrameSource {
  long frameCount();

  boolean isStreaming();
}
