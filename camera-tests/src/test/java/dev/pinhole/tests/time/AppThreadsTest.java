package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.Looper;
import android.os.SystemClock;
import dev.pinhole.CameraEmulator;
import dev.pinhole.testing.Camera2Recorder;
import dev.pinhole.tests.support.Camera2Test;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stepped time beside the app's own threads. */
class AppThreadsTest extends Camera2Test {
  /** Its thread is older than any of these tests' phones. */
  private static final ExecutorService OLD_POOL = Executors.newSingleThreadExecutor();

  private final List<ExecutorService> pools = new ArrayList<>();
  private volatile boolean over;

  @BeforeAll
  static void startOldPool() throws Exception {
    OLD_POOL.submit(() -> {}).get();
  }

  @AfterAll
  static void stopOldPool() {
    OLD_POOL.shutdown();
  }

  @AfterEach
  void stopThreads() {
    over = true;
    pools.forEach(ExecutorService::shutdownNow);
  }

  private <T extends ExecutorService> T own(T pool) {
    pools.add(pool);
    return pool;
  }

  private Executor pool(String kind) {
    return switch (kind) {
      case "single" -> own(Executors.newSingleThreadExecutor());
      case "cached" -> own(Executors.newCachedThreadPool());
      case "scheduled" -> own(Executors.newScheduledThreadPool(2));
      case "fork-join" -> own(new ForkJoinPool(2));
      case "common" -> new CompletableFuture<>().defaultExecutor();
      case "thread" -> work -> new Thread(work).start();
      default -> OLD_POOL;
    };
  }

  private static void work(int millis) {
    for (long start = System.nanoTime(); System.nanoTime() - start < millis * 1_000_000L; ) {
      Thread.onSpinWait();
    }
  }

  private void spin() {
    while (!over) {
      Thread.onSpinWait();
    }
  }

  /** Opens the camera inside one executor, and gives each image to another. */
  private int imagesInTwoSeconds(Executor opener, Executor analyser, int millisEach) {
    var analysed = new AtomicInteger();
    var callbacks = new Camera2Recorder();
    ImageReader reader = yuvReader(2);
    reader.setOnImageAvailableListener(
        source -> {
          Image image = source.acquireNextImage();
          analyser.execute(
              () -> {
                work(millisEach);
                image.close();
                analysed.incrementAndGet();
              });
        },
        null);
    opener.execute(
        () -> {
          work(millisEach);
          assertDoesNotThrow(() -> manager().openCamera("0", opener, callbacks.deviceCallback()));
        });
    phone.advanceUntil(() -> !callbacks.events().isEmpty());
    device = callbacks.device();
    assertDoesNotThrow(() -> configure(reader.getSurface()));
    assertDoesNotThrow(() -> repeat(request(reader.getSurface())));
    phone.advanceUntil(() -> analysed.get() == 1);

    phone.advance(Duration.ofSeconds(2));
    return analysed.get() - 1;
  }

