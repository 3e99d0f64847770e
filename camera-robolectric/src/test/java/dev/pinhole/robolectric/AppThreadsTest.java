package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.After;
import org.junit.Test;
import org.junit.experimental.categories.Category;

@SuppressWarnings("deprecation")
@Category(Slow.class)
public class AppThreadsTest extends RuleTest {
  private static final int RUNS = 50;

  /** The second test to run finds its thread already there. */
  private static final ExecutorService OPENER = Executors.newSingleThreadExecutor();

  private final ExecutorService analyser = Executors.newSingleThreadExecutor();
  private final AtomicInteger analysed = new AtomicInteger();

  @After
  public void stop() {
    analyser.shutdownNow();
  }

  private static void work() {
    // The sandbox gives System.nanoTime() Robolectric's clock.
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long end = threads.getCurrentThreadCpuTime() + Duration.ofMillis(20).toNanos();
    while (threads.getCurrentThreadCpuTime() < end) {
      Thread.onSpinWait();
    }
  }

  /** A frame comes only if the last one's buffer has been given back. */
  private void openAndAnalyse() {
    work();
    Camera camera = preview();
    camera.setPreviewCallbackWithBuffer(
        (data, source) ->
            analyser.execute(
                () -> {
                  work();
                  analysed.incrementAndGet();
                  camera.addCallbackBuffer(data);
                }));
    Camera.Size size = camera.getParameters().getPreviewSize();
    camera.addCallbackBuffer(new byte[size.width * size.height * 3 / 2]);
  }

  private void assertSixtyFramesInTwoSeconds(Consumer<Duration> passTime) {
    for (int run = 0; run < RUNS; run++) {
      phone.restart(CameraEmulator.builder());
      analysed.set(0);
      OPENER.execute(this::openAndAnalyse);
      passTime.accept(Duration.ofMillis(250));
      int before = analysed.get();
      passTime.accept(Duration.ofSeconds(2));

      assertTrue(before > 0);
      assertEquals("run " + run, 60, analysed.get() - before);
    }
  }

  @Test
  public void advancingWaitsForPools() {
    assertSixtyFramesInTwoSeconds(phone::advance);
  }

  @Test
  public void idlingWaitsForPools() {
    assertSixtyFramesInTwoSeconds(RuleTest::idleFor);
  }

  @Test
  public void anInterruptEndsAnAdvance() {
    Thread test = Thread.currentThread();
    preview().setOneShotPreviewCallback((data, source) -> test.interrupt());

    Exception ended = assertThrows(RuntimeException.class, () -> phone.advance(Duration.ofDays(9)));

    assertTrue(Thread.interrupted());
    assertContains("nterrupted", ended.getMessage());
  }
}
