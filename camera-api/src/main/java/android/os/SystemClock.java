package android.os;

import dev.pinhole.internal.api.Clocks;
import dev.pinhole.internal.api.YieldsToSdkJar;
import java.lang.management.ManagementFactory;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * The clock of the calling thread's emulator. An emulated phone never sleeps, so its clocks agree.
 */
@YieldsToSdkJar
public class SystemClock {
  private SystemClock() {}

  /** In stepped time this moves the clock: the camera works on, and callbacks wait. */
  public static void sleep(long ms) {
    if (ms < 0) {
      throw new IllegalArgumentException("timeout value is negative");
    }
    Clocks.current().sleep(Duration.ofMillis(ms));
  }

  /** Returns false, since an app lacks the permission. */
  public static boolean setCurrentTimeMillis(long millis) {
    return false;
  }

  public static long uptimeMillis() {
    return TimeUnit.NANOSECONDS.toMillis(elapsedRealtimeNanos());
  }

  public static long uptimeNanos() {
    return elapsedRealtimeNanos();
  }

  public static long elapsedRealtime() {
    return uptimeMillis();
  }

  public static long elapsedRealtimeNanos() {
    return Clocks.current().now();
  }

  /** The JVM's own measure of this thread's CPU time. */
  public static long currentThreadTimeMillis() {
    return TimeUnit.NANOSECONDS.toMillis(
        ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static Clock currentNetworkTimeClock() {
    throw new DateTimeException("Network based time is not available.");
  }

  @SuppressWarnings("DoNotCallSuggester")
  public static Clock currentGnssTimeClock() {
    throw new DateTimeException("Gnss based time is not available.");
  }
}
