package dev.pinhole.internal.robolectric;

import android.os.Message;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;

/**
 * Has {@code idleFor} wait for the app's threads before each step of the clock. Robolectric offers
 * no hook for that, but it asks for the next message's time first, so its own shadow is shadowed.
 * The same way, Pinhole gets out of {@code idle} when the main looper never runs dry.
 */
@Implements(className = IdlingShadow.PAUSED_LOOPER, isInAndroidSdk = false)
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class IdlingShadow {
  static final String PAUSED_LOOPER = "org.robolectric.shadows.ShadowPausedLooper";

  @RealObject private Object looper;

  @Implementation
  protected Duration getNextScheduledTaskTime() {
    RobolectricHost host = RobolectricHost.find();
    if (host != null) {
      host.scheduler().awaitOtherThreads();
    }
    return Shadow.directlyOn(looper, PAUSED_LOOPER, "getNextScheduledTaskTime");
  }

  @Implementation
  protected @Nullable Message getNextExecutableMessage() {
    RobolectricHost host = RobolectricHost.find();
    return host != null && host.loopers().hasIdledEnough()
        ? null
        : Shadow.directlyOn(looper, PAUSED_LOOPER, "getNextExecutableMessage");
  }
}
