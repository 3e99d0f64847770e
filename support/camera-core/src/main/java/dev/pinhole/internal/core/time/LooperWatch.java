package dev.pinhole.internal.core.time;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Waits for the app's looper threads to go idle, and reports one that never will. */
final class LooperWatch {
  private final Agenda agenda;
  private final Duration patience;
  private volatile @Nullable Task reported;

  LooperWatch(Agenda agenda, Duration patience) {
    this.agenda = agenda;
    this.patience = patience;
  }

  /** Returns once no other thread is running a task or has one to pick up. */
  void awaitIdle() {
    Task busy = firstBusy();
    if (busy == null) {
      return;
    }
    var waiting = new Patience(patience);
    while (true) {
      long seen = agenda.changes();
      Task previous = busy;
      busy = firstBusy();
      if (busy == null) {
        return;
      }
      if (busy != previous) {
        waiting.onProgress();
      }
      try {
        waiting.check(busy.queue.name(), threadOf(busy));
      } catch (AssertionError stuck) {
        reported = busy;
        throw stuck;
      }
      agenda.awaitChange(seen, Patience.GLANCE);
    }
  }

  /** As {@link #awaitIdle}, but does not wait again for a thread that was already reported. */
  void awaitIdleUnlessReported() {
    if (reported == null || !agenda.withLoopers().contains(reported)) {
      awaitIdle();
    }
  }

  private @Nullable Task firstBusy() {
    for (Task task : agenda.withLoopers()) {
      Thread thread = threadOf(task);
      if (thread != Thread.currentThread() && thread.getState() != Thread.State.TERMINATED) {
        return task;
      }
    }
    return null;
  }

  private static Thread threadOf(Task task) {
    return ((LooperQueue) task.queue).thread();
  }
}
