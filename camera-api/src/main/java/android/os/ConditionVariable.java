package android.os;

import dev.pinhole.internal.api.YieldsToSdkJar;
import java.util.concurrent.TimeUnit;

/** A gate for threads. It blocks in real time, so the test's thread needs a real-time emulator. */
public class ConditionVariable {
  private boolean open;

  public ConditionVariable() {}

  public ConditionVariable(boolean state) {
    open = state;
  }

  public synchronized void open() {
    open = true;
    notifyAll();
  }

  public synchronized void close() {
    open = false;
  }

  public void block() {
    block(0);
  }

  /** A timeout of 0 means for ever. An interrupt does not end the wait. */
  @YieldsToSdkJar // What would open it is a message that never runs.
  public synchronized boolean block(long timeoutMs) {
    long start = System.nanoTime();
    long limit = timeoutMs == 0 ? Long.MAX_VALUE : TimeUnit.MILLISECONDS.toNanos(timeoutMs);
    for (long left = limit; !open && left > 0; left = limit - (System.nanoTime() - start)) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        // Android drops it too.
      }
    }
    return open;
  }
}
