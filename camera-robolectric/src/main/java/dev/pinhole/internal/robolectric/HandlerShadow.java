package dev.pinhole.internal.robolectric;

import android.os.Handler;
import android.os.Message;
import android.os.SystemClock;
import dev.pinhole.internal.core.time.Scope;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.util.reflector.Direct;
import org.robolectric.util.reflector.ForType;
import org.robolectric.util.reflector.Reflector;

/**
 * Leaves {@code Handler} as it is, but tells the scheduler of each message, carries the trace's
 * cause across the queue, and keeps what another thread's callback throws.
 */
@Implements(className = "android.os.Handler")
@SuppressWarnings("NullAway.Init") // Robolectric sets the real object.
public class HandlerShadow {
  @RealObject private Handler handler;

  @Implementation
  protected boolean sendMessageAtTime(Message message, long uptimeMillis) {
    if (uptimeMillis > SystemClock.uptimeMillis()
        && !(handler instanceof PausedLoopers.OwnHandler)) {
      PausedLoopers.DUE_TIMES.add(uptimeMillis);
    }
    return send(message, () -> real().sendMessageAtTime(message, uptimeMillis));
  }

  @Implementation
  protected boolean sendMessageAtFrontOfQueue(Message message) {
    return send(message, () -> real().sendMessageAtFrontOfQueue(message));
  }

  @Implementation
  protected void dispatchMessage(Message message) {
    RobolectricHost host = watchingHost();
    if (host == null) {
      real().dispatchMessage(message);
      return;
    }
    try (var scope = Scope.resume(host.scheduler(), host.loopers().onDispatch(message), null)) {
      real().dispatchMessage(message);
    } catch (RuntimeException | Error e) {
      if (!host.loopers().isMainThread()) {
        host.scheduler().fail(e);
      }
      throw e;
    }
  }

  private boolean send(Message message, BooleanSupplier enqueue) {
    RobolectricHost host = watchingHost();
    if (host == null) {
      return enqueue.getAsBoolean();
    }
    host.loopers().rememberCause(message, Scope.currentHop(host.scheduler()));
    boolean taken = enqueue.getAsBoolean();
    if (host.loopers().onMessageSent(handler.getLooper())) {
      host.scheduler().onMessageForOtherLooper();
    }
    return taken;
  }

  private @Nullable RobolectricHost watchingHost() {
    return handler instanceof PausedLoopers.OwnHandler ? null : RobolectricHost.find();
  }

  private Real real() {
    return Reflector.reflector(Real.class, handler);
  }

  @ForType(className = "android.os.Handler")
  interface Real {
    @Direct
    boolean sendMessageAtTime(Message message, long uptimeMillis);

    @Direct
    boolean sendMessageAtFrontOfQueue(Message message);

    @Direct
    void dispatchMessage(Message message);
  }
}
