package dev.pinhole.internal.core.time;

import org.jspecify.annotations.Nullable;

/**
 * What a thread is working for: which emulator, and which hop of its trace. Scopes nest, and a new
 * thread inherits the emulator of the thread that made it.
 */
public final class Scope implements AutoCloseable {
  /** Stands for "no hop". Real hop ids start at 1. */
  public static final long NO_HOP = 0;

  private static final ThreadLocal<@Nullable Scope> INNERMOST =
      new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Scope childValue(@Nullable Scope parent) {
          Scope open = firstOpen(parent);
          return open == null ? null : new Scope(open.scheduler, NO_HOP, null);
        }
      };

  private final Scheduler scheduler;
  private final long hop;
  private final @Nullable Scope outer;

  private Scope(Scheduler scheduler, long hop, @Nullable Scope outer) {
    this.scheduler = scheduler;
    this.hop = hop;
    this.outer = outer;
  }

  /** Opens a scope on this thread, which must also close it. */
  public static Scope enter(Scheduler scheduler, long hop) {
    var scope = new Scope(scheduler, hop, firstOpen(INNERMOST.get()));
    INNERMOST.set(scope);
    return scope;
  }

  /** Binds this thread to a scheduler until that scheduler closes. */
  public static void bind(Scheduler scheduler) {
    INNERMOST.set(new Scope(scheduler, NO_HOP, firstOpen(INNERMOST.get())));
  }

  /** The open scheduler that this thread works for, if any. */
  public static @Nullable Scheduler currentScheduler() {
    Scope scope = firstOpen(INNERMOST.get());
    return scope == null ? null : scope.scheduler;
  }

  /** The hop that this thread is inside, or {@link #NO_HOP} if it works for another scheduler. */
  public static long currentHop(Scheduler scheduler) {
    Scope scope = INNERMOST.get();
    return scope != null && scope.scheduler == scheduler ? scope.hop : NO_HOP;
  }

  /** Lets this thread forget schedulers that have closed. */
  static void forgetClosed() {
    INNERMOST.set(firstOpen(INNERMOST.get()));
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
  }
}
