package dev.pinhole.internal.core.time;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Waits for the app's looper threads to go idle, and reports one that never will. */
final class LooperWatch {
  private static final long GLANCE = Duration.ofMillis(20).toNanos();

  /** A thread that is computing gets this many times the patience of one that is blocked. */
  private static final int BUSY_ALLOWANCE = 24;

  private final Agenda agenda;
  private final long patience;
  private volatile @Nullable Task reported;

  LooperWatch(Agenda agenda, Duration patience) {
    this.agenda = agenda;
    this.patience = patience.toNanos();
  }

  /** Returns once no other thread is running a task or has one to pick up. */
  void awaitIdle() {
    Task busy = firstBusy();
    if (busy == null) {
      return;
    }
    long start = System.nanoTime();
    long lastSeenWorking = start;
    while (true) {
      long seen = agenda.changes();
      Task previous = busy;
      busy = firstBusy();
      if (busy == null) {
        return;
      }
      long now = System.nanoTime();
      if (busy != previous || threadOf(busy).getState() == Thread.State.RUNNABLE) {
        lastSeenWorking = now;
      }
      boolean blocked = now - lastSeenWorking > patience;
      if ((blocked || now - start > patience * BUSY_ALLOWANCE) && !debuggerAttached()) {
        reported = busy;
        throw stuck(busy.queue.name(), threadOf(busy), blocked);
      }
      agenda.awaitChange(seen, GLANCE);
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

  static AssertionError stuck(String name, Thread thread, boolean blocked) {
    var text = new StringBuilder("The emulator cannot go on, because thread \"" + name + "\" ");
    text.append(
        blocked
            ? "stays blocked. Code that waits for the camera on a latch needs builder().realTime()."
            : "never runs out of work.");
    for (StackTraceElement frame : thread.getStackTrace()) {
      text.append("\n    at ").append(frame);
    }
    return new AssertionError(text.toString());
  }

  static boolean debuggerAttached() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(flag -> flag.startsWith("-agentlib:jdwp") || flag.startsWith("-Xrunjdwp"));
  }
}
