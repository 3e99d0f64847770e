package dev.pinhole.internal.core.time.threads;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Reads from a thread's stack whose code it is running. */
public final class Frames {
  private static final List<String> JDK = List.of("java.", "javax.", "jdk.", "sun.", "com.sun.");

  private static final List<String> LOADING =
      List.of(
          "java.lang.invoke.MethodHandleNatives",
          "java.lang.invoke.InvokerBytecodeGenerator",
          "java.lang.ClassLoader",
          "org.robolectric.util.reflector.Reflector",
          "org.robolectric.nativeruntime.DefaultNativeRuntimeLoader");

  /** Work on pixels, which may go through other libraries but never calls the app. */
  private static final List<String> PIXELS =
      List.of(
          "javax.imageio.",
          "android.graphics.Bitmap",
          "dev.pinhole.testing.Picture",
          "dev.pinhole.internal.imaging.",
          "dev.pinhole.internal.ffmpeg.",
          "dev.pinhole.internal.mlkit.",
          "dev.pinhole.internal.world.");

  private static final List<String> PRINTING =
      List.of(
          "java.io.PrintStream",
          "org.gradle.internal.io.",
          "org.apache.maven.surefire.api.report.ConsoleOutputCapture",
          "org.junit.platform.launcher.core.StreamInterceptor");

  private Frames() {}

  /** Whether it is loading, linking or initialising a class. */
  static boolean isLoadingClasses(StackTraceElement[] stack) {
    for (StackTraceElement frame : stack) {
      if (frame.getMethodName().equals("<clinit>") || isIn(frame, LOADING)) {
        return true;
      }
    }
    return false;
  }

  /** False in an app's callback, though Pinhole's frames lie below that. */
  public static boolean isInPinhole(StackTraceElement[] stack) {
    return isOnPixels(stack)
        || Arrays.stream(stack)
            .filter(frame -> !isIn(frame, JDK))
            .limit(1)
            .anyMatch(frame -> frame.getClassName().startsWith("dev.pinhole.internal."));
  }

  static boolean isOnPixels(StackTraceElement[] stack) {
    return Arrays.stream(stack).anyMatch(frame -> isIn(frame, PIXELS));
  }

  /**
   * The stack without a call of {@code System.out} and all above it. Test runners put their own
   * code there, which does not make the thread theirs.
   */
  static StackTraceElement[] belowPrinting(StackTraceElement[] stack) {
    for (int i = stack.length - 1; i >= 0; i--) {
      if (isIn(stack[i], PRINTING)) {
        return Arrays.copyOfRange(stack, i + 1, stack.length);
      }
    }
    return stack;
  }

  /** Whether a pool's worker waits in Kotlin's {@code runBlocking}. */
  public static boolean isParkedInRunBlocking(Thread thread) {
    Object blocker = LockSupport.getBlocker(thread);
    return blocker != null
        && blocker.getClass().getName().equals("kotlinx.coroutines.BlockingCoroutine")
        && ThreadKind.of(thread) == ThreadKind.POOLED;
  }

  private static boolean isIn(StackTraceElement frame, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (frame.getClassName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
