package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.Message;
import android.os.SystemClock;
import dev.pinhole.tests.support.PhoneTest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HandlerTest extends PhoneTest {
  private Handler handler;

  @BeforeEach
  void makeHandler() {
    handler = new Handler(message -> heard.add("what " + message.what));
  }

  @Test
  void theTestsThreadIsTheMainThread() {
    assertSame(Looper.getMainLooper(), handler.getLooper());
    assertTrue(Looper.getMainLooper().isCurrentThread());
    assertFails("Only one Looper may be created per thread", Looper::prepare);
    assertThrows(IllegalStateException.class, Looper.getMainLooper()::quit);
  }

  @Test
  void messagesRunByTimeAndTheFrontJumpsTheQueue() {
    handler.sendEmptyMessageDelayed(1, 20);
    handler.sendEmptyMessage(2);
    handler.sendEmptyMessageAtTime(3, SystemClock.uptimeMillis() + 10);
    handler.sendMessageAtFrontOfQueue(handler.obtainMessage(4));
    handler.sendMessageAtFrontOfQueue(handler.obtainMessage(5));
    handler.sendEmptyMessageDelayed(6, Long.MAX_VALUE);
    phone.advance(SECOND);
    assertEquals(List.of("what 5", "what 4", "what 2", "what 3", "what 1"), heard);
  }

  @Test
  void messagesAreFoundAndRemovedByKindRunnableAndToken() {
    Object token = new Object();
    Runnable task = () -> heard.add("task");
    var other = new Handler(message -> heard.add("other"));
    other.sendEmptyMessage(1);
    handler.sendEmptyMessage(1);
    handler.obtainMessage(2, token).sendToTarget();
    handler.sendEmptyMessage(2);
    handler.post(task);
    assertTrue(handler.hasMessages(2, token) && handler.hasCallbacks(task));

    handler.removeMessages(1);
    handler.removeCallbacksAndMessages(token);
    handler.removeCallbacks(task);
    assertFalse(handler.hasMessages(1));
    phone.advance(Duration.ZERO);
    assertEquals(List.of("other", "what 2"), heard);
  }

  @Test
  void aMessageIsForOneUse() {
    Message message = handler.obtainMessage(1, "payload");
    handler.sendMessage(message);
    assertThrows(IllegalStateException.class, () -> handler.sendMessage(message));
    phone.advance(Duration.ZERO);
    assertNull(message.obj);
  }

  @Test
  void quittingSafelyRunsWhatIsDueAndThenRefusesMore() throws InterruptedException {
    var thread = new HandlerThread("worker");
    assertNull(thread.getLooper());
    thread.start();
    var worker = new Handler(thread.getLooper());
    worker.post(() -> heard.add("due"));
    worker.postDelayed(() -> heard.add("later"), 5);
    assertTrue(thread.quitSafely());
    thread.join();
    assertFalse(worker.post(() -> heard.add("dead")));
    phone.advance(SECOND);
    assertEquals(List.of("due"), heard);
  }

  @Test
  void aPlainThreadCanLoop() throws Exception {
    var looper = new CompletableFuture<Looper>();
    var thread =
        new Thread(
            () -> {
              heard.add(
                  assertThrows(RuntimeException.class, Handler::new).getMessage().substring(0, 20));
              Looper.prepare();
              looper.complete(Looper.myLooper());
              Looper.loop();
            });
    thread.start();
    new Handler(looper.get()).postDelayed(() -> Looper.myLooper().quit(), 500);
    phone.advance(SECOND);
    thread.join();
    assertEquals(List.of("Can't create handler"), heard);
  }
}
