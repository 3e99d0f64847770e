package dev.pinhole.internal.robolectric.coroutines;

import org.robolectric.annotation.ClassName;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;

/** The timers of {@code asCoroutineDispatcher()}, on which CameraX runs from 1.6. */
@Implements(className = CoroutineTimers.DISPATCHER, isInAndroidSdk = false)
public class ExecutorDispatcherShadow {
  @Implementation
  protected void scheduleResumeAfterDelay(
      long millis, @ClassName("kotlinx.coroutines.CancellableContinuation") Object continuation) {
    Delays.scheduleResumeAfterDelay(millis, continuation);
  }

  @Implementation
  protected @ClassName("kotlinx.coroutines.DisposableHandle") Object invokeOnTimeout(
      long millis,
      Runnable block,
      @ClassName("kotlin.coroutines.CoroutineContext") Object context) {
    return Delays.invokeOnTimeout(millis, block);
  }
}
