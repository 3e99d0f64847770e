package android.os;

import dev.pinhole.internal.api.Clocks;
import dev.pinhole.internal.core.time.LooperQueue;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Task;
import org.jspecify.annotations.Nullable;

/**
 * A thread's message loop.
 *
 * <p>The main looper is one object for the whole JVM, and stands for the main thread of whichever
 * emulator the caller belongs to. So a main {@code Handler} in a static field works in every test.
 */
public final class Looper {
  private static final Looper MAIN = new Looper(null);
  private static final ThreadLocal<@Nullable Looper> OWN = new ThreadLocal<>();

  /** Null for the main looper. */
  private final @Nullable LooperQueue queue;

  private Looper(@Nullable LooperQueue queue) {
    this.queue = queue;
  }

  public static void prepare() {
    if (myLooper() != null) {
      throw new RuntimeException("Only one Looper may be created per thread");
    }
    Thread thread = Thread.currentThread();
    OWN.set(new Looper(new LooperQueue(thread.getName(), thread)));
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static void prepareMainLooper() {
    throw new IllegalStateException("The main Looper has already been prepared.");
  }

  public static Looper getMainLooper() {
    return MAIN;
  }

  public static @Nullable Looper myLooper() {
    return Clocks.isMainThread() ? MAIN : OWN.get();
  }

  public static void loop() {
    Looper looper = myLooper();
    if (looper == null) {
      throw new RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
    }
    if (looper.queue == null) {
      throw new IllegalStateException(
          "The emulator runs the main looper. Call one of its advance methods instead.");
    }
    looper.queue.loop();
  }

  public boolean isCurrentThread() {
    return getThread() == Thread.currentThread();
  }

  public Thread getThread() {
    return (queue != null ? queue : Clocks.current().mainQueue()).thread();
  }

  public void quit() {
    quit(false);
  }

  public void quitSafely() {
    quit(true);
  }

  private void quit(boolean safely) {
    if (queue == null) {
      throw new IllegalStateException("Main thread not allowed to quit.");
    }
    // Passing through the stack hands over what it has posted and is already due.
    Scheduler scheduler = Clocks.ofEmulator();
    if (safely && scheduler != null) {
      scheduler.enterStack().close();
    }
    queue.quit(safely);
    if (!safely && scheduler != null) {
      scheduler.pendingOn(queue).forEach(Task::cancel);
    }
  }

  LooperQueue queueOn(Scheduler scheduler) {
    return queue != null ? queue : scheduler.mainQueue();
  }

  @Override
  public String toString() {
    return "Looper (" + (queue == null ? "main" : queue.name()) + ")";
  }
}
