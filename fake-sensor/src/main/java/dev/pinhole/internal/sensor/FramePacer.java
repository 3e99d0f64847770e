package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.StackQueue;

/**
 * Calls back once for each frame, on a queue of its own, and counts the frames. They keep to the
 * sensor's beat however late the queue runs.
 */
public final class FramePacer implements FrameSource {
  /** What makes each frame. */
  public interface Maker {
    /** Prepares a frame, and returns how long it is until the next. */
    long prepare();

    void deliver(long frameNumber);
  }

  private final Scheduler scheduler;
  private final StackQueue queue;
  private final Surroundings surroundings;
  private long frameTime;
  private long period;
  private volatile long frameCount;
  private volatile boolean streaming;

  public FramePacer(Scheduler scheduler, String queueName, Surroundings surroundings) {
    this.scheduler = scheduler;
    this.queue = scheduler.newQueue(queueName);
    this.surroundings = surroundings;
  }

  public void start(long firstDelayNanos, Maker maker) {
    stop();
    streaming = true;
    surroundings.setStreaming(this, true);
    // A stream that ran dry because the host held the app up goes on to the same beat.
    if (scheduler.isRealTime() && frameCount > 0) {
      frameTime = latestBeat();
    } else {
      frameTime = scheduler.now();
      period = firstDelayNanos;
    }
    scheduleNext(maker);
  }

  public void stop() {
    queue.clear();
    streaming = false;
    surroundings.setStreaming(this, false);
  }

  /** When the frame that is being made was exposed: whole frame durations after the one before. */
  long frameTime() {
    return frameTime;
  }

  @Override
  public long frameCount() {
    return frameCount;
  }

  @Override
  public boolean isStreaming() {
    return streaming;
  }

  private long latestBeat() {
    long now = scheduler.now();
    return now - (now - frameTime) % period;
  }

  private void scheduleNext(Maker maker) {
    queue.postAt(frameTime + period, "make the next frame", () -> onFrameDue(maker));
  }

  private void onFrameDue(Maker maker) {
    // A stack that has fallen behind skips frames, rather than catching up in a rush.
    frameTime = latestBeat();
    period = maker.prepare();
    scheduleNext(maker);
    long number = frameCount + 1;
    frameCount = number;
    maker.deliver(number);
  }
}
