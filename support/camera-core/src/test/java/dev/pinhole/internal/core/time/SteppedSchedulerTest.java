package dev.pinhole.internal.core.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SteppedSchedulerTest {
  private static final Duration SECOND = Duration.ofSeconds(1);

  private final Scheduler scheduler = new SteppedScheduler(Duration.ofMillis(500), Scheduler.START);
  private final StackQueue first = scheduler.newQueue("first");
  private final StackQueue second = scheduler.newQueue("second");
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private final List<LooperQueue> loopers = new ArrayList<>();

  @AfterEach
  void close() {
    loopers.forEach(looper -> looper.quit(false));
    scheduler.close();
  }

  private Runnable note(String text) {
    return () -> log.add(text + "@" + (scheduler.now() - Scheduler.START) / 1_000_000);
  }

  private void post(TaskQueue queue, long delayMillis, Runnable work) {
    scheduler.post(queue, scheduler.after(Duration.ofMillis(delayMillis)), "task", work);
  }

  private void advance(long millis) {
    scheduler.advance(() -> false, Duration.ofMillis(millis));
  }

  private LooperQueue startLooper(String name) {
    var holder = new AtomicReference<LooperQueue>();
    var thread = new Thread(() -> holder.get().loop(), name);
    holder.set(new LooperQueue(name, thread));
    loopers.add(holder.get());
    thread.start();
    return holder.get();
  }

  @Property(seed = "1")
  void tasksRunByDueTimeThenPostingOrder(@ForAll List<@IntRange(max = 5) Integer> delays) {
    try (var own = new SteppedScheduler()) {
      List<TaskQueue> queues = List.of(own.newQueue("a"), own.newQueue("b"), own.mainQueue());
      List<Integer> ran = new ArrayList<>();
      for (int i = 0; i < delays.size(); i++) {
        int index = i;
        own.post(queues.get(i % 3), Scheduler.START + delays.get(i), "", () -> ran.add(index));
      }
      own.advance(() -> false, SECOND);

      var expected =
          IntStream.range(0, delays.size()).boxed().sorted(Comparator.comparing(delays::get));
      assertEquals(expected.toList(), ran);
    }
  }

  @Test
  void theClockStopsExactlyAtTheLimitAndLaterWorkWaits() {
    post(first, 10, note("due"));
    post(first, 11, note("later"));
    advance(10);
    assertEquals(List.of("due@10"), log);
    assertEquals("[first: task]", scheduler.pending().toString());
  }

  @Test
  void advancingUntilFinishesTheInstant() {
    post(first, 5, note("a"));
    post(second, 5, note("b"));
    post(second, 6, note("c"));
    assertTrue(scheduler.advance(() -> log.size() == 1, SECOND));
    assertEquals(List.of("a@5", "b@5"), log);
  }

  @Test
  void aCancelledTaskNeverRuns() {
    first.post("gone", note("gone")).cancel();
    first.post("kept", note("kept"));
    advance(0);
    assertEquals(List.of("kept@0"), log);
  }

  @Test
  void theThreadBearsTheQueuesNameWhileItsTaskRuns() {
    String own = Thread.currentThread().getName();
    first.post("name", () -> log.add(Thread.currentThread().getName()));
    advance(0);
    assertEquals(List.of("first"), log);
    assertEquals(own, Thread.currentThread().getName());
  }

  @Test
  void aWaitRunsOtherStackQueuesButNotItsOwnNorTheApp() {
    post(first, 0, () -> log.add("woke " + scheduler.await(() -> !log.isEmpty(), SECOND)));
    post(first, 1, note("own"));
    post(scheduler.mainQueue(), 2, note("app"));
    post(second, 3, note("other"));
    advance(0);
    assertEquals(List.of("other@3", "woke true", "own@3", "app@3"), log);
  }

  @Test
  void aWaitTimesOutInVirtualTime() {
    assertFalse(scheduler.await(() -> false, Duration.ofHours(1)));
    assertEquals(Duration.ofHours(1).toNanos(), scheduler.now() - Scheduler.START);
  }

  @Test
  void appCallbacksRunWithoutTheStackLock() {
    post(scheduler.mainQueue(), 0, () -> log.add("locked " + scheduler.stackLock.isLocked()));
    advance(0);
    assertEquals(List.of("locked false"), log);
  }

  @Test
  void theClockWaitsForLooperThreads() {
    LooperQueue looper = startLooper("worker");
    for (int i = 1; i <= 3; i++) {
      post(first, i, () -> post(looper, 0, note("callback")));
    }
    advance(10);
    assertEquals(List.of("callback@1", "callback@2", "callback@3"), log);
  }

  @Test
  void aLooperRunsDueWorkWithNobodyAdvancing() throws InterruptedException {
    var ran = new CountDownLatch(1);
    post(startLooper("worker"), 0, ran::countDown);
    assertTrue(ran.await(1, TimeUnit.MINUTES));
  }

  @Test
  void whatALooperThrowsFailsTheAdvance() {
    var boom = new IllegalArgumentException("boom");
    post(
        startLooper("worker"),
        5,
        () -> {
          throw boom;
        });
    assertSame(boom, assertThrows(IllegalArgumentException.class, () -> advance(10)));
  }

  @Test
  void whatALooperThrowsAfterTheLastAdvanceFailsTheClose() {
    post(startLooper("worker"), 0, () -> Integer.parseInt("boom"));
    scheduler.stopApp();
    assertThrows(NumberFormatException.class, scheduler::close);
  }

  @Test
  void aBlockedLooperIsReportedWithItsNameAndStack() {
    var gate = new Semaphore(0);
    post(startLooper("stuck"), 0, gate::acquireUninterruptibly);
    String message = assertThrows(AssertionError.class, () -> advance(1)).getMessage();
    gate.release();
    assertTrue(message.contains("\"stuck\" stays blocked"), message);
    assertTrue(message.contains("Semaphore.acquireUninterruptibly"), message);
  }

  @Test
  void advancingFromACallbackIsRefused() {
    post(scheduler.mainQueue(), 0, () -> advance(1));
    assertThrows(IllegalStateException.class, () -> advance(1));
    post(startLooper("worker"), 0, () -> advance(1));
    assertThrows(IllegalStateException.class, () -> advance(1));
  }

  @Test
  void workThatRepostsItselfWithoutDelayIsReported() {
    post(scheduler.mainQueue(), 0, this::spin);
    String message = assertThrows(IllegalStateException.class, () -> advance(1)).getMessage();
    assertTrue(message.contains("keeps being posted"), message);
  }

  private void spin() {
    post(scheduler.mainQueue(), 0, this::spin);
  }

  @Test
  void aLimitTooLongToCountMeansForever() {
    post(first, 5, note("a"));
    assertTrue(scheduler.advance(() -> !log.isEmpty(), Duration.ofSeconds(Long.MAX_VALUE)));
  }
}
