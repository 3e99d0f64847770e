package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.StackQueue;

/** Calls back once for each frame, on a queue of its own, and counts the frames. */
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
    scheduleAt(scheduler.now() + firstDelayNanos, maker);
  }

  public void stop() {
    queue.clear();
    streaming = false;
    surroundings.setStreaming(this, false);
  }

  @Override
  public long frameCount() {
    return frameCount;
  }

  @Override
  public boolean isStreaming() {
    return streaming;
  }

  private void scheduleAt(long due, Maker maker) {
    queue.postAt(due, "make the next frame", () -> onFrameDue(due, maker));
  }

  private void onFrameDue(long due, Maker maker) {
    long period = maker.prepare();
    // In real time a stack that has fallen behind skips frames, rather than catching up in a rush.
    long now = scheduler.now();
    scheduleAt(due + period > now ? due + period : now + period, maker);
    long number = frameCount + 1;
    frameCount = number;
    maker.deliver(number);
  }
}
