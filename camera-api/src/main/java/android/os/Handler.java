package android.os;

import android.util.Log;
import dev.pinhole.internal.api.Clocks;
import dev.pinhole.internal.core.time.LooperQueue;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Task;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Posts work to a {@link Looper}. Delays are counted on the clock of the poster's emulator. */
public class Handler {
  public interface Callback {
    boolean handleMessage(Message msg);
  }

  /** A message on its way, as the scheduler holds it. */
  private record Delivery(Handler target, Message message) implements Runnable {
    @Override
    public void run() {
      target.dispatchMessage(message);
      message.clear();
    }

    @Override
    public String toString() {
      return target.getClass().getName() + " " + target.getMessageName(message);
    }
  }

  private final Looper looper;
  private final @Nullable Callback callback;
  private final boolean asynchronous;

  /** For posts from a thread that belongs to no emulator, such as a shared pool's. */
  private final WeakReference<Scheduler> home = new WeakReference<>(Clocks.ofEmulator());

  public Handler() {
    this(looperOfThisThread(), null);
  }

  public Handler(@Nullable Callback callback) {
    this(looperOfThisThread(), callback);
  }

  public Handler(Looper looper) {
    this(looper, null);
  }

  public Handler(Looper looper, @Nullable Callback callback) {
    this(looper, callback, false);
  }

  private Handler(Looper looper, @Nullable Callback callback, boolean asynchronous) {
    this.looper = Objects.requireNonNull(looper, "looper must not be null");
    this.callback = callback;
    this.asynchronous = asynchronous;
  }

  public static Handler createAsync(Looper looper) {
    return new Handler(looper, null, true);
  }

  public static Handler createAsync(Looper looper, Callback callback) {
    return new Handler(looper, Objects.requireNonNull(callback, "callback must not be null"), true);
  }

  private static Looper looperOfThisThread() {
    Looper looper = Looper.myLooper();
    if (looper == null) {
      throw new RuntimeException(
          "Can't create handler inside thread "
              + Thread.currentThread()
              + " that has not called Looper.prepare()");
    }
    return looper;
  }

  public void handleMessage(Message msg) {}

  public void dispatchMessage(Message msg) {
    Runnable runnable = msg.getCallback();
    if (runnable != null) {
      runnable.run();
    } else if (callback == null || !callback.handleMessage(msg)) {
      handleMessage(msg);
    }
  }

  public String getMessageName(Message message) {
    Runnable runnable = message.getCallback();
    return runnable != null
        ? runnable.getClass().getName()
        : "0x" + Integer.toHexString(message.what);
  }

  public final Looper getLooper() {
    return looper;
  }

  public final Message obtainMessage() {
    return Message.obtain(this);
  }

  public final Message obtainMessage(int what) {
    return Message.obtain(this, what);
  }

  public final Message obtainMessage(int what, @Nullable Object obj) {
    return Message.obtain(this, what, obj);
  }

  public final Message obtainMessage(int what, int arg1, int arg2) {
    return Message.obtain(this, what, arg1, arg2);
  }

  public final Message obtainMessage(int what, int arg1, int arg2, @Nullable Object obj) {
    return Message.obtain(this, what, arg1, arg2, obj);
  }

  public final boolean post(Runnable r) {
    return postDelayed(r, null, 0);
  }

  public final boolean postAtTime(Runnable r, long uptimeMillis) {
    return postAtTime(r, null, uptimeMillis);
  }

  public final boolean postAtTime(Runnable r, @Nullable Object token, long uptimeMillis) {
    return sendMessageAtTime(messageFor(r, token), uptimeMillis);
  }

  public final boolean postDelayed(Runnable r, long delayMillis) {
    return postDelayed(r, null, delayMillis);
  }

  public final boolean postDelayed(Runnable r, @Nullable Object token, long delayMillis) {
    return sendMessageDelayed(messageFor(r, token), delayMillis);
  }

  public final boolean postAtFrontOfQueue(Runnable r) {
    return sendMessageAtFrontOfQueue(messageFor(r, null));
  }

  public final boolean sendMessage(Message msg) {
    return sendMessageDelayed(msg, 0);
  }

  public final boolean sendEmptyMessage(int what) {
    return sendEmptyMessageDelayed(what, 0);
  }

  public final boolean sendEmptyMessageDelayed(int what, long delayMillis) {
    return sendMessageDelayed(obtainMessage(what), delayMillis);
  }

  public final boolean sendEmptyMessageAtTime(int what, long uptimeMillis) {
    return sendMessageAtTime(obtainMessage(what), uptimeMillis);
  }

  public final boolean sendMessageDelayed(Message msg, long delayMillis) {
    long now = TimeUnit.NANOSECONDS.toMillis(scheduler().now());
    return sendMessageAtTime(msg, now + Math.min(Math.max(0, delayMillis), Long.MAX_VALUE - now));
  }

  public boolean sendMessageAtTime(Message msg, long uptimeMillis) {
    return enqueue(msg, uptimeMillis);
  }

  public final boolean sendMessageAtFrontOfQueue(Message msg) {
    return enqueue(msg, 0);
  }

  public final void removeCallbacks(Runnable r) {
    removeCallbacks(r, null);
  }

  public final void removeCallbacks(@Nullable Runnable r, @Nullable Object token) {
    if (r != null) {
      queued(message -> message.getCallback() == r, token).forEach(Task::cancel);
    }
  }

  public final void removeMessages(int what) {
    removeMessages(what, null);
  }

  public final void removeMessages(int what, @Nullable Object object) {
    queued(message -> message.what == what, object).forEach(Task::cancel);
  }

  public final void removeCallbacksAndMessages(@Nullable Object token) {
    queued(message -> true, token).forEach(Task::cancel);
  }

  public final boolean hasMessages(int what) {
    return hasMessages(what, null);
  }

  public final boolean hasMessages(int what, @Nullable Object object) {
    return !queued(message -> message.what == what, object).isEmpty();
  }

  public final boolean hasCallbacks(Runnable r) {
    return !queued(message -> message.getCallback() == r, null).isEmpty();
  }

  private Message messageFor(Runnable runnable, @Nullable Object token) {
    Message message = Message.obtain(this, runnable);
    message.obj = token;
    return message;
  }

  private boolean enqueue(Message message, long uptimeMillis) {
    Scheduler scheduler = scheduler();
    LooperQueue queue = looper.queueOn(scheduler);
    message.markQueued(this, uptimeMillis, asynchronous);
    if (queue.isDead()) {
      Log.w("MessageQueue", this + " sending message to a Handler on a dead thread");
      return false;
    }
    var delivery = new Delivery(this, message);
    long due = uptimeMillis == 0 ? Scheduler.FRONT : TimeUnit.MILLISECONDS.toNanos(uptimeMillis);
    scheduler.post(queue, due, delivery, delivery);
    return true;
  }

  /** This handler's waiting messages that match, and that carry the token unless it is null. */
  private List<Task> queued(Predicate<Message> matches, @Nullable Object token) {
    Scheduler scheduler = scheduler();
    return scheduler.pendingOn(looper.queueOn(scheduler)).stream()
        .filter(
            task ->
                task.work() instanceof Delivery delivery
                    && delivery.target == this
                    && (token == null || delivery.message.obj == token)
                    && matches.test(delivery.message))
        .toList();
  }

  private Scheduler scheduler() {
    return Clocks.currentOr(home.get());
  }

  @Override
  public String toString() {
    return "Handler ("
        + getClass().getName()
        + ") {"
        + Integer.toHexString(System.identityHashCode(this))
        + "}";
  }
}
