package dev.pinhole.internal.core.time;

/** A piece of work that waits on a queue. Tasks run by due time, then in posting order. */
public final class Task implements Comparable<Task> {
  final Scheduler scheduler;
  final TaskQueue queue;
  final long due;
  final long cause;
  private final long sequence;
  private final Object label;
  private final Runnable work;

  Task(Scheduler scheduler, TaskQueue queue, long due, long sequence, Object label, Runnable work) {
    this.scheduler = scheduler;
    this.queue = queue;
    this.due = due;
    this.sequence = sequence;
    this.label = label;
    this.work = work;
    this.cause = Scope.currentHop(scheduler);
  }

  public Runnable work() {
    return work;
  }

  public boolean isDue() {
    return due <= scheduler.now();
  }

  /** Runs a stack task ahead of its time, with its own cause and queue. Needs the stack lock. */
  public void runNow() {
    scheduler.runInStack(this);
  }

  /** Does nothing if the task has already begun. */
  public void cancel() {
    scheduler.cancel(this);
  }

  @Override
  public int compareTo(Task other) {
    return due != other.due ? Long.compare(due, other.due) : Long.compare(sequence, other.sequence);
  }

  @Override
  public String toString() {
    return queue + ": " + label;
  }
}
