package android.os;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A real thread with a {@link Looper}. In stepped time, the clock waits for it to go idle. */
public class HandlerThread extends Thread {
  private final Object lock = new Object();
  private @Nullable Looper looper;
  private boolean ended;
  private volatile int threadId = -1;

  public HandlerThread(String name) {
    super(name);
  }

  /** The priority is Linux's, and has no effect here. */
  public HandlerThread(String name, int priority) {
    super(name);
  }

  protected void onLooperPrepared() {}

  @Override
  public void run() {
    try {
      threadId = (int) getId();
      Looper own = Looper.prepareHere();
      // As the first message, so that the clock waits for it and what it throws fails the test.
      var handler = new Handler(own);
      handler.enqueue(Message.obtain(handler, this::prepared), 0);
      own.loopHere();
    } finally {
      threadId = -1;
      synchronized (lock) {
        ended = true;
        lock.notifyAll();
      }
    }
  }

  private void prepared() {
    synchronized (lock) {
      looper = Looper.ofThisThread();
      lock.notifyAll();
    }
    onLooperPrepared();
  }

  /** Waits for the looper if the thread is starting. Null if the thread is not running. */
  public @Nullable Looper getLooper() {
    boolean interrupted = false;
    try {
      synchronized (lock) {
        while (isAlive() && looper == null && !ended) {
          try {
            lock.wait();
          } catch (InterruptedException e) {
            interrupted = true;
          }
        }
        return isAlive() ? looper : null;
      }
    } finally {
      if (interrupted) {
        currentThread().interrupt();
      }
    }
  }

  public boolean quit() {
    return quit(Looper::quit);
  }

  public boolean quitSafely() {
    return quit(Looper::quitSafely);
  }

  private boolean quit(Consumer<Looper> how) {
    Looper running = getLooper();
    if (running != null) {
      how.accept(running);
    }
    return running != null;
  }

  public int getThreadId() {
    return threadId;
  }
}
