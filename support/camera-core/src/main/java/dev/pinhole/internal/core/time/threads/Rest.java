package dev.pinhole.internal.core.time.threads;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread as it was last seen at rest.
 *
 * <p>A parked thread that is given work goes on looking parked until it gets a core, which can take
 * long. So unless {@link WakeUps} can tell, it is nudged: woken for nothing, as parking allows.
 * Once it has parked again, it has seen all the work that it had. Whether it did any shows in how
 * much it has allocated.
 */
final class Rest {
  static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final long LONGEST_NUDGE = Duration.ofMillis(2).toNanos();
  private static final long NOT_NUDGED = -1;

  final long allocated;
  private final Thread thread;
  private final Thread.State state;
  private final @Nullable Object blocker;
  private final boolean parked;
  private final BooleanSupplier surelyNotWoken;
  private long waitsAtNudge = NOT_NUDGED;

  /** Takes what the thread had allocated before {@code info} was taken. */
  Rest(Thread thread, long allocated, ThreadInfo info, Doing doing) {
    this.thread = thread;
    this.allocated = allocated;
    this.state = info.getThreadState();
    this.blocker = LockSupport.getBlocker(thread);
    this.parked = doing != Doing.SLEEPING && info.getStackTrace()[0].getMethodName().equals("park");
    this.surelyNotWoken = WakeUps.proofFor(thread, blocker);
  }

  /** A quick look, with no stack, at a thread that may have been busy for a long time. */
  static boolean isParkedForWork(Thread thread) {
    Thread.State state = thread.getState();
    return (state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING)
        && (LockSupport.getBlocker(thread) != null
            || WakeUps.proofFor(thread, null).getAsBoolean());
  }

  /** The first half of a check, which is done for all threads before any is waited for. */
  boolean nudge() {
    waitsAtNudge = NOT_NUDGED;
    if (parked && !surelyNotWoken.getAsBoolean()) {
      ThreadInfo info = THREADS.getThreadInfo(thread.getId());
      if (info == null || info.getThreadState() != state) {
        return false;
      }
      waitsAtNudge = info.getWaitedCount();
      LockSupport.unpark(thread);
    }
    return true;
  }

  /** The second half: whether the thread waits where it did. */
  boolean lasts() {
    if (waitsAtNudge != NOT_NUDGED && !parksAgain()) {
      return false;
    } else if (state == Thread.State.BLOCKED) {
      ThreadInfo info = THREADS.getThreadInfo(thread.getId());
      return info != null && info.getThreadState() == state && info.getLockOwnerId() >= 0;
    }
    return thread.getState() == state && LockSupport.getBlocker(thread) == blocker;
  }

  @SuppressWarnings("ThreadPriorityCheck") // A nap would take several times as long as the wait.
  private boolean parksAgain() {
    for (long start = System.nanoTime(); System.nanoTime() - start < LONGEST_NUDGE; ) {
      ThreadInfo info = THREADS.getThreadInfo(thread.getId());
      if (info == null || info.getWaitedCount() > waitsAtNudge) {
        return true;
      }
      Thread.yield();
    }
    return false;
  }
}
