package dev.pinhole.internal.core.time;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * Stepped time: the clock moves only in {@link #advance} or while a call waits, and the work runs
 * on the caller's thread. The thread that makes the scheduler is the app's main thread.
 */
public sealed class SteppedScheduler extends Scheduler permits HostedScheduler {
  private static final int MAX_TASKS_PER_INSTANT = 1_000_000;

  private final LooperQueue main = new LooperQueue("main", Thread.currentThread());
  private final LooperQueue binder = new LooperQueue("Binder", Thread.currentThread());
  private final Set<LooperQueue> threadless = Set.of(main, binder);
  private final ExecutorWatch executors;
  private final ReentrantLock advancing = new ReentrantLock();

  private volatile long now;

  public SteppedScheduler() {
    this(USUAL_PATIENCE, START);
  }

  SteppedScheduler(Duration patience, long start) {
    super(patience, start);
    now = start;
    executors = new ExecutorWatch(patience);
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public LooperQueue mainQueue() {
    return main;
  }

  @Override
  LooperQueue binderQueue() {
    return binder;
  }

  @Override
  void handTo(Executor executor, Runnable work) {
    long before = tasksPosted();
    executors.execute(executor, work, () -> tasksPosted() != before);
  }

  /** Always finishes the instant in which it stops, so nothing that is due is left behind. */
  @Override
  public boolean advance(BooleanSupplier done, Duration limit) {
    checkNotInLooperTask();
    if (advancing.isHeldByCurrentThread()) {
      throw advancedFromCallback();
    }
    advancing.lock();
    try {
      // A call under way on a looper may yet move the clock, and the limit counts from after that.
      awaitIdle();
      long deadline = after(limit);
      while (!finishInstant(done)) {
        if (now() >= deadline) {
          return false;
        }
        try (var stack = enterStack()) {
          passTimeUntil(Math.min(nextDue(), deadline));
        }
      }
      return true;
    } finally {
      advancing.unlock();
    }
  }

  /** Runs all that is due now, and says whether {@code done} held at any point. */
  private boolean finishInstant(BooleanSupplier done) {
    boolean reached = false;
    for (int count = 0; ; count++) {
      awaitIdle();
      throwFailure();
      reached = reached || done.getAsBoolean();
      Task next = agenda.first();
      if (next == null || next.due > now()) {
        return reached;
      }
      if (count == MAX_TASKS_PER_INSTANT) {
        throw new IllegalStateException(
            "Time cannot move, because work keeps being posted with no delay. Next is " + next);
      }
      run(next);
    }
  }

  /** When the clock must next stop. */
  long nextDue() {
    Task next = agenda.first();
    return next == null ? Long.MAX_VALUE : next.due;
  }

  /** Returns once the app has done all that is due. */
  void awaitIdle() {
    loopers.awaitIdle();
  }

  final void run(Task task) {
    if (task.queue == main || task.queue == binder) {
      runAsMainThread(task);
      return;
    }
    // A looper thread's task needs nothing more: leaving the stack hands it over.
    try (var stack = enterStack()) {
      if (task.queue instanceof StackQueue) {
        runInStack(task);
      }
    }
  }

  private void runAsMainThread(Task task) {
    Thread starter = main.thread();
    main.moveTo(Thread.currentThread());
    try {
      if (agenda.remove(task)) {
        execute(task);
      }
    } finally {
      main.moveTo(starter);
    }
  }

  @Override
  public void sleep(Duration duration) {
    await(() -> false, duration);
  }

  @Override
  void passTimeUntil(long time) {
    now = Math.max(now, time);
  }

  /** Loopers wait for the stack to fall quiet, so they never see the clock move under them. */
  @Override
  void wakeLoopers() {
    if (!stackLock.isLocked()) {
      agenda.handOverDue(now, threadless);
    }
  }

  /** Whatever is due runs, so that the outcome does not depend on how fast the threads are. */
  @Override
  void awaitLoopers() {
    loopers.awaitIdleUnlessReported();
  }
}
