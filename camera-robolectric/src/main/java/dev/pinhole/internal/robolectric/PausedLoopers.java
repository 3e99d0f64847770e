package dev.pinhole.internal.robolectric;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.Message;
import android.os.SystemClock;
import dev.pinhole.internal.core.time.HostLoopers;
import dev.pinhole.internal.core.time.Patience;
import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.internal.robolectric.compose.ComposeClock;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.robolectric.Shadows;
import org.robolectric.shadows.ShadowLooper;
import org.robolectric.shadows.ShadowSystemClock;

/** Robolectric's clock and loopers, as the scheduler needs them. Safe on any thread. */
final class PausedLoopers implements HostLoopers {
  private static final long MILLI = 1_000_000;

  // How much of one turn shows that the main looper may never run dry. Once it has, less will do.
  private static final int LONG_TURN_MESSAGES = 10_000;
  private static final int LONG_TURN_MILLIS = 100;
  private static final int RESTLESS_SHARE = 100;

  /** Sends the messages that are Pinhole's own. They pass barriers, and are not counted. */
  static final class OwnHandler extends Handler {
    OwnHandler(Looper looper) {
      super(looper, null, true);
    }
  }

  /**
   * When messages fall due, removed ones too. It is static, since an app sends some before its
   * phone starts.
   */
  static final NavigableSet<Long> DUE_TIMES = new ConcurrentSkipListSet<>();

  private final Handler main = new OwnHandler(Looper.getMainLooper());
  private final Set<Looper> others = new CopyOnWriteArraySet<>(ShadowLooper.getAllLoopers());
  private final Map<Message, Long> causes = Collections.synchronizedMap(new WeakHashMap<>());
  private final AtomicLong sent = new AtomicLong();
  private final AtomicLong handled = new AtomicLong();
  private final Object clock = new Object();
  private long wakeTime = Long.MAX_VALUE;

  // The state in which the other loopers were last found idle. Only the main thread uses these.
  private long settledSent = -1;
  private long settledMillis;

  // Where the main looper's turn must end, if it is having one. Only the main thread uses these.
  private long turnEndsAtCount = Long.MAX_VALUE;
  private long turnEndsAtMillis = Long.MAX_VALUE;
  private boolean restless;

  PausedLoopers() {
    others.remove(main.getLooper());
  }

  void rememberCause(Message message, long hop) {
    causes.put(message, hop);
  }

  /** Returns the hop that sent the message. */
  long onDispatch(Message message) {
    handled.incrementAndGet();
    return Objects.requireNonNullElse(causes.remove(message), Scope.NO_HOP);
  }

  /** Returns whether the looper is another than the main one. */
  boolean onMessageSent(Looper looper) {
    boolean other = looper != main.getLooper();
    if (other) {
      others.add(looper);
    }
    sent.incrementAndGet();
    return other;
  }

  @Override
  public long now() {
    return SystemClock.elapsedRealtimeNanos();
  }

  @Override
  public void passTimeUntil(long time) {
    synchronized (clock) {
      long ahead = time - now();
      if (ahead > 0) {
        ShadowSystemClock.advanceBy(Duration.ofNanos(ahead));
      }
    }
  }

  @Override
  public long nextDue() {
    long uptime = SystemClock.uptimeMillis();
    DUE_TIMES.headSet(uptime, true).clear();
    long soonest = Objects.requireNonNullElse(DUE_TIMES.higher(uptime), Long.MAX_VALUE);
    long millisAhead = Math.min(soonest - uptime, ComposeClock.longestStepMillis());
    return (now() / MILLI + millisAhead) * MILLI;
  }

  @Override
  public long messagesSent() {
    return sent.get();
  }

  @Override
  public long messagesHandled() {
    return handled.get();
  }

  @Override
  public synchronized void wakeAt(long time, Runnable work) {
    if (time < wakeTime) {
      cancelWake();
      wakeTime = time;
      long now = now();
      main.postDelayed(
          () -> {
            cancelWake();
            work.run();
          },
          time <= now ? 0 : (time - now - 1) / MILLI + 1);
    }
  }

  @Override
  public synchronized void cancelWake() {
    main.removeCallbacksAndMessages(null);
    wakeTime = Long.MAX_VALUE;
  }

  @Override
  public void onAdvance() {
    ComposeClock.startFollowing();
  }

  @Override
  public void awaitOtherLoopers() {
    while (settledSent != sent.get() || settledMillis != SystemClock.uptimeMillis()) {
      long sentBefore = sent.get();
      long millisBefore = SystemClock.uptimeMillis();
      for (Looper looper : others) {
        if (!awaitIdle(looper)) {
          return;
        }
      }
      settledSent = sentBefore;
      settledMillis = millisBefore;
    }
  }

  /** Returns false if the thread is blocked while the main looper has work, which may free it. */
  private boolean awaitIdle(Looper looper) {
    Thread thread = looper.getThread();
    if (Shadows.shadowOf(looper).isPaused()) {
      return true;
    }
    var reached = new CountDownLatch(1);
    boolean posted = thread.isAlive() && !hasQuit(looper) && postLast(looper, reached::countDown);
    var patience = new Patience();
    try {
      while (thread.isAlive()) {
        if (!posted) {
          TimeUnit.NANOSECONDS.timedJoin(thread, Patience.GLANCE);
        } else if (reached.await(Patience.GLANCE, TimeUnit.NANOSECONDS)) {
          return true;
        }
        if (thread.isAlive()
            && thread.getState() != Thread.State.RUNNABLE
            && !ShadowLooper.shadowMainLooper().isIdle()) {
          return false;
        } else if (hasQuit(looper) && !(thread instanceof HandlerThread)) {
          break; // Its thread may have other things to do.
        }
        patience.check(thread.getName(), thread);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for " + thread.getName(), e);
    } catch (AssertionError stuck) {
      others.remove(looper);
      throw stuck;
    }
    others.remove(looper);
    return true;
  }

  private static boolean postLast(Looper looper, Runnable work) {
    var handler = new OwnHandler(looper);
    try {
      // Robolectric misses steps of less than a millisecond, so a message at the front wakes the
      // thread.
      return handler.postAtFrontOfQueue(() -> {}) && handler.post(work);
    } catch (IllegalStateException dying) {
      return false; // A callback has thrown, and that is what the test is to hear of.
    }
  }

  private static boolean hasQuit(Looper looper) {
    return !ShadowLooper.getAllLoopers().contains(looper);
  }

  @Override
  public boolean idleMainLooper() {
    int share = restless ? RESTLESS_SHARE : 1;
    turnEndsAtCount = handled.get() + LONG_TURN_MESSAGES / share;
    turnEndsAtMillis = SystemClock.uptimeMillis() + LONG_TURN_MILLIS / share;
    try {
      if (ComposeClock.catchUp()) {
        handled.incrementAndGet();
      }
      ShadowLooper.shadowMainLooper().idle();
      restless = hasIdledEnough() && !ShadowLooper.shadowMainLooper().isIdle();
      return !restless;
    } finally {
      turnEndsAtCount = Long.MAX_VALUE;
      turnEndsAtMillis = Long.MAX_VALUE;
    }
  }

  /** Robolectric moves the clock whenever a view asks for a frame. */
  boolean hasIdledEnough() {
    return isMainThread()
        && (handled.get() >= turnEndsAtCount || SystemClock.uptimeMillis() >= turnEndsAtMillis);
  }

  @Override
  public boolean isMainThread() {
    return main.getLooper().isCurrentThread();
  }
}
