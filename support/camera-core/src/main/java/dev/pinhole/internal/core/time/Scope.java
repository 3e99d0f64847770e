package dev.pinhole.internal.core.time;

import org.jspecify.annotations.Nullable;

/**
 * What a thread is working for: which emulator, which of its queues, and which hop of its trace.
 * Scopes nest, and a new thread inherits the emulator of the thread that made it.
 */
public final class Scope implements AutoCloseable {
  /** Stands for "no hop". Real hop ids start at 1. */
  public static final long NO_HOP = 0;

  private static final ThreadLocal<@Nullable Scope> INNERMOST =
      new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Scope childValue(@Nullable Scope parent) {
          Scope open = firstOpen(parent);
          return open == null ? null : new Scope(open.scheduler, NO_HOP, false, null, null);
        }
      };

  private final Scheduler scheduler;
  private final long hop;
  private final boolean queued;
  private final @Nullable TaskQueue queue;
  private final @Nullable Scope outer;
  private Scheduler.@Nullable StackLock lock;

  private Scope(
      Scheduler scheduler,
      long hop,
      boolean queued,
      @Nullable TaskQueue queue,
      @Nullable Scope outer) {
    this.scheduler = scheduler;
    this.hop = hop;
    this.queued = queued;
    this.queue = queue;
    this.outer = outer;
  }

  /** The calling thread's scope for a scheduler. It is empty if the thread works for another. */
  public static Scope current(Scheduler scheduler) {
    Scope scope = INNERMOST.get();
    return scope != null && scope.scheduler == scheduler
        ? scope
        : new Scope(scheduler, NO_HOP, false, null, null);
  }

  /** Opens the scope of work that a hop queued. Null stands for the calling thread's own queue. */
  public static Scope resume(Scheduler scheduler, long cause, @Nullable TaskQueue queue) {
    return open(new Scope(scheduler, cause, cause != NO_HOP, queue, firstOpen(INNERMOST.get())));
  }

  /** The same, on this scope's queue. */
  public Scope resume(long cause) {
    return resume(scheduler, cause, queue);
  }

  /** Opens the scope of a hop that begins inside this one. The same thread must close it. */
  public Scope enter(long newHop) {
    return open(new Scope(scheduler, newHop, false, queue, firstOpen(INNERMOST.get())));
  }

  /** Makes closing this scope give up the stack lock too. */
  public Scope holding(Scheduler.StackLock stack) {
    lock = stack;
    return this;
  }

  /** Binds this thread to a scheduler until that scheduler closes. */
  public static void bind(Scheduler scheduler) {
    resume(scheduler, NO_HOP, null);
  }

  /** The open scheduler that this thread works for, if any. */
  public static @Nullable Scheduler currentScheduler() {
    Scope scope = firstOpen(INNERMOST.get());
    return scope == null ? null : scope.scheduler;
  }

  /** The hop that this thread is inside, or {@link #NO_HOP} if it works for another scheduler. */
  public static long currentHop(Scheduler scheduler) {
    return current(scheduler).hop;
  }

  public long hop() {
    return hop;
  }

  /** Whether a queue lies between the hop and here. */
  public boolean isQueued() {
    return queued;
  }

  /** The thread that Android would be on. */
  public String queueName() {
    Thread thread = Thread.currentThread();
    return queue != null
        ? queue.name()
        : thread == scheduler.mainThread() ? "main" : thread.getName();
  }

  /** Writes to a log, which is to show the queue's name as the thread's. */
  public void log(Runnable write) {
    String ownName = rename(queue != null ? queue.name() : Thread.currentThread().getName());
    try {
      write.run();
    } finally {
      rename(ownName);
    }
  }

  /** Names the calling thread, and returns its name before. */
  static String rename(String name) {
    String before = Thread.currentThread().getName();
    if (!before.equals(name)) {
      Thread.currentThread().setName(name);
    }
    return before;
  }

  /** Lets this thread forget schedulers that have closed. */
  static void forgetClosed() {
    INNERMOST.set(firstOpen(INNERMOST.get()));
  }

  private static Scope open(Scope scope) {
    INNERMOST.set(scope);
    return scope;
  }

  private static @Nullable Scope firstOpen(@Nullable Scope innermost) {
    Scope scope = innermost;
    while (scope != null && scope.scheduler.isClosed()) {
      scope = scope.outer;
    }
    return scope;
  }

  @Override
  public void close() {
    INNERMOST.set(outer);
    if (lock != null) {
      lock.close();
    }
  }
}
