package dev.pinhole.internal.core.time;

import dev.pinhole.internal.core.time.threads.Frames;
import java.time.Duration;
import java.util.Collections;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/**
 * In stepped time, waits for an app's executor to run a callback, so that the clock does not race
 * ahead of it. An executor that only stores its work is found out once, and never waited for again.
 */
final class ExecutorWatch {
  private static final Duration TO_START = Duration.ofSeconds(1);

  private final Set<Executor> storing = Collections.newSetFromMap(new WeakHashMap<>());
  private final Duration patience;

  ExecutorWatch(Duration patience) {
    this.patience = patience;
  }

  /**
   * Skips the wait if {@code wentToALooper}, since the scheduler is then to run the work itself.
   */
  void execute(Executor executor, Runnable work, BooleanSupplier wentToALooper) {
    var started = new CountDownLatch(1);
    var finished = new CountDownLatch(1);
    var thread = new AtomicReference<>(Thread.currentThread());
    executor.execute(
        () -> {
          thread.set(Thread.currentThread());
          started.countDown();
          try {
            work.run();
          } finally {
            finished.countDown();
          }
        });
    if (storing.contains(executor) || (started.getCount() > 0 && wentToALooper.getAsBoolean())) {
      return;
    }
    try {
      if (!started.await(TO_START.toNanos(), TimeUnit.NANOSECONDS)) {
        storing.add(executor);
        return;
      }
      var waiting = new Patience(patience);
      while (!finished.await(Patience.GLANCE, TimeUnit.NANOSECONDS)) {
        Thread runner = Objects.requireNonNull(thread.get());
        if (Frames.isParkedInRunBlocking(runner)) {
          return; // It may be waiting for the clock, as CameraX does after a session has failed.
        }
        waiting.check(runner.getName(), runner);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for an executor", e);
    }
  }
}
