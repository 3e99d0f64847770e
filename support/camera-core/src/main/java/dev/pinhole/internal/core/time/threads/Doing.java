package dev.pinhole.internal.core.time.threads;

import java.lang.management.ThreadInfo;
import java.util.regex.Pattern;

/** What a thread is doing at one moment. */
enum Doing {
  COMPUTING("is running"),
  SLEEPING("is asleep"),
  /** On a latch, a future, a lock or the like. It may well be the camera that it waits for. */
  BLOCKED("is blocked"),
  ON_A_SOCKET("is waiting on a socket"),
  ON_A_TIMER("is waiting for a timer"),
  /** A worker with no task. */
  IDLE("is idle");

  private static final int LONGEST_LOCK_CHAIN = 4;

  private static final Pattern WAITING_CALL =
      Pattern.compile("(?i)accept|poll|wait|receive|SocketDispatcher\\.read");

  final String words;

  Doing(String words) {
    this.words = words;
  }

  static Doing of(ThreadInfo info) {
    return of(info, LONGEST_LOCK_CHAIN);
  }

  private static Doing of(ThreadInfo info, int locksToFollow) {
    StackTraceElement[] stack = info.getStackTrace();
    Thread.State state = info.getThreadState();
    if (isLooping(stack)) {
      return IDLE;
    } else if (Frames.belowPrinting(stack).length < stack.length
        || Frames.isOnPixels(stack)
        || (locksToFollow > 0 && waitsForBusyOwner(info, locksToFollow))) {
      return COMPUTING; // Whatever it waits for, it is not the camera.
    } else if (stack.length == 0 || state == Thread.State.RUNNABLE) {
      return stack.length > 0 && waitsInTheKernel(stack[0]) ? ON_A_SOCKET : COMPUTING;
    } else if (state == Thread.State.BLOCKED) {
      return info.getLockOwnerId() < 0 ? COMPUTING : BLOCKED;
    } else if (calls(stack, "kotlinx.coroutines.DefaultExecutor", "run")
        || (state == Thread.State.TIMED_WAITING && calls(stack, "$DelayedWorkQueue", "take"))) {
      return ON_A_TIMER;
    } else if (calls(stack, "ThreadPoolExecutor", "getTask")
        || calls(stack, "ForkJoinPool", "awaitWork")
        || calls(stack, ThreadKind.COROUTINE_WORKER, "park")) {
      return IDLE;
    }
    return info.getLockInfo() == null ? SLEEPING : BLOCKED;
  }

  /** The lock's owner may be a thread that nobody watches, such as the finalizer's. */
  private static boolean waitsForBusyOwner(ThreadInfo info, int locksToFollow) {
    long owner = info.getLockOwnerId();
    if (owner < 0 || owner == Thread.currentThread().getId()) {
      return false;
    }
    ThreadInfo owners = Rest.THREADS.getThreadInfo(owner, Integer.MAX_VALUE);
    return owners == null || of(owners, locksToFollow - 1) == COMPUTING;
  }

  static boolean isLooping(StackTraceElement[] stack) {
    return calls(stack, "android.os.Looper", "loop") || calls(stack, ".LooperQueue", "loop");
  }

  private static boolean waitsInTheKernel(StackTraceElement top) {
    return top.isNativeMethod()
        && !top.getClassName().equals(Object.class.getName())
        && WAITING_CALL.matcher(top.getClassName() + "." + top.getMethodName()).find();
  }

  private static boolean calls(StackTraceElement[] stack, String endOfClass, String method) {
    for (StackTraceElement frame : stack) {
      if (frame.getMethodName().equals(method) && frame.getClassName().endsWith(endOfClass)) {
        return true;
      }
    }
    return false;
  }
}
