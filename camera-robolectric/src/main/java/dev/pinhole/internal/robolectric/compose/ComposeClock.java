package dev.pinhole.internal.robolectric.compose;

import android.os.SystemClock;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/**
 * The {@code mainClock} of the running test's Compose rule. It follows the phone's clock while the
 * test advances, unless {@code autoAdvance} is off. Only the main thread may use it.
 */
public final class ComposeClock {
  private static final int FRAME_MILLIS = 16;

  private static volatile @Nullable Object composeTest;

  /** Compose's time less the phone's, as the advance began. */
  private static long lead;

  private ComposeClock() {}

  static void onNewTest(Object test) {
    composeTest = test;
  }

  public static void forget() {
    composeTest = null;
  }

  public static boolean isInUse() {
    return composeTest != null;
  }

  public static void startFollowing() {
    Object clock = clock();
    if (clock != null) {
      lead = timeOf(clock) - SystemClock.uptimeMillis();
    }
  }

  /** The phone's clock must stop at each of Compose's frames. */
  public static long longestStepMillis() {
    return isInUse() ? FRAME_MILLIS : Integer.MAX_VALUE;
  }

  /** Returns whether the clock moved, which runs the app's effects and recomposes. */
  public static boolean catchUp() {
    Object clock = clock();
    long behind = clock == null ? 0 : SystemClock.uptimeMillis() + lead - timeOf(clock);
    if (clock == null || behind <= 0) {
      return false;
    } else if (!ReflectionHelpers.<Boolean>callInstanceMethod(clock, "getAutoAdvance")) {
      lead -= behind;
      return false;
    }
    ReflectionHelpers.callInstanceMethod(
        clock,
        "advanceTimeBy",
        ClassParameter.from(long.class, behind),
        ClassParameter.from(boolean.class, true)); // Not rounded up to whole frames.
    return true;
  }

  private static @Nullable Object clock() {
    Object test = composeTest;
    return test == null ? null : ReflectionHelpers.callInstanceMethod(test, "getMainClock");
  }

  private static long timeOf(Object clock) {
    return ReflectionHelpers.<Long>callInstanceMethod(clock, "getCurrentTime");
  }
}
