package dev.pinhole.internal.core.time;

import java.time.Duration;

/** A thread inside the camera stack, such as {@code OMXCallbackThread}. */
public final class StackQueue extends TaskQueue {
  private final Scheduler scheduler;

  /** True while a task of this queue runs or waits. Guarded by the stack lock. */
  boolean busy;

  StackQueue(Scheduler scheduler, String name) {
    super(name);
    this.scheduler = scheduler;
  }

  public Task post(String label, Runnable work) {
    return postAt(scheduler.now(), label, work);
  }

  public Task postAfter(Duration delay, String label, Runnable work) {
    return postAt(scheduler.after(delay), label, work);
  }

  public Task postAt(long due, String label, Runnable work) {
    return scheduler.post(this, due, label, work);
  }

  /** Whether no task is left to run. */
  public boolean isEmpty() {
    return scheduler.pendingOn(this).isEmpty();
  }

  /** Drops every task that has not begun. */
  public void clear() {
    scheduler.pendingOn(this).forEach(Task::cancel);
  }
}
