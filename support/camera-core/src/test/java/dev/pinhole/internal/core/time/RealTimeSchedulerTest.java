package dev.pinhole.internal.core.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class RealTimeSchedulerTest {
  private static final Duration LONG = Duration.ofMinutes(1);

  @Test
  void tasksRunUnaidedOnTheirOwnThreadsAndNotEarly() throws InterruptedException {
    try (var scheduler = RealTimeScheduler.start()) {
      BlockingQueue<String> log = new LinkedBlockingQueue<>();
      long due = scheduler.after(Duration.ofMillis(2));
      Runnable note = () -> log.add(Thread.currentThread().getName() + (scheduler.now() >= due));
      scheduler
          .newQueue("stack")
          .postAt(
              due,
              "task",
              () -> {
                note.run();
                scheduler.post(scheduler.mainQueue(), due, "callback", note);
              });
      assertEquals("stacktrue", log.take());
      assertEquals("maintrue", log.take());
    }
  }

  @Test
  void aCallThatWaitsRunsTheStackItself() {
    try (var scheduler = RealTimeScheduler.start();
        var stack = scheduler.enterStack()) {
      var ranOn = new AtomicReference<Thread>();
      scheduler
          .newQueue("stack")
          .postAfter(Duration.ofMillis(1), "task", () -> ranOn.set(Thread.currentThread()));
      assertTrue(scheduler.await(() -> ranOn.get() != null, LONG));
      assertSame(Thread.currentThread(), ranOn.get());
    }
  }

  @Test
  void theStackGoesOnWhileOffloadedWorkTakesItsTime() throws InterruptedException {
    try (var scheduler = RealTimeScheduler.start()) {
      BlockingQueue<String> log = new LinkedBlockingQueue<>();
      var slow = new CompletableFuture<Runnable>();
      StackQueue queue = scheduler.newQueue("stack");
      queue.post("start", () -> scheduler.offload(queue, "worker", slow::join));
      queue.post("frame", () -> log.add("frame"));
      assertEquals("frame", log.take());

      slow.complete(() -> log.add("done on " + Thread.currentThread().getName()));
      assertEquals("done on stack", log.take());
    }
  }

  @Test
  void whatACallbackThrowsFailsTheAdvance() {
    try (var scheduler = RealTimeScheduler.start()) {
      scheduler.post(scheduler.mainQueue(), scheduler.now(), "", () -> Integer.parseInt("boom"));
      assertThrows(NumberFormatException.class, () -> scheduler.advance(() -> false, LONG));
    }
  }

  @Test
  void closingEndsTheMainThread() {
    var scheduler = RealTimeScheduler.start();
    scheduler.close();
    assertFalse(scheduler.mainQueue().thread().isAlive());
  }
}
