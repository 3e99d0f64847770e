package dev.pinhole.internal.core.time.threads;

import java.util.List;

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
    boolean innermost = true;
    for (StackTraceElement frame : stack) {
      if (isIn(frame, PIXELS)
          || (innermost && frame.getClassName().startsWith("dev.pinhole.internal."))) {
        return true;
      }
      innermost &= isIn(frame, JDK);
    }
    return false;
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