  @Test
  @Tag("slow")
  void twoSecondsGiveSixtyImagesWithEveryCoreBusy() {
    for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
      new Thread(this::spin).start();
    }
    for (int run = 0; run < 50; run++) {
      restart(CameraEmulator.builder());
      assertEquals(60, imagesInTwoSeconds(pool("single"), pool("single"), 20), "run " + run);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"single", "cached", "scheduled", "fork-join", "common", "thread", "old"})
  void everyKindOfPoolIsWaitedFor(String kind) {
    assertEquals(60, imagesInTwoSeconds(pool(kind), pool(kind), 2));
  }

  @Test
  void workThatHopsBetweenPoolsAndTheMainThreadTakesNoTime() {
    Executor main = new Handler(Looper.getMainLooper())::post;
    List<Executor> stops = List.of(pool("single"), pool("old"), main, pool("fork-join"));
    long start = SystemClock.elapsedRealtimeNanos();
    var chain = CompletableFuture.<Void>completedFuture(null);
    for (int i = 0; i < 400; i++) {
      chain = chain.thenRunAsync(() -> {}, stops.get(i % stops.size()));
    }

    phone.advanceUntil(chain::isDone);

    assertEquals(start, SystemClock.elapsedRealtimeNanos());
  }

  /** It takes longer to initialise than a plain thread may compute. */
  private static final class SlowToLoad {
    static {
      ThreadMXBean threads = ManagementFactory.getThreadMXBean();
      long end = threads.getCurrentThreadCpuTime() + Duration.ofMillis(1500).toNanos();
      while (threads.getCurrentThreadCpuTime() < end) {
        Thread.onSpinWait();
      }
    }
  }

  @Test
  void aThreadThatIsLoadingAClassIsWaitedFor() {
    var loaded = CompletableFuture.supplyAsync(() -> new SlowToLoad(), pool("thread"));

    phone.advance(Duration.ZERO);

    assertTrue(loaded.isDone());
  }

  @Test
  void aWorkerIsWaitedForWhileAThreadThatIsNotWatchedHoldsItsLock() throws InterruptedException {
    var lock = new ReentrantLock();
    var held = new CountDownLatch(1);
    new Thread(
            () -> {
              lock.lock();
              try {
                held.countDown();
                work(300);
              } finally {
                lock.unlock();
              }
            })
        .start();
    held.await();
    restart(CameraEmulator.builder()); // That thread is older than this phone.
    var passed = CompletableFuture.runAsync(lock::lock, pool("single"));

    phone.advance(Duration.ZERO);

    assertTrue(passed.isDone());
  }

  @Test
  void aThreadThatWorksWheneverItIsWokenDoesNotHangTheTest() {
    var wakeUps = new AtomicReference<>(new Object());
    var thread =
        new Thread(
            () -> {
              while (!over) {
                LockSupport.park(this);
                wakeUps.set(new Object());
              }
            });
    thread.start();
    preview();

    assertEquals(30, framesInASecond(), 1);
    over = true;
    LockSupport.unpark(thread);
  }

  @Test
  void aWorkerMayWaitForTheCamera() {
    preview();
    var jpeg = new CompletableFuture<byte[]>();
    camera.takePicture(null, null, (data, source) -> jpeg.complete(data));
    var size = CompletableFuture.supplyAsync(() -> jpeg.join().length, pool("single"));

    phone.advanceUntil(size::isDone);

    assertLess(1000, size.join());
  }

  @Test
  void threadsThatNeverRestDoNotHangTheTest() throws IOException {
    try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      pool("single").execute(() -> assertThrows(IOException.class, server::accept));
      pool("thread").execute(this::spin);
      preview();

      assertEquals(30, framesInASecond(), 1);
    }
  }

  @Test
  @Tag("slow")
  void aWaitThatRunsOutNamesTheBusyThreadAndTheCure() {
    own(Executors.newSingleThreadExecutor(work -> new Thread(work, "analyser")))
        .execute(this::spin);

    String message =
        assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> false)).getMessage();

    assertContains("\"analyser\" stayed busy", message);
    assertContains("AppThreadsTest.spin(", message);
    assertContains("wait for that (Future.get, join) before advancing", message);
  }

  @Test
  void aWaitThatRunsOutPointsAtATimer() {
    var timer = own(Executors.newScheduledThreadPool(1, work -> new Thread(work, "retry")));
    Future<?> retry = timer.schedule(() -> {}, 1, TimeUnit.HOURS);

    String message =
        assertThrows(AssertionError.class, () -> phone.advanceUntil(retry::isDone)).getMessage();

    assertContains("\"retry\" is waiting for a timer", message);
    assertContains("keep the wall clock's time", message);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anInterruptEndsAnyAdvance(boolean realTime) {
    Duration year = Duration.ofDays(365);
    Thread test = Thread.currentThread();
    for (Runnable advance :
        List.<Runnable>of(
            () -> phone.advance(year),
            () -> phone.advanceFrames(Integer.MAX_VALUE),
            () -> phone.advanceUntil(() -> false, year))) {
      restart(realTime ? CameraEmulator.builder().realTime() : CameraEmulator.builder());
      preview();
      camera.setOneShotPreviewCallback((data, source) -> test.interrupt());

      assertContains("nterrupted", assertThrows(RuntimeException.class, advance::run).getMessage());
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void realTimeRunsCodeOnTheMainThread() {
    restart(CameraEmulator.builder().realTime());
    assertNull(Looper.myLooper());
    var looper = new AtomicReference<Looper>();

    phone.runOnMainThread(() -> looper.set(Looper.myLooper()));

    assertSame(Looper.getMainLooper(), looper.get());
    assertThrows(
        NumberFormatException.class, () -> phone.runOnMainThread(() -> Integer.parseInt("x")));
  }
}
