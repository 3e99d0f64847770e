package dev.pinhole.internal.core.time;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Stepped time on a host's clock. Either side may move it: {@link #advance} idles the host's
 * loopers as it goes, and the host's main looper holds a message for the stack's next task. If the
 * clock has jumped, the stack catches up before it does anything else.
 */
public final class HostedScheduler extends SteppedScheduler {
  private static final Duration PACE = Duration.ofMillis(2);
  private static final Duration GLANCE = Duration.ofMillis(10);

  private final HostLoopers host;
  private final ReentrantLock running = new ReentrantLock();
  private final Sleepers sleepers = new Sleepers(this);
  private final @Nullable Thread pacer;
  private boolean restless;

  private HostedScheduler(HostLoopers host, boolean realTime) {
    super(USUAL_PATIENCE, host.now());
    this.host = host;
    this.pacer = realTime ? RealTimeScheduler.daemon("pinhole", this::keepPace) : null;
  }

  /** In real time, a thread moves the host's clock at the wall clock's pace. */
  public static HostedScheduler start(HostLoopers host, boolean realTime) {
    var scheduler = new HostedScheduler(host, realTime);
    if (scheduler.pacer != null) {
      scheduler.pacer.start();
    }
    return scheduler;
  }

  /** Inside the stack this is the time of the task, which the host's clock may have passed. */
  @Override
  public long now() {
    return stackLock.isHeldByCurrentThread() ? super.now() : host.now();
  }

  @Override
  public boolean isRealTime() {
    return pacer != null;
  }

  @Override
  Thread binderThread() {
    return pacer != null ? pacer : super.binderThread();
  }

  /** False in a callback, and on any thread but the main one. */
  public boolean canAdvance() {
    return host.isMainThread() && !running.isHeldByCurrentThread();
  }

  @Override
  public boolean advance(BooleanSupplier done, Duration limit) {
    if (!canAdvance()) {
      throw advancedFromCallback();
    }
    host.onAdvance();
    if (pacer != null) {
      return waitInRealTime(done, limit);
    }
    running.lock();
    try {
      host.cancelWake();
      restless = false;
      return super.advance(done, limit);
    } finally {
      running.unlock();
      wakeLoopers();
    }
  }

  /**
   * Blocks an app's thread, as a call that waits for data does. A looper's thread is waited for at
   * each step, so its wait moves the clock. Any other sleeps until somebody else has moved it.
   *
   * @param ready asked under the stack lock
   */
  public boolean block(BooleanSupplier ready, Duration timeout, boolean onLooper) {
    if ((onLooper && pacer == null) || timeout.isZero()) {
      return await(ready, timeout);
    }
    for (long deadline = after(timeout); !await(ready, Duration.ZERO); ) {
      if (now() >= deadline || isClosed() || Thread.currentThread().isInterrupted()) {
        return false;
      }
      sleepers.sleepUntil(Math.min(deadline, after(GLANCE)));
    }
    return true;
  }

  /** Keeps what an app's thread threw, for the test's thread to throw. */
  @Override
  public void fail(Throwable thrown) {
    super.fail(thrown);
  }

  /** Has the main looper wait for the others before the host next moves its clock. */
  public void onMessageForOtherLooper() {
    wakeAt(host.now());
  }

  /**
   * Call this before the host moves its clock, so that it does not leave the app's threads behind.
   */
  public void awaitOtherThreads() {
    if (pacer == null && canAdvance() && !isClosed()) {
      awaitThreads(host::awaitOtherLoopers);
    }
  }

  @Override
  public String describeThreads() {
    return pacer == null ? super.describeThreads() : "";
  }

  @Override
  public void close() {
    try {
      super.close();
    } finally {
      sleepers.wakeAll();
      host.cancelWake();
      if (pacer != null) {
        RealTimeScheduler.join(pacer);
      }
    }
  }

  @Override
  void onEnterStack() {
    long hostTime = host.now();
    for (Task late = agenda.firstRunnableInStack();
        late != null && late.due < hostTime;
        late = agenda.firstRunnableInStack()) {
      super.passTimeUntil(late.due);
      runInStack(late);
    }
    super.passTimeUntil(hostTime);
  }

  @Override
  void passTimeUntil(long time) {
    super.passTimeUntil(time);
    host.passTimeUntil(time);
  }

  @Override
  long nextDue() {
    return Math.min(super.nextDue(), host.nextDue());
  }

  @Override
  long appTurns() {
    return super.appTurns() + host.messagesHandled();
  }

  @Override
  long tasksPosted() {
    return super.tasksPosted() + host.messagesSent();
  }

  @Override
  void awaitIdle() {
    long sent;
    do {
      checkNotInterrupted();
      sent = host.messagesSent();
      host.awaitOtherLoopers();
      // Each turn of a restless looper may move the clock, so what is overdue goes first.
      if (!restless || super.nextDue() > host.now()) {
        restless = !host.idleMainLooper();
      }
    } while (!restless && sent != host.messagesSent());
  }

  @Override
  boolean isRestless() {
    return restless;
  }

  @Override
  void awaitLoopers() {
    if (pacer == null) {
      host.awaitOtherLoopers();
    }
  }

  @Override
  void wakeLoopers() {
    if (!stackLock.isHeldByCurrentThread()) {
      wakeAt(super.nextDue());
    }
  }

  /** Whoever is running tasks sets the alarm afterwards. */
  private void wakeAt(long time) {
    if (time != Long.MAX_VALUE && pacer == null && !running.isLocked() && !isClosed()) {
      host.wakeAt(time, this::onWake);
    }
  }

  /** One task at a time, so that the main looper handles its messages in between. */
  private void onWake() {
    if (running.isHeldByCurrentThread()) {
      return;
    }
    running.lock();
    try {
      host.awaitOtherLoopers();
      if (hasAppRunSinceRest()) {
        awaitThreads(host::awaitOtherLoopers);
      }
      if (runNextDue()) {
        host.awaitOtherLoopers();
      }
    } finally {
      running.unlock();
      wakeLoopers();
    }
    throwFailure();
  }

  private boolean runNextDue() {
    Task next = agenda.first();
    if (next == null || next.due > host.now()) {
      return false;
    }
    run(next);
    return true;
  }

  private void keepPace() {
    var clock = new WallClock(System::nanoTime, Patience.debuggerAttached());
    long last = 0;
    while (!isClosed()) {
      try {
        if (!runNextDue()) {
          LockSupport.parkNanos(PACE.toNanos());
          // Whole milliseconds, which is how the host's loopers count.
          long passed =
              Duration.ofNanos(clock.elapsed() - last).truncatedTo(ChronoUnit.MILLIS).toNanos();
          host.passTimeUntil(host.now() + passed);
          last += passed;
        }
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }
  }

  private boolean waitInRealTime(BooleanSupplier done, Duration limit) {
    long deadline = after(limit);
    while (true) {
      host.idleMainLooper();
      throwFailure();
      checkNotInterrupted();
      if (done.getAsBoolean()) {
        return true;
      } else if (now() >= deadline) {
        return false;
      }
      LockSupport.parkNanos(PACE.toNanos());
    }
  }
}
