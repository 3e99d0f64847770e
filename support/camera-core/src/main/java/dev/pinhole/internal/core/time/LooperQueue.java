package dev.pinhole.internal.core.time;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The thread behind one of the app's loopers.
 *
 * <p>It belongs to no emulator, because apps keep a {@code HandlerThread} for longer than a test
 * lasts. A task waits with the scheduler that it was posted to, and comes here once it is due.
 */
public final class LooperQueue extends TaskQueue {
  private final PriorityQueue<Task> inbox = new PriorityQueue<>();
  private volatile Thread thread;
  private volatile boolean quitting;

  public LooperQueue(String name, Thread thread) {
    super(name);
    this.thread = thread;
  }

  public Thread thread() {
    return thread;
  }

  /** Whether tasks posted now would never run. */
  public boolean isDead() {
    return quitting || thread.getState() == Thread.State.TERMINATED;
  }

  /** Runs tasks as they fall due, until the queue has quit. */
  public void loop() {
    for (Task task = take(); task != null; task = take()) {
      task.scheduler.runOnLooper(task);
    }
  }

  /** Ends {@link #loop}: after the tasks that are already due if {@code safely}, else at once. */
  public void quit(boolean safely) {
    List<Task> dropped = new ArrayList<>();
    synchronized (this) {
      quitting = true;
      if (!safely) {
        dropped.addAll(inbox);
        inbox.clear();
      }
      notifyAll();
    }
    dropped.forEach(Task::cancel);
  }

  void moveTo(Thread newThread) {
    thread = newThread;
  }

  synchronized boolean offer(Task task) {
    if (quitting) {
      return false;
    }
    inbox.add(task);
    notifyAll();
    return true;
  }

  private synchronized @Nullable Task take() {
    boolean interrupted = false;
    while (inbox.isEmpty() && !quitting) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true; // An interrupt does not end a looper; the next task sees the flag.
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return inbox.poll();
  }
}
