package android.os;

import android.util.Printer;
import dev.pinhole.internal.api.Clocks;
import dev.pinhole.internal.api.SdkJar;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.time.LooperQueue;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Task;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A thread's message loop.
 *
 * <p>The main looper is one object for the whole JVM, and stands for the main thread of whichever
 * emulator the caller belongs to. So a main {@code Handler} in a static field works in every test.
 */
@YieldsToSdkJar
public class Looper {
  static final Looper MAIN = new Looper(null);
  private static final ThreadLocal<@Nullable Looper> OWN = new ThreadLocal<>();

  /** Null for the main looper. */
  private final @Nullable LooperQueue queue;

  private final MessageQueue messages = new MessageQueue(this);
  private volatile @Nullable Printer logging;

  private Looper(@Nullable LooperQueue queue) {
    this.queue = queue;
  }

  public static void prepare() {
    if (myLooper() != null) {
      throw new RuntimeException("Only one Looper may be created per thread");
    }
    prepareHere();
  }

  /**
   * This and its like are for {@link HandlerThread}, which works whatever the SDK jar would say.
   */
  static Looper prepareHere() {
    Thread thread = Thread.currentThread();
    var looper = new Looper(new LooperQueue(thread.getName(), thread));
    OWN.set(looper);
    return looper;
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static void prepareMainLooper() {
    throw new IllegalStateException("The main Looper has already been prepared.");
  }

  public static Looper getMainLooper() {
    return MAIN;
  }

  public static @Nullable Looper myLooper() {
    return ofThisThread();
  }

  static @Nullable Looper ofThisThread() {
    return Clocks.isMainThread() ? MAIN : OWN.get();
  }

  public static MessageQueue myQueue() {
    return Objects.requireNonNull(myLooper(), "This thread has no Looper").messages;
  }

  public static void loop() {
    Looper looper = myLooper();
    if (looper == null) {
      throw new RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
    }
    looper.loopHere();
  }

  void loopHere() {
    if (queue == null) {
      throw new IllegalStateException(
          "The emulator runs the main looper. Call one of its advance methods instead.");
    }
    queue.loop();
  }

  void dispatch(Handler target, Message message) {
    Printer printer = logging;
    Runnable callback = message.getCallback();
    if (printer != null) {
      printer.println(">>>>> Dispatching to " + target + " " + callback + ": " + message.what);
    }
    if (SdkJar.answering && callback != null) {
      callback.run(); // A HandlerThread's first message, which dispatchMessage would drop.
    } else {
      target.dispatchMessage(message);
    }
    if (printer != null) {
      printer.println("<<<<< Finished to " + target + " " + callback);
    }
    message.clear();
    messages.runIdleHandlers();
  }

  public MessageQueue getQueue() {
    return messages;
  }

  public void setMessageLogging(@Nullable Printer printer) {
    logging = printer;
  }

  public void dump(Printer pw, String prefix) {
    Scheduler scheduler = Clocks.current();
    List<Task> waiting = scheduler.pendingOn(queueOn(scheduler));
    pw.println(prefix + this);
    waiting.forEach(task -> pw.println(prefix + "  " + task));
    pw.println(prefix + "  (Total messages: " + waiting.size() + ")");
  }

  public boolean isCurrentThread() {
    return getThread() == Thread.currentThread();
  }

  public Thread getThread() {
    return queue != null ? queue.thread() : Clocks.current().mainThread();
  }

  @YieldsToSdkJar(false) // The thread is real, and somebody may be waiting for it to end.
  public void quit() {
    quit(false);
  }

  @YieldsToSdkJar(false)
  public void quitSafely() {
    quit(true);
  }

  private void quit(boolean safely) {
    if (queue == null && SdkJar.answering) {
      return;
    } else if (queue == null) {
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
