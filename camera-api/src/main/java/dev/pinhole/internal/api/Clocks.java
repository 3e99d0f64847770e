package dev.pinhole.internal.api;

import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.time.RealTimeScheduler;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Finds the scheduler for a {@code Handler} or {@code SystemClock} call, emulator or no emulator.
 */
public final class Clocks {
  private static @Nullable Scheduler host;

  private Clocks() {}

  /** The calling thread's emulator's; else a real-time one that lasts as long as the JVM. */
  public static Scheduler current() {
    return currentOr(null);
  }

  /** As {@link #current}, but tries {@code home} before doing without an emulator. */
  public static Scheduler currentOr(@Nullable Scheduler home) {
    Scheduler found = ofEmulator();
    if (found != null) {
      return found;
    }
    return home != null && !home.isClosed() ? home : host();
  }

  public static @Nullable Scheduler ofEmulator() {
    Platform platform = Platform.find();
    return platform == null ? null : platform.scheduler();
  }

  /** Whether the calling thread is the main thread of its emulator, or of no emulator. */
  public static boolean isMainThread() {
    Scheduler working = Scope.currentScheduler();
    return working != null && working.mainThread() == Thread.currentThread();
  }

  private static synchronized Scheduler host() {
    if (host == null) {
      host = RealTimeScheduler.startUnwatched();
    }
    return host;
  }
}
