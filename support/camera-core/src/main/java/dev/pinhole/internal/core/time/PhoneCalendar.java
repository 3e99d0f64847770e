package dev.pinhole.internal.core.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/**
 * The date and time on one phone. In real time they are the JVM's, which the app reads too. In
 * stepped time they start at a fixed date, so that runs repeat. Safe on any thread.
 */
public final class PhoneCalendar {
  private static final ZonedDateTime STEPPED_START =
      ZonedDateTime.of(2024, 6, 1, 12, 0, 0, 0, ZoneOffset.UTC);

  private final Scheduler scheduler;

  /** Null while the calendar follows the JVM's. */
  private volatile @Nullable ZonedDateTime start;

  public PhoneCalendar(Scheduler scheduler) {
    this.scheduler = scheduler;
    this.start = scheduler.isRealTime() ? null : STEPPED_START;
  }

  /** Counts from this date at the emulator's start, in either kind of time. */
  public void startAt(ZonedDateTime date) {
    start = date;
  }

  /**
   * The date at an uptime. Ask soon after that time: a breakpoint, or a host that moves the clock,
   * shifts the uptime against the JVM's date.
   */
  public ZonedDateTime at(long uptime) {
    ZonedDateTime first = start;
    if (first != null) {
      return first.plusNanos(scheduler.sinceStart(uptime));
    }
    long ago = scheduler.now() - uptime;
    return Instant.now().minusNanos(ago).atZone(ZoneId.systemDefault());
  }
}
