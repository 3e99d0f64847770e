package dev.pinhole.internal.core.time;

import dev.pinhole.internal.core.time.threads.ThreadWatch;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Stepped time: the clock moves only in {@link #advance} or while a call waits, and the work runs
 * on the caller's thread. The thread that makes the scheduler is the app's main thread.
 */
public sealed class SteppedScheduler extends Scheduler permits HostedScheduler {
  private static final int MAX_TASKS_PER_INSTANT = 1_000_000;
  private static final int MAX_SECOND_LOOKS = 1000;
  private static final Duration POOL_PATIENCE = Duration.ofSeconds(3);

  private final LooperQueue main = new LooperQueue("main", Thread.currentThread());
  private final LooperQueue binder = new LooperQueue("Binder", Thread.currentThread());
  private final Set<LooperQueue> threadless = Set.of(main, binder);
  private final ExecutorWatch executors;
  private final ThreadWatch threads;
  private final ReentrantLock advancing = new ReentrantLock();

  private volatile long now;
  private volatile @Nullable String deputy;
  private long turnsAtRest;

  /** The advancing thread's own name, while it bears the main thread's. */
  private @Nullable String ownName;

  public SteppedScheduler() {
    this(USUAL_PATIENCE, START);
  }

  SteppedScheduler(Duration patience, long start) {
    super(patience, start);
    now = start;
    executors = new ExecutorWatch(patience);
    threads = new ThreadWatch(patience.compareTo(POOL_PATIENCE) < 0 ? patience : POOL_PATIENCE);
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public boolean isRealTime() {
    return false;
  }

  @Override
  public LooperQueue mainQueue() {
    return main;
  }

  /** Has threads of this name count as the main one, which waits while they run a test's body. */
  public void lendMainThreadTo(String threadName) {
    deputy = threadName;
  }

  @Override
  public Thread mainThread() {
    Thread current = Thread.currentThread();
    return current.getName().equals(deputy) ? current : main.thread();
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
    try {
      advancing.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      checkNotInterrupted();
    }
    try {
      // A call under way on a looper may yet move the clock, and the limit counts from after that.
      awaitApp();
      long deadline = after(limit);
      while (!finishInstant(done, deadline)) {
        if (now() >= deadline) {
          return false;
        }
        try (var stack = enterStack()) {
          passTimeUntil(Math.min(nextDue(), deadline));
        }
      }
      return true;
    } finally {
      if (ownName != null) {
        Scope.rename(ownName);
        ownName = null;
      }
      advancing.unlock();
    }
  }

  /** Runs all that is due now, and says whether {@code done} held at any point. */
  private boolean finishInstant(BooleanSupplier done, long deadline) {
    boolean reached = false;
    boolean askingTakesTime = false;
    for (int count = 0, looks = 0; ; ) {
      awaitIdle();
      if (hasAppRunSinceRest()) {
        awaitApp();
      }
      throwFailure();
      checkNotInterrupted();
      if (!reached && !askingTakesTime) {
        // Asking Compose draws a frame, which moves a host's clock. Asked again after each task,
        // it would keep that clock ahead of the stack for ever.
        long before = now();
        reached = done.getAsBoolean();
        askingTakesTime = now() != before;
      }
      Task next = agenda.first();
      if (isRestless() && (reached || now() >= deadline)) {
        return reached;
      } else if (next != null && next.due <= now()) {
        if (++count > MAX_TASKS_PER_INSTANT) {
          throw new IllegalStateException(
              "Time cannot move, because work keeps being posted with no delay. Next is " + next);
        }
        if (next.queue == main && ownName == null && !(done instanceof AppsCondition)) {
          ownName =
              Scope.rename(
                  main.name()); // Once for all callbacks, as no other app code runs between them.
        }
        run(next);
      } else if (askingTakesTime && !reached) {
        awaitApp();
        return now() >= deadline && done.getAsBoolean();
      } else if (reached || !(done instanceof AppsCondition) || !awaitApp()) {
        return reached;
      } else if ((nextDue() > now() && nextDue() < deadline) || ++looks > MAX_SECOND_LOOKS) {
        // The condition gave work to a thread. It is asked again soon enough at the next stop.
        return false;
      }
    }
  }

  /** Whether the main looper never idles, so that an instant has no end to wait for. */
  boolean isRestless() {
    return false;
  }

  final boolean hasAppRunSinceRest() {
    return appTurns() != turnsAtRest;
  }

  private boolean awaitApp() {
    return awaitThreads(this::awaitIdle);
  }

  /**
   * Returns once the app's loopers and its other threads are all at rest, and says whether any of
   * the latter had worked.
   */
  final boolean awaitThreads(Runnable awaitLoopers) {
    for (boolean worked = false; ; worked = true) {
      awaitLoopers.run();
      long posted = tasksPosted();
      turnsAtRest = appTurns();
      boolean stirred = threads.awaitRest();
      checkNotInterrupted();
      if (!stirred || posted == tasksPosted()) {
        return worked || stirred;
      }
    }
  }

  @Override
  public String describeThreads() {
    return ThreadWatch.describe();
  }

  @Override
  public void close() {
    threads.close();
    super.close();
  }

  /** When the clock must next stop. */
  long nextDue() {
    Task next = agenda.first();
    return next == null ? Long.MAX_VALUE : next.due;
  }

  /** Returns once the app's loopers have done all that is due. */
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
