package dev.pinhole.internal.robolectric.coroutines;

import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;

/** The timers of {@code runBlocking}, and of dispatchers that have none, such as IO and Default. */
@Implements(className = CoroutineTimers.EVENT_LOOP, isInAndroidSdk = false)
public class EventLoopShadow {
  @Implementation
  protected void scheduleResumeAfterDelay(
      long millis, @ClassName("kotlinx.coroutines.CancellableContinuation") Object continuation) {
    Delays.scheduleResumeAfterDelay(millis, continuation);
  }

  @Implementation
  protected @ClassName("kotlinx.coroutines.DisposableHandle") Object scheduleInvokeOnTimeout(
      long millis, Runnable block) {
    return isRunTestsOwn()
        ? Delays.invokeOnWallClockTimeout(millis, block)
        : Delays.invokeOnTimeout(millis, block);
  }

  /** The minute that {@code runTest} gives a test is the wall clock's, however far it advances. */
  private static boolean isRunTestsOwn() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .dropWhile(name -> !name.equals("kotlinx.coroutines.TimeoutKt"))
                    .dropWhile(name -> name.equals("kotlinx.coroutines.TimeoutKt"))
                    .limit(1)
                    .anyMatch(name -> name.startsWith("kotlinx.coroutines.test.")));
  }
}
