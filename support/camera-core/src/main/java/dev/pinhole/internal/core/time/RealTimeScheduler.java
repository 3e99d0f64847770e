package dev.pinhole.internal.core.time;

import dev.pinhole.internal.core.time.threads.ThreadWatch;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Real time: one daemon thread runs the stack's tasks at the wall clock's pace, and two more are
 * the app's main and binder threads.
 */
public final class RealTimeScheduler extends Scheduler {
  private static final Duration SHUTDOWN = Duration.ofSeconds(5);

  private final WallClock clock = new WallClock(System::nanoTime, Patience.debuggerAttached());
  private final Thread driver = daemon("pinhole", this::drive);
  private final LooperQueue main = new LooperQueue("main", daemon("main", this::loopMain));
  private final LooperQueue binder = new LooperQueue("Binder", daemon("Binder", this::loopBinder));
  private final boolean watched;
  private final List<Thread> offloaded = new CopyOnWriteArrayList<>();

  private RealTimeScheduler(boolean watched) {
    super(USUAL_PATIENCE, START);
    this.watched = watched;
  }

  /** A scheduler whose failures are thrown by {@link #advance} and {@link #close}. */
  public static RealTimeScheduler start() {
    return new RealTimeScheduler(true).startThreads();
  }

  /** A scheduler that no test watches: failures go to the uncaught-exception handler. */
  public static RealTimeScheduler startUnwatched() {
    return new RealTimeScheduler(false).startThreads();
  }

  private RealTimeScheduler startThreads() {
    driver.start();
    main.thread().start();
    binder.thread().start();
    return this;
  }

  @Override
  public long now() {
    return START + clock.elapsed();
  }

  @Override
  public boolean isRealTime() {
    return true;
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
    executor.execute(work);
  }

  @Override
  public boolean advance(BooleanSupplier done, Duration limit) {
    checkNotInLooperTask();
    long deadline = after(limit);
    while (true) {
      long seen = agenda.changes();
      throwFailure();
      checkNotInterrupted();
      if (done.getAsBoolean()) {
        return true;
      }
      long left = deadline - now();
      if (left <= 0) {
        return false;
      }
      agenda.awaitChange(seen, Math.min(left, WallClock.POLL));
    }
  }

  @Override
  public void sleep(Duration duration) {
    passTimeUntil(after(duration));
  }

  @Override
  public void offload(StackQueue queue, String name, Supplier<Runnable> work) {
    long cause = Scope.currentHop(this);
    Thread worker =
        daemon(
            name,
            () -> {
              try (var scope = Scope.resume(this, cause, null)) {
                queue.post("hear from " + name, work.get());
              } catch (RuntimeException | Error e) {
                fail(e);
              }
            });
    offloaded.removeIf(thread -> thread.getState() == Thread.State.TERMINATED);
    offloaded.add(worker);
    worker.start();
  }

  @Override
  void passTimeUntil(long time) {
    long now = now();
    if (now < time) {
      clock.waitUntil(
          () -> {
            wakeLoopers();
            return isClosed();
          },
          Duration.ofNanos(time - now));
    }
  }

  @Override
  long nextLook() {
    return isClosed() ? Long.MAX_VALUE : now() + WallClock.POLL;
  }

  @Override
  void wakeLoopers() {
    agenda.handOverDue(now(), Set.of());
  }

  /**
   * Frames keep coming, so the loopers may never be idle. There is no point in waiting for that.
   */
  @Override
  void awaitLoopers() {}

  @Override
  void fail(Throwable thrown) {
    if (watched) {
      super.fail(thrown);
    } else {
      Thread thread = Thread.currentThread();
      thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
    }
  }

  @Override
  public void close() {
    for (LooperQueue own : List.of(main, binder)) {
      own.quit(false);
      join(own.thread());
    }
    try {
      super.close();
    } finally {
      join(driver);
      offloaded.forEach(RealTimeScheduler::join);
    }
  }

  private void drive() {
    while (true) {
      long seen = agenda.changes();
      if (isClosed()) {
        return;
      }
      Task next = agenda.first();
      long now = now();
      if (next == null || next.due > now) {
        agenda.awaitChange(
            seen, Math.min(clock.longestNap(), next == null ? Long.MAX_VALUE : next.due - now));
      } else if (next.queue instanceof LooperQueue) {
        wakeLoopers();
      } else {
        try (var stack = enterStack()) {
          runInStack(next);
        } catch (RuntimeException | Error e) {
          fail(e);
        }
      }
    }
  }

  private void loopBinder() {
    binder.loop();
  }

  private void loopMain() {
    main.loop();
  }

  static Thread daemon(String name, Runnable body) {
    // It inherits no thread-locals, and so no emulator from the thread that happens to start it.
    var thread = new Thread(null, body, name, 0, false);
    thread.setDaemon(true);
    ThreadWatch.overlook(thread);
    return thread;
  }

  static void join(Thread thread) {
    try {
      if (thread != Thread.currentThread()) {
        thread.join(SHUTDOWN.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
