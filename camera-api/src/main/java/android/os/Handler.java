package android.os;

import android.util.Log;
import android.util.Printer;
import dev.pinhole.internal.api.Clocks;
import dev.pinhole.internal.api.SdkJar;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.NotOffered;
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
@YieldsToSdkJar
public class Handler {
  public interface Callback {
    boolean handleMessage(Message msg);
  }

  /** A message on its way, as the scheduler holds it. */
  private record Delivery(Handler target, Message message) implements Runnable {
    @Override
    public void run() {
      target.looper.dispatch(target, message);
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
    this(looperOfThisThread(), null, false);
  }

  public Handler(@Nullable Callback callback) {
    this(looperOfThisThread(), callback, false);
  }

  public Handler(Looper looper) {
    this(looper, null);
  }

  public Handler(Looper looper, @Nullable Callback callback) {
    this(looper, callback, false);
  }

  private Handler(@Nullable Looper looper, @Nullable Callback callback, boolean asynchronous) {
    // One that is made as the SDK jar would make it serves the main thread of any later emulator.
    this.looper =
        looper == null && SdkJar.isConstructing()
            ? Looper.MAIN
            : Objects.requireNonNull(looper, "looper must not be null");
    this.callback = callback;
    this.asynchronous = asynchronous;
  }

  public static Handler createAsync(Looper looper) {
    return new Handler(looper, null, true);
  }

  public static Handler createAsync(Looper looper, Callback callback) {
    Objects.requireNonNull(looper, "looper must not be null");
    return new Handler(looper, Objects.requireNonNull(callback, "callback must not be null"), true);
  }

  private static @Nullable Looper looperOfThisThread() {
    Looper looper = Looper.ofThisThread();
    if (looper == null && !SdkJar.isConstructing()) {
      throw new RuntimeException(
          "Can't create handler inside thread "
              + Thread.currentThread()
              + " that has not called Looper.prepare()");
    }
    return looper;
  }

  /**
   * Not in the SDK: a handler of Pinhole's own, for the looper of the app's handler or else of the
   * calling thread. Null if there is none.
   */
  @NotOffered
  public static @Nullable Handler beside(@Nullable Handler apps) {
    Looper looper =
        apps == null ? Looper.ofThisThread() : SdkJar.answering ? apps.looper : apps.getLooper();
    return looper == null && !SdkJar.answering ? null : new Handler(looper, null, false);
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

  public Looper getLooper() {
    return looper;
  }

  public Message obtainMessage() {
    return Message.obtain(this);
  }

  public Message obtainMessage(int what) {
    return Message.obtain(this, what);
  }

  public Message obtainMessage(int what, @Nullable Object obj) {
    return Message.obtain(this, what, obj);
  }

  public Message obtainMessage(int what, int arg1, int arg2) {
    return Message.obtain(this, what, arg1, arg2);
  }

  public Message obtainMessage(int what, int arg1, int arg2, @Nullable Object obj) {
    return Message.obtain(this, what, arg1, arg2, obj);
  }

  public boolean post(Runnable r) {
    return postDelayed(r, null, 0);
  }

  public boolean postAtTime(Runnable r, long uptimeMillis) {
    return postAtTime(r, null, uptimeMillis);
  }

  public boolean postAtTime(Runnable r, @Nullable Object token, long uptimeMillis) {
    return sendMessageAtTime(messageFor(r, token), uptimeMillis);
  }

  public boolean postDelayed(Runnable r, long delayMillis) {
    return postDelayed(r, null, delayMillis);
  }

  public boolean postDelayed(Runnable r, @Nullable Object token, long delayMillis) {
    return sendMessageDelayed(messageFor(r, token), delayMillis);
  }

  public boolean postAtFrontOfQueue(Runnable r) {
    return sendMessageAtFrontOfQueue(messageFor(r, null));
  }

  public boolean sendMessage(Message msg) {
    return sendMessageDelayed(msg, 0);
  }

  public boolean sendEmptyMessage(int what) {
    return sendEmptyMessageDelayed(what, 0);
  }

  public boolean sendEmptyMessageDelayed(int what, long delayMillis) {
    return sendMessageDelayed(obtainMessage(what), delayMillis);
  }

  public boolean sendEmptyMessageAtTime(int what, long uptimeMillis) {
    return sendMessageAtTime(obtainMessage(what), uptimeMillis);
  }

  public boolean sendMessageDelayed(Message msg, long delayMillis) {
    long now = TimeUnit.NANOSECONDS.toMillis(scheduler().now());
    return sendMessageAtTime(msg, now + Math.min(Math.max(0, delayMillis), Long.MAX_VALUE - now));
  }

  public boolean sendMessageAtTime(Message msg, long uptimeMillis) {
    return enqueue(msg, uptimeMillis);
  }

  public boolean sendMessageAtFrontOfQueue(Message msg) {
    return enqueue(msg, 0);
  }

  public void removeCallbacks(Runnable r) {
    removeCallbacks(r, null);
  }

  public void removeCallbacks(@Nullable Runnable r, @Nullable Object token) {
    if (r != null) {
      queued(message -> message.getCallback() == r, token).forEach(Task::cancel);
    }
  }

  public void removeMessages(int what) {
    removeMessages(what, null);
  }

  public void removeMessages(int what, @Nullable Object object) {
    queued(message -> message.what == what, object).forEach(Task::cancel);
  }

  public void removeCallbacksAndMessages(@Nullable Object token) {
    queued(message -> true, token).forEach(Task::cancel);
  }

  public boolean hasMessages(int what) {
    return hasMessages(what, null);
  }

  public boolean hasMessages(int what, @Nullable Object object) {
    return !queued(message -> message.what == what, object).isEmpty();
  }

  public boolean hasCallbacks(Runnable r) {
    return !queued(message -> message.getCallback() == r, null).isEmpty();
  }

  public void dump(Printer pw, String prefix) {
    pw.println(prefix + this + " @ " + SystemClock.uptimeMillis());
    looper.dump(pw, prefix + "  ");
  }

  private Message messageFor(Runnable runnable, @Nullable Object token) {
    Message message = Message.obtain(this, runnable);
    message.obj = token;
    return message;
  }

  boolean enqueue(Message message, long uptimeMillis) {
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
