package dev.pinhole.internal.core.time;

/**
 * A clock and loopers that belong to somebody else, such as Robolectric. Times are nanoseconds
 * since the phone booted.
 */
public interface HostLoopers {
  long now();

  /** Moves the clock, if it is behind, and runs nothing. Any thread may call this. */
  void passTimeUntil(long time);

  /** When the next message falls due, or the end of time. */
  long nextDue();

  /** A count of the messages sent so far. */
  long messagesSent();

  /** A count of the messages that have begun to be handled. */
  long messagesHandled();

  /** Asks the main looper to run work at a time, unless it is to run it sooner already. */
  void wakeAt(long time, Runnable work);

  void cancelWake();

  /** Called as the test starts to advance the clock. */
  void onAdvance();

  /**
   * Returns once the other threads' loopers have done all that is due, or wait for the main one.
   */
  void awaitOtherLoopers();

  /**
   * Runs what is due on the main looper. Only the main thread may call this.
   *
   * @return false if it gave up, because the looper keeps giving itself more work
   */
  boolean idleMainLooper();

  boolean isMainThread();
}
