package dev.pinhole.internal.core.time;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Watches one wait for an app's thread, and ends it if the thread will never finish. */
public final class Patience {
  /** How long to wait, in real time, between looks at the thread. */
  public static final long GLANCE = Duration.ofMillis(20).toNanos();

  /** A thread that is computing gets this many times the patience of one that is blocked. */
  private static final int BUSY_ALLOWANCE = 24;

  private static volatile long lastSeenBlocked = System.nanoTime();

  private final long limit;
  private long lastSeenWorking = System.nanoTime();
  private long lastCheck = lastSeenWorking;
  private long lastCpu;
  private long busy;
  private @Nullable Thread watched;

  public Patience() {
    this(Scheduler.USUAL_PATIENCE);
  }

  Patience(Duration limit) {
    this.limit = limit.toNanos();
  }

  void onProgress() {
    lastSeenWorking = System.nanoTime();
  }

  /** Throws, with the thread's stack, once patience has run out. Under a debugger it never does. */
  public void check(String name, Thread thread) {
    if (thread.getState() == Thread.State.RUNNABLE) {
      onProgress();
    }
    long now = System.nanoTime();
    if (thread.getState() != Thread.State.RUNNABLE) {
      lastSeenBlocked = now;
    }
    // A thread that runs Java code is judged by its CPU time, which the machine's load leaves
    // alone.
    long cpu = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    busy += thread != watched ? 0 : cpu > lastCpu ? cpu - lastCpu : now - lastCheck;
    watched = thread;
    lastCpu = cpu;
    lastCheck = now;
    boolean blocked = now - lastSeenWorking > limit;
    if ((blocked || busy > limit * BUSY_ALLOWANCE) && !debuggerAttached()) {
      var text = new StringBuilder("The emulator cannot go on, because thread \"" + name + "\" ");
      text.append(
          blocked
              ? "stays blocked. Code that waits for the camera on a latch needs builder().realTime()."
              : "never runs out of work.");
      for (StackTraceElement frame : thread.getStackTrace()) {
        text.append("\n    at ").append(frame);
      }
      throw new AssertionError(text.toString());
    }
  }

  /** Whether the clock is being held for a thread that is blocked. */
  static boolean isWaitingForBlockedThread() {
    return System.nanoTime() - lastSeenBlocked < 2 * GLANCE;
  }

  static boolean debuggerAttached() {
    return Flags.DEBUGGED;
  }

  /** Read when first needed. */
  private static final class Flags {
    static final boolean DEBUGGED =
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .anyMatch(flag -> flag.startsWith("-agentlib:jdwp") || flag.startsWith("-Xrunjdwp"));
  }
}
