package dev.pinhole.internal.core.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WallClockTest {
  @ParameterizedTest
  @CsvSource({"false, 60150", "true, 350"})
  void aLongPauseCountsOnlyWithNoDebugger(boolean debugged, long expectedMillis) {
    var wall = new AtomicLong(7);
    var clock = new WallClock(wall::get, debugged);
    long elapsed = 0;
    for (long millis : new long[] {100, 60_000, 50}) {
      wall.addAndGet(TimeUnit.MILLISECONDS.toNanos(millis));
      elapsed = clock.elapsed();
    }
    assertEquals(expectedMillis, TimeUnit.NANOSECONDS.toMillis(elapsed));
  }
}
