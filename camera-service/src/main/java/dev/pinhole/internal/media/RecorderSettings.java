package dev.pinhole.internal.media;

import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.SilentAac;
import org.jspecify.annotations.Nullable;

/** What an app has asked of a recording. A limit or rate of 0 means that it has not asked. */
public final class RecorderSettings {
  public Size size = new Size(176, 144);
  public int frameRate;
  public int bitRate = 192_000;
  public int orientation;
  public @Nullable String location;
  public double captureRate;
  public long maxNanos;
  public long maxBytes;
  public @Nullable BufferQueue previewTarget;
  public boolean hasAudio;
  public int sampleRate = 8000;
  public int channels = 1;

  /** A time-lapse has no sound. */
  @Nullable SilentAac sound() {
    return hasAudio && captureRate == 0 ? new SilentAac(sampleRate, channels) : null;
  }
}
