package dev.pinhole.internal.core.time;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jetbrains.annotations.Async;
import org.jspecify.annotations.Nullable;

/**
 * Runs one emulator's tasks on one clock. It stands in for the kernel's scheduler and has no
 * counterpart in Android. The subclasses differ only in what moves the clock.
 *
 * <p>Times are nanoseconds since the phone booted. Every method may be called from any thread.
 */
public abstract sealed class Scheduler implements AutoCloseable
    permits SteppedScheduler, RealTimeScheduler {
  /**
   * The uptime at which an emulator on its own clock starts. Apps often take a time near 0 to mean
   * "never".
   */
  public static final long START = Duration.ofSeconds(100).toNanos();

  /** A due time that puts a task ahead of all others, even those posted the same way before. */
  public static final long FRONT = Long.MIN_VALUE;

  static final Duration USUAL_PATIENCE = Duration.ofSeconds(5);

  /** Asking whether a debugger is attached costs a new JVM more than naming this many tasks. */
  private static final int ALWAYS_NAMED = 2000;

  /** Holds the stack lock until closed. */
  public interface StackLock extends AutoCloseable {
    @Override
    void close();
  }

  /** A condition that is the app's code, and so may itself give work to the app's threads. */
  public interface AppsCondition extends BooleanSupplier {}

  final Agenda agenda = new Agenda();
  // Fair, so that a busy real-time stack cannot keep the app's calls out.
  final ReentrantLock stackLock = new ReentrantLock(true);

  final LooperWatch loopers;

  private final StackLock unlocker = this::leaveStack;
  private final AtomicLong sequence = new AtomicLong();
  private final AtomicLong appTurns = new AtomicLong();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final long start;

  /** While this holds, waiting for the binder thread is in vain. Written under the stack lock. */
  private volatile boolean binderSteppedOut;

  private volatile boolean appStopped;
  private volatile boolean closed;

  /** Takes how long, in real time, a looper's thread may stay blocked before the test fails. */
  Scheduler(Duration patience, long start) {
    this.start = start;
    loopers = new LooperWatch(agenda, patience);
  }

  public abstract long now();

  /** How long the emulator had run at a time. */
  public final long sinceStart(long time) {
    return time - start;
  }

  /** Whether the clock moves by itself, at the wall clock's pace. */
  public abstract boolean isRealTime();

  public abstract LooperQueue mainQueue();

  public Thread mainThread() {
    return mainQueue().thread();
  }

  /** The app's binder thread, from which callbacks are handed to its executors. */
  abstract LooperQueue binderQueue();

  /** The thread that runs the binder queue in real time. */
  Thread binderThread() {
    return binderQueue().thread();
  }

  /** Hands work to an app's executor, from its binder thread. */
  abstract void handTo(Executor executor, Runnable work);

  /**
   * Lets time pass and runs everything that falls due, app callbacks included.
   *
   * @return whether {@code done} came true before {@code limit} was up
   */
  public abstract boolean advance(BooleanSupplier done, Duration limit);

  /** What the app's own threads are doing, if time does not pass for them as it does here. */
  public String describeThreads() {
    return "";
  }

  /** Blocks the calling app thread for a while. The stack goes on working meanwhile. */
  public abstract void sleep(Duration duration);

  /**
   * Lets callbacks under way on other threads finish, so that none fails unseen, and starts no
   * more. The stack still works afterwards, which lets it shut down.
   */
  public final void stopApp() {
    try {
      awaitLoopers();
    } finally {
      appStopped = true;
      agenda.pending().stream()
          .filter(task -> task.queue instanceof LooperQueue)
          .forEach(Task::cancel);
    }
    loopers.awaitIdleUnlessReported();
  }

  /** Lets looper threads finish what they should before the app is stopped. */
  abstract void awaitLoopers();

  /** Brings the clock to {@code time}. Called with the stack lock held. */
  abstract void passTimeUntil(long time);

  /** When a waiting call must look for work that other threads have posted meanwhile. */
  long nextLook() {
    return Long.MAX_VALUE;
  }

  /**
   * Does slow work that needs nothing of the stack, as a phone's hardware would, and then runs in
   * the stack what that returns. On the stepped clock it all takes no time, so that runs repeat.
   */
  public void offload(StackQueue queue, String name, Supplier<Runnable> work) {
    work.get().run();
  }

  /** Gives due tasks to looper threads, if they may run now. */
  abstract void wakeLoopers();

  /** The time that lies {@code delay} ahead, or the end of time if that cannot be counted. */
  public final long after(Duration delay) {
    long now = now();
    return now + Math.min(TimeUnit.NANOSECONDS.convert(delay), Long.MAX_VALUE - now);
  }

  public final StackQueue newQueue(String name) {
    return new StackQueue(this, name);
  }

  /** Queues work. The label's {@code toString()} names the task in failure messages. */
  public final Task post(TaskQueue queue, long due, Object label, Runnable work) {
    long number = sequence.incrementAndGet();
    var task = new Task(this, queue, due, due == FRONT ? -number : number, label, work);
    schedule(task);
    return task;
  }

  /**
   * Runs an app's callback on its executor, outside the stack lock even if that runs it at once.
   */
  public final void postTo(Executor executor, Object label, Runnable work) {
    long cause = Scope.currentHop(this);
    Runnable watched =
        () -> {
          try (var scope = Scope.resume(this, cause, null)) {
            work.run();
          } catch (Throwable e) {
            fail(e);
          }
        };
    postToBinderThread(label, () -> handTo(executor, watched));
  }

  /** Calls into the app as binder does: on a thread of the app's, outside the stack lock. */
  public final void postToBinderThread(Object label, Runnable call) {
    postToBinderThread(now(), label, call);
  }

  public final Task postToBinderThread(long due, Object label, Runnable call) {
    return post(binderQueue(), due, label, call);
  }

  /** A count that grows whenever the app's code may have run, and so given work to its threads. */
  long appTurns() {
    return appTurns.get();
  }

  long tasksPosted() {
    return sequence.get();
  }

  /** The tasks of one queue that have not begun. */
  public final List<Task> pendingOn(TaskQueue queue) {
    List<Task> tasks = agenda.pending();
    tasks.removeIf(task -> task.queue != queue);
    return tasks;
  }

  /** All tasks that have not begun, soonest first. */
  public final List<Task> pending() {
    return agenda.pending();
  }

  /** Takes the stack lock. Every call from an app into the stack starts here. */
  public final StackLock enterStack() {
    stackLock.lock();
    if (stackLock.getHoldCount() == 1) {
      try {
        onEnterStack();
      } catch (RuntimeException | Error e) {
        stackLock.unlock();
        throw e;
      }
    }
    return unlocker;
  }

  /** Called with the stack lock newly held. */
  void onEnterStack() {}

  /**
   * Blocks inside the stack, as a native thread does on a semaphore. The other stack queues run
   * meanwhile; app callbacks do not.
   *
   * @return whether the condition came true before the timeout
   */
  public final boolean await(BooleanSupplier condition, Duration timeout) {
    try (var stack = enterStack()) {
      long deadline = after(timeout);
      while (!condition.getAsBoolean()) {
        Task next = agenda.firstRunnableInStack();
        long look = nextLook();
        if (look < Math.min(deadline, next == null ? deadline : next.due)) {
          passTimeUntil(look);
        } else if (next == null || next.due > deadline) {
          passTimeUntil(deadline);
          return condition.getAsBoolean();
        } else {
          passTimeUntil(next.due);
          runInStack(next);
        }
      }
      return true;
    }
  }

  /**
   * Lets the app act on what it has been told, in the middle of one of its calls. In real time this
   * gives up the stack lock until the binder thread has passed on what it holds, and for so long
   * after that, so anything may have changed by the time it returns. In stepped time it does
   * nothing, since there the app runs only between calls. Needs the stack lock.
   */
  public final void stepOut(Duration duration) {
    if (!isRealTime()) {
      return;
    }
    boolean onBinder = Thread.currentThread() == binderThread();
    if (onBinder) {
      binderSteppedOut = true;
    }
    var passedOn = new AtomicBoolean();
    postToBinderThread("let a waiting call go on", () -> passedOn.set(true));
    int holds = stackLock.getHoldCount();
    for (int i = 0; i < holds; i++) {
      leaveStack();
    }
    try {
      var wall = new WallClock(System::nanoTime, Patience.debuggerAttached());
      wall.waitUntil(
          () -> passedOn.get() || binderSteppedOut || appStopped || closed, USUAL_PATIENCE);
      wall.waitUntil(this::isClosed, duration);
    } finally {
      for (int i = 0; i < holds; i++) {
        stackLock.lock();
      }
      if (onBinder) {
        binderSteppedOut = false;
      }
    }
    onEnterStack();
  }

  public final boolean isClosed() {
    return closed;
  }

  /** Drops all tasks, then throws any failure that nobody has seen yet. */
  @Override
  public void close() {
    closed = true;
    agenda.clear();
    Scope.forgetClosed();
    throwFailure();
  }

  final void cancel(Task task) {
    agenda.remove(task);
  }

  final void runInStack(Task task) {
    if (agenda.remove(task)) {
      var queue = (StackQueue) task.queue;
      queue.busy = true;

      try {
        execute(task);
      } finally {

        queue.busy = false;
      }
    }
  }

  final void runOnLooper(Task task) {
    if (agenda.begin(task)) {
      try {
        execute(task);
      } catch (Throwable e) { // Kotlin callbacks throw checked exceptions too.
        fail(e);
      } finally {
        agenda.finish(task);
      }
    }
  }

  /** Keeps what another thread threw, for the test's thread to throw. */
  void fail(Throwable thrown) {
    Throwable first = failure.compareAndExchange(null, thrown);
    if (first != null && first != thrown && first.getSuppressed().length < 10) {
      first.addSuppressed(thrown);
    }
  }

  final void throwFailure() {
    Throwable thrown = failure.getAndSet(null);
    if (thrown != null) {
      throw unchecked(thrown);
    }
  }

  /** What the app threw on another thread, for this one to throw. Throws an Error itself. */
  public static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException exception
        ? exception
        : new IllegalStateException("A callback threw " + thrown, thrown);
  }

  /** Refuses to advance from a callback, which would have to wait for itself. */
  final void checkNotInLooperTask() {
    for (Task task : agenda.withLoopers()) {
      if (((LooperQueue) task.queue).thread() == Thread.currentThread()) {
        throw advancedFromCallback();
      }
    }
  }

  /** Ends an advance, as a test's timeout expects. The thread stays interrupted. */
  static void checkNotInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException(
          "Interrupted while advancing the emulator", new InterruptedException());
    }
  }

  static IllegalStateException advancedFromCallback() {
    return new IllegalStateException(
        "Time cannot be advanced from a callback or a looper's thread. Advance it from the test.");
  }

  private void schedule(@Async.Schedule Task task) {
    if (!closed && !(appStopped && task.queue instanceof LooperQueue)) {
      agenda.add(task);
      if (task.queue instanceof LooperQueue) {
        wakeLoopers();
      }
    }
  }

  /**
   * The thread bears the queue's name wherever the app or a debugger can see it. Renaming is a
   * system call, which would otherwise be half of the cost of a frame that nobody reads.
   */
  final void execute(@Async.Execute Task task) {
    boolean ofApp = task.queue instanceof LooperQueue;
    if (ofApp) {
      appTurns.incrementAndGet();
    }
    boolean named = ofApp || tasksPosted() < ALWAYS_NAMED || Patience.debuggerAttached();
    String ownName = named ? Scope.rename(task.queue.name()) : null;
    try (var scope = Scope.resume(this, task.cause, task.queue)) {
      task.work().run();
    } finally {
      if (ownName != null) {
        Scope.rename(ownName);
      }
    }
  }

  private void leaveStack() {
    stackLock.unlock();
    wakeLoopers();
  }
}
