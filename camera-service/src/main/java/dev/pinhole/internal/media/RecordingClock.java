package dev.pinhole.internal.media;

import java.util.OptionalLong;

/** Decides which frames are recorded and when each is shown, through pauses and time-lapse. */
final class RecordingClock {
  private final long framePeriod;
  private final long capturePeriod;
  private boolean paused;
  private boolean continuous;
  private long lastTaken;
  private long shownAt;

  /** A capture rate of 0 means real time. */
  RecordingClock(int frameRate, double captureRate) {
    framePeriod = 1_000_000_000L / frameRate;
    capturePeriod = captureRate > 0 ? (long) (1e9 / captureRate) : 0;
    shownAt = -framePeriod;
  }

  void setPaused(boolean pause) {
    paused = pause;
    continuous &= !pause;
  }

  /** When in the recording a frame belongs; empty if it is left out. */
  OptionalLong place(long timestamp) {
    // A millisecond of slack, since frame periods are rounded down.
    if (paused || (continuous && timestamp - lastTaken < capturePeriod - 1_000_000)) {
      return OptionalLong.empty();
    }
    shownAt += continuous && capturePeriod == 0 ? timestamp - lastTaken : framePeriod;
    lastTaken = timestamp;
    continuous = true;
    return OptionalLong.of(shownAt);
  }
}
