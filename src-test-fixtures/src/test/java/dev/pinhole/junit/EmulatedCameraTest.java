package dev.pinhole.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import dev.pinhole.CameraEmulator;
import dev.pinhole.scene.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

class EmulatedCameraTest {
  private static final int THREADS = 4;

  private static TestExecutionSummary runInParallel(Class<?> tests) {
    String prefix = "junit.jupiter.execution.parallel.";
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(tests))
                .configurationParameters(
                    Map.of(
                        prefix + "enabled",
                        "true",
                        prefix + "mode.default",
                        "concurrent",
                        prefix + "config.strategy",
                        "fixed",
                        prefix + "config.fixed.parallelism",
                        "" + (THREADS + 2)))
                .build(),
            listener);
    return listener.getSummary();
  }

  /** Run only by the test below, as is every static class here. */
  @EmulatedCamera(checkLeaks = false)
  static class Overlapping {
    private static final Handler MAIN = new Handler(Looper.getMainLooper());
    private static final CountDownLatch ALL_RUNNING = new CountDownLatch(THREADS);

    private Camera camera;

    @BeforeEach
    void open() {
      camera = Camera.open();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 60, 110, 160})
    void seesItsOwnScene(int grey, CameraEmulator phone) throws Exception {
      ALL_RUNNING.countDown();
      assertTrue(ALL_RUNNING.await(1, TimeUnit.MINUTES));
      List<Integer> seen = new ArrayList<>();
      phone.show(Scene.solid(grey * 0x010101));
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.setPreviewCallback((data, source) -> MAIN.post(() -> seen.add(data[0] & 255)));
      camera.startPreview();
      phone.advanceFrames(20);
      assertEquals(Collections.nCopies(20, grey), seen);
    }
  }

  static class ThrowsOnAnotherThread {
    @Test
    @EmulatedCamera(checkLeaks = false)
    void endsWithoutAdvancing() {
      var thread = new HandlerThread("worker");
      thread.start();
      new Handler(thread.getLooper()).post(() -> Integer.parseInt("boom"));
      thread.quitSafely();
    }
  }

  @Test
  void parallelTestsEachHaveAPhoneOfTheirOwn() {
    TestExecutionSummary summary = runInParallel(Overlapping.class);
    assertEquals(
        List.of(),
        summary.getFailures().stream().map(TestExecutionSummary.Failure::getException).toList());
    assertEquals(THREADS, summary.getTestsSucceededCount());
    assertThrows(IllegalStateException.class, Camera::open, "all were closed");
  }

  @Test
  void aCallbacksExceptionFailsTheTestEvenIfItNeverAdvances() {
    assertInstanceOf(
        NumberFormatException.class,
        runInParallel(ThrowsOnAnotherThread.class).getFailures().get(0).getException());
  }

  @Nested
  @EmulatedCamera(realTime = true)
  class InRealTime {
    @Test
    void theClassesAnnotationApplies() {
      assertNull(Looper.myLooper());
    }

    @Test
    @EmulatedCamera(checkLeaks = false)
    void aMethodsAnnotationWins() {
      assertSame(Looper.getMainLooper(), Looper.myLooper());
    }
  }
}
