package dev.pinhole.internal.robolectric.coroutines;

import android.os.Looper;
import dev.pinhole.internal.core.time.PortableTimers;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.robolectric.Library;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The timers of all dispatchers but Main and the test dispatchers, which have their own. */
public final class CoroutineTimers {
  static final String DISPATCHER = "kotlinx.coroutines.ExecutorCoroutineDispatcherImpl";
  static final String EVENT_LOOP = "kotlinx.coroutines.EventLoopImplBase";

  public static final Library LIBRARY =
      new Library(
          "kotlinx.coroutines",
          "kotlinx.coroutines.Job",
          "META-INF/kotlinx_coroutines_core.version",
          List.of(),
          List.of(
              hook(DISPATCHER + "#scheduleResumeAfterDelay"),
              hook(DISPATCHER + "#invokeOnTimeout"),
              hook(EVENT_LOOP + "#scheduleResumeAfterDelay"),
              hook(EVENT_LOOP + "#scheduleInvokeOnTimeout")));

  private static final PortableTimers TIMERS =
      new PortableTimers(Looper.getMainLooper().getThread());

  private CoroutineTimers() {}

  private static Library.Hook hook(String member) {
    return new Library.Hook("delay and withTimeout may keep the wall clock's time", member);
  }

  /** Null stands for the time between two phones. */
  public static void moveTo(@Nullable Scheduler scheduler) {
    TIMERS.moveTo(scheduler);
  }

  static Runnable startOnWallClock(long millis, Runnable work) {
    return TIMERS.startOnWallClock(Duration.ofMillis(millis), work);
  }

  /** Returns what cancels the timer. */
  static Runnable start(String call, long millis, Runnable work) {
    return TIMERS.start(call + "(" + millis + " ms)", Duration.ofMillis(millis), work);
  }
}
