package dev.pinhole.internal.core.time;

import dev.pinhole.internal.core.time.threads.Frames;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Timers on the clock of whichever phone is running. They outlive a phone, as the app's singletons
 * do, and take the time that they have left to the next. Safe on any thread.
 *
 * <p>A test that blocks until a timer fires, as in {@code runBlocking}, cannot move that clock. So
 * a timer also fires once the test's thread has spent its whole delay blocked.
 */
public final class PortableTimers {
  private static final long POLL = Duration.ofMillis(5).toNanos();

  private static final ScheduledThreadPoolExecutor WALL_CLOCK =
      new ScheduledThreadPoolExecutor(1, work -> RealTimeScheduler.daemon("pinhole-alarm", work));

  static {
    WALL_CLOCK.setRemoveOnCancelPolicy(true);
  }

  private final Thread testThread;
  private final Set<Timer> pending = new LinkedHashSet<>();

  /** A pool, so that the clock waits for it. What it runs may block, and must not on the test's. */
  private final Executor runner =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), PortableTimers::newRunner);

  private @Nullable Scheduler scheduler;
  private @Nullable Future<?> polling;

  private static final class Timer {
    final String label;
    final Runnable work;
    long left;
    long leftIfBlocked;
    @Nullable Task task;

    Timer(String label, long delay, Runnable work) {
      this.label = label;
      this.work = work;
      left = delay;
      leftIfBlocked = delay;
    }
  }

  public PortableTimers(Thread testThread) {
    this.testThread = testThread;
  }

  /** Returns what cancels the timer. */
  public synchronized Runnable start(String label, Duration delay, Runnable work) {
    var timer = new Timer(label, TimeUnit.NANOSECONDS.convert(delay), work);
    pending.add(timer);
    post(timer);
    if (polling == null) {
      polling = WALL_CLOCK.scheduleWithFixedDelay(this::poll, POLL, POLL, TimeUnit.NANOSECONDS);
    }
    return () -> remove(timer);
  }

  /** As {@link #start}, for a timer that has nothing to do with the phone. */
  public Runnable startOnWallClock(Duration delay, Runnable work) {
    Future<?> alarm =
        WALL_CLOCK.schedule(
            () -> runner.execute(work), TimeUnit.NANOSECONDS.convert(delay), TimeUnit.NANOSECONDS);
    return () -> alarm.cancel(false);
  }

  /** Null stands for the time between two phones. */
  public synchronized void moveTo(@Nullable Scheduler next) {
    scheduler = next;
    for (Timer timer : pending) {
      if (timer.task != null) {
        timer.left = Math.max(0, timer.task.due - timer.task.scheduler.now());
        timer.task.cancel();
        timer.task = null;
      }
      post(timer);
    }
  }

  private void post(Timer timer) {
    if (scheduler != null) {
      long due = scheduler.after(Duration.ofNanos(timer.left));
      timer.task = scheduler.postToBinderThread(due, timer.label, () -> fire(timer));
    }
  }

  private synchronized boolean remove(Timer timer) {
    if (timer.task != null) {
      timer.task.cancel();
    }
    return pending.remove(timer);
  }

  private void fire(Timer timer) {
    if (remove(timer)) {
      runner.execute(timer.work);
    }
  }

  private void poll() {
    boolean blocked = isTestBlocked();
    synchronized (this) {
      for (Timer timer : blocked ? List.copyOf(pending) : List.<Timer>of()) {
        timer.leftIfBlocked -= POLL;
        if (timer.leftIfBlocked <= 0) {
          fire(timer);
        }
      }
      if (pending.isEmpty() && polling != null) {
        polling.cancel(false);
        polling = null;
      }
    }
  }

  /** Pinhole's own waits take no time on any clock, unless they are for a blocked looper. */
  private boolean isTestBlocked() {
    return Patience.isWaitingForBlockedThread()
        || (isWaiting() && !Frames.isInPinhole(testThread.getStackTrace()) && isWaiting());
  }

  private boolean isWaiting() {
    Thread.State state = testThread.getState();
    return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
  }

  private static Thread newRunner(Runnable work) {
    var thread = new Thread(work, "pinhole-timers");
    thread.setDaemon(true);
    return thread;
  }
}
