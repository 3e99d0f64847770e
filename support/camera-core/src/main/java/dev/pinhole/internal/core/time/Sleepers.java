package dev.pinhole.internal.core.time;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** The app's threads that wait for the emulator's clock. Safe on any thread. */
final class Sleepers {
  private final Scheduler scheduler;
  private final Set<Semaphore> asleep = ConcurrentHashMap.newKeySet();

  Sleepers(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Returns early if the scheduler closes, or the thread is interrupted. */
  void sleepUntil(long time) {
    var alarm = new Semaphore(0);
    asleep.add(alarm);
    try {
      scheduler.postToBinderThread(
          time, "wake " + Thread.currentThread().getName(), alarm::release);
      if (!scheduler.isClosed()) {
        alarm.acquire();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      asleep.remove(alarm);
    }
  }

  void wakeAll() {
    asleep.forEach(Semaphore::release);
  }
}
