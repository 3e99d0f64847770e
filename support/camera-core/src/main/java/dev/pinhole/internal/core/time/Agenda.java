package dev.pinhole.internal.core.time;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Every unfinished task of one scheduler. Its monitor guards it, and is notified on each change.
 *
 * <pre>
 *   post --> waiting --+--------------------------> runs on the scheduler's thread
 *                      +--> handedOver --> running    on a looper's thread
 * </pre>
 */
final class Agenda {
  private final TreeSet<Task> waiting = new TreeSet<>();
  private final Set<Task> handedOver = new LinkedHashSet<>();
  private final Set<Task> running = new LinkedHashSet<>();
  private long changes;
  private int waiters;

  synchronized void add(Task task) {
    waiting.add(task);
    changed();
  }

  /** Takes a task that has not begun off the agenda. False if it is no longer there. */
  synchronized boolean remove(Task task) {
    boolean found = waiting.remove(task) || handedOver.remove(task);
    changed();
    return found;
  }

  synchronized @Nullable Task first() {
    return waiting.isEmpty() ? null : waiting.first();
  }

  /** The earliest stack task whose queue is not in the middle of another. */
  synchronized @Nullable Task firstRunnableInStack() {
    for (Task task : waiting) {
      if (task.queue instanceof StackQueue queue && !queue.busy) {
        return task;
      }
    }
    return null;
  }

  /** Gives every due looper task to its thread, except those of {@code threadless}. */
  synchronized void handOverDue(long now, Set<LooperQueue> threadless) {
    for (Iterator<Task> tasks = waiting.iterator(); tasks.hasNext(); ) {
      Task task = tasks.next();
      if (task.due > now) {
        return;
      }
      if (task.queue instanceof LooperQueue looper && !threadless.contains(looper)) {
        tasks.remove();
        if (looper.offer(task)) {
          handedOver.add(task);
        }
      }
    }
  }

  /** Claims a handed-over task for its looper. False if it was cancelled on the way. */
  synchronized boolean begin(Task task) {
    return handedOver.remove(task) && running.add(task);
  }

  synchronized void finish(Task task) {
    running.remove(task);
    changed();
  }

  /** The tasks that looper threads are running or have yet to pick up. */
  synchronized List<Task> withLoopers() {
    if (running.isEmpty() && handedOver.isEmpty()) {
      return List.of();
    }
    List<Task> tasks = new ArrayList<>(running);
    tasks.addAll(handedOver);
    return tasks;
  }

  /** The tasks that have not begun. */
  synchronized List<Task> pending() {
    List<Task> tasks = new ArrayList<>(handedOver);
    tasks.addAll(waiting);
    return tasks;
  }

  synchronized void clear() {
    waiting.clear();
    handedOver.clear();
    changed();
  }

  /** A count to read before looking at the agenda, and to pass to {@link #awaitChange}. */
  synchronized long changes() {
    return changes;
  }

  /** Blocks until the agenda has changed since {@code seen}, or for so much real time. */
  synchronized void awaitChange(long seen, long nanos) {
    long start = System.nanoTime();
    waiters++;
    try {
      for (long left = nanos; changes == seen && left > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
        left = nanos - (System.nanoTime() - start);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the emulator", e);
    } finally {
      waiters--;
    }
  }

  private void changed() {
    changes++;
    if (waiters > 0) {
      notifyAll();
    }
  }
}
