package dev.pinhole.internal.robolectric.coroutines;

import kotlin.Unit;
import kotlinx.coroutines.CancellableContinuation;
import kotlinx.coroutines.DisposableHandle;

/** The two methods of {@code Delay}. Only this class names Kotlin's, which a project may lack. */
final class Delays {
  private Delays() {}

  static void scheduleResumeAfterDelay(long millis, Object waiting) {
    @SuppressWarnings("unchecked") // As Delay declares it.
    var continuation = (CancellableContinuation<Unit>) waiting;
    Runnable cancel =
        CoroutineTimers.start("delay", millis, () -> continuation.resumeWith(Unit.INSTANCE));
    continuation.invokeOnCancellation(
        cause -> {
          cancel.run();
          return Unit.INSTANCE;
        });
  }

  static Object invokeOnTimeout(long millis, Runnable block) {
    DisposableHandle handle = CoroutineTimers.start("withTimeout", millis, block)::run;
    return handle;
  }

  /** The event loop cannot do this itself: being shadowed, it reads Robolectric's clock. */
  static Object invokeOnWallClockTimeout(long millis, Runnable block) {
    DisposableHandle handle = CoroutineTimers.startOnWallClock(millis, block)::run;
    return handle;
  }
}
