package dev.pinhole.internal.core.time.threads;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ForkJoinWorkerThread;

/** Whose a thread is. */
enum ThreadKind {
  /** A worker of an executor or of a coroutine dispatcher. */
  POOLED,
  /** Any other thread of the app's, or one that has not got far enough to tell. */
  PLAIN,
  /** The JVM's, the test runner's or Pinhole's; or a looper's, which the scheduler knows of. */
  OTHER;

  static final String COROUTINE_WORKER = "kotlinx.coroutines.scheduling.CoroutineScheduler$Worker";

  private static final List<String> POOL_FRAMES =
      List.of(
          "java.util.concurrent.ThreadPoolExecutor$Worker",
          // With two cores or fewer, each of these tasks gets a thread of its own.
          "java.util.concurrent.CompletableFuture$Async");

  private static final List<String> RUNNER_FRAMES =
      List.of(
          "org.junit.platform.",
          "org.junit.runner",
          "org.junit.internal.runners.",
          "org.testng.internal.",
          "org.gradle.",
          "org.apache.maven.surefire.",
          "org.robolectric.internal.SandboxTestRunner");

  private static final Map<Thread, ThreadKind> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final ThreadGroup SYSTEM = topGroup();

  /** Every live thread of the JVM. */
  static Thread[] allThreads() {
    for (int room = 32; ; room *= 4) {
      var threads = new Thread[room];
      int count = SYSTEM.enumerate(threads);
      if (count < room) {
        return Arrays.copyOf(threads, count);
      }
    }
  }

  /**
   * Whether these are all the live threads still. The array has a spare place, and is overwritten.
   */
  static boolean areStillAll(Thread[] threads, Thread[] scratch) {
    int count = SYSTEM.enumerate(scratch);
    return Arrays.equals(threads, 0, threads.length, scratch, 0, count);
  }

  static ThreadKind of(Thread thread) {
    ThreadKind known = KNOWN.get(thread);
    if (known != null) {
      return known;
    } else if (isOtherAtSight(thread)) {
      KNOWN.put(thread, OTHER);
      return OTHER;
    }
    return of(thread, thread.getStackTrace());
  }

  /**
   * Looks afresh, since a pool's thread may run tests, and a plain one may become a looper's. Even
   * a {@code HandlerThread} is plain until it loops, as a worker may be waiting for its looper.
   */
  static ThreadKind of(Thread thread, StackTraceElement[] stack) {
    boolean pooled =
        thread instanceof ForkJoinWorkerThread
            || thread.getClass().getName().equals(COROUTINE_WORKER)
            || hasFrame(
                Arrays.copyOfRange(stack, Math.max(0, stack.length - 3), stack.length),
                POOL_FRAMES);
    boolean other =
        hasFrame(Frames.belowPrinting(stack), RUNNER_FRAMES) || (!pooled && Doing.isLooping(stack));
    ThreadKind kind = other ? OTHER : pooled ? POOLED : PLAIN;
    if (kind != PLAIN || hasLeftThreadRun(stack)) {
      KNOWN.put(thread, kind);
    }
    return kind;
  }

  /** Whether a thread that was just started has yet to show what it is for. */
  static boolean isUndecided(Thread thread) {
    return !KNOWN.containsKey(thread);
  }

  static void markOther(Thread thread) {
    KNOWN.put(thread, OTHER);
  }

  private static boolean isOtherAtSight(Thread thread) {
    for (Class<?> type = thread.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().startsWith("org.junit.")) {
        return true;
      }
    }
    ThreadGroup group = thread.getThreadGroup();
    String name = thread.getName();
    return group == null
        || group == SYSTEM
        || group.getName().equals("InnocuousThreadGroup")
        || name.equals("DestroyJavaVM")
        || name.equals("RenderThread") // Robolectric's native graphics, which always seems to run.
        || name.startsWith("surefire-")
        || name.startsWith("junit-");
  }

  private static boolean hasLeftThreadRun(StackTraceElement[] stack) {
    return stack.length > 0
        && !(stack.length <= 2
            && stack[0].getMethodName().startsWith("run")
            && stack[0].getClassName().equals(Thread.class.getName()));
  }

  private static boolean hasFrame(StackTraceElement[] stack, List<String> prefixes) {
    for (StackTraceElement frame : stack) {
      for (String prefix : prefixes) {
        if (frame.getClassName().startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }

  private static ThreadGroup topGroup() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    return group;
  }
}
