package dev.pinhole.internal.core.time.threads;

import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How long the app's threads have stayed busy during one wait, by their own progress and not by the
 * wall clock, so that the machine's load changes nothing.
 *
 * <p>A running thread is charged its CPU time, except while it loads classes or is inside Pinhole,
 * as that work always ends. A thread is charged wall time only where CPU time says nothing: while
 * it sleeps, and while no busy thread is using any.
 */
final class BusyTime {
  /** A longer gap between two samples is a pause of the whole JVM, as at a breakpoint. */
  private static final long LONGEST_GAP = Duration.ofMillis(200).toNanos();

  private static final class Account {
    long cpuAtLastSample;
    long charged;
    long uncharged;
    long stalled;
  }

  private final Map<Long, Account> accounts = new HashMap<>();
  private long lastSample = System.nanoTime();
  private long total;

  /** Takes the threads that have been active since the last sample. */
  void sample(List<ThreadInfo> busy) {
    long now = System.nanoTime();
    long wall = Math.min(now - lastSample, LONGEST_GAP);
    lastSample = now;
    boolean anyRan = false;
    for (ThreadInfo info : busy) {
      anyRan |= charge(info, wall);
    }
    for (ThreadInfo info : busy) {
      Account account = accountOf(info.getThreadId());
      boolean excused =
          anyRan
              || info.isSuspended()
              || Frames.isInPinhole(info.getStackTrace())
              || Doing.of(info) != Doing.COMPUTING;
      account.stalled = excused ? 0 : account.stalled + wall;
    }
  }

  /** Returns whether the thread has had a core since it was last sampled. */
  private boolean charge(ThreadInfo info, long wall) {
    Account account = accountOf(info.getThreadId());
    long ran = Math.max(0, cpuTime(info.getThreadId()) - account.cpuAtLastSample);
    account.cpuAtLastSample += ran;
    StackTraceElement[] stack = info.getStackTrace();
    if (info.isSuspended()) {
      return false;
    } else if (Frames.isLoadingClasses(stack) || Frames.isInPinhole(stack)) {
      account.uncharged += ran;
    } else {
      long cost = Doing.of(info) == Doing.SLEEPING ? wall : ran;
      account.charged += cost;
      total += cost;
    }
    return ran > 0;
  }

  long charged(Thread thread) {
    Account account = accountOf(thread.getId());
    return Math.max(account.charged, account.stalled);
  }

  long uncharged(Thread thread) {
    return accountOf(thread.getId()).uncharged;
  }

  /** What all threads were charged, those that have ended too. */
  long total() {
    return total;
  }

  private Account accountOf(long threadId) {
    return accounts.computeIfAbsent(
        threadId,
        id -> {
          var account = new Account();
          account.cpuAtLastSample = cpuTime(id);
          return account;
        });
  }

  private static long cpuTime(long threadId) {
    return Rest.THREADS.getThreadCpuTime(threadId);
  }
}
