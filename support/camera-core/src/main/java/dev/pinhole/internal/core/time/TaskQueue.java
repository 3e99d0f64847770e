package dev.pinhole.internal.core.time;

/** A named line of tasks that run one after another: one of Android's threads. */
public abstract sealed class TaskQueue permits StackQueue, LooperQueue {
  private final String name;

  TaskQueue(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
