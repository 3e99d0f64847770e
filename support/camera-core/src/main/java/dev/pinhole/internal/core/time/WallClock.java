package dev.pinhole.internal.core.time;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Real time since a scheduler began. Under a debugger it leaves out the pauses, so that a
 * breakpoint trips no timeout. It takes any long gap between two readings for one.
 */
final class WallClock {
  private static final long LONGEST_GAP = Duration.ofMillis(200).toNanos();

  /** How often a condition is looked at when no task runs, since any thread may change it. */
  static final long POLL = Duration.ofMillis(5).toNanos();

  private final LongSupplier nanoTime;
  private final boolean debugged;
  private long origin;
  private long last;

  WallClock(LongSupplier nanoTime, boolean debugged) {
    this.nanoTime = nanoTime;
    this.debugged = debugged;
    this.origin = nanoTime.getAsLong();
    this.last = origin;
  }

  synchronized long elapsed() {
    long now = nanoTime.getAsLong();
    if (debugged && now - last > LONGEST_GAP) {
      origin += now - last - LONGEST_GAP;
    }
    last = now;
    return now - origin;
  }

  /** Like a native wait, this is not cut short by an interrupt. */
  void waitUntil(BooleanSupplier done, Duration limit) {
    boolean interrupted = false;
    long start = elapsed();
    for (long left = limit.toNanos();
        left > 0 && !done.getAsBoolean();
        left = limit.toNanos() - (elapsed() - start)) {
      LockSupport.parkNanos(Math.min(left, POLL));
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** Somebody must read the clock this often, or idle time would pass for a pause. */
  long longestNap() {
    return debugged ? LONGEST_GAP / 2 : Long.MAX_VALUE;
  }
}
