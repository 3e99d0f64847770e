package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.hardware.Camera;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.SystemClock;
import dev.pinhole.CameraEmulator;
import dev.pinhole.fault.Call;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.Test;
import org.robolectric.shadows.ShadowLooper;

@SuppressWarnings("deprecation")
public class ClockTest extends RuleTest {
  @Test
  public void idlingTheLooperMovesTheCamera() {
    preview();
    idleFor(SECOND);
    int before = frames.size();
    idleFor(SECOND);
    assertEquals(30, frames.size() - before);
  }

  @Test
  public void idlingWaitsForABackgroundThreadThatIsOpeningTheCamera() {
    background().post(this::preview);
    idleFor(SECOND);
    assertEquals(29, frames.size(), 1);
  }

  @Test
  public void advancingThePhoneRunsEachLoopersMessagesOnTime() {
    preview();
    long start = SystemClock.uptimeMillis();
    List<Long> times = new CopyOnWriteArrayList<>();
    Runnable note = () -> times.add(SystemClock.uptimeMillis() - start);
    new Handler(Looper.getMainLooper()).postDelayed(note, 250);
    background().postDelayed(note, 410);

    phone.advance(SECOND);

    assertEquals(List.of(250L, 410L), times);
    assertEquals(start + 1000, SystemClock.uptimeMillis());
  }

  @Test
  public void framesBearRobolectricsTime() {
    preview();
    phone.advanceFrames(5);
    texture.updateTexImage();
    assertEquals(SystemClock.elapsedRealtimeNanos(), texture.getTimestamp());
  }

  @Test
  public void theCameraRunsOnWhileTheAppSleeps() {
    Camera camera = preview();
    List<byte[]> photos = new ArrayList<>();
    camera.takePicture(null, null, (jpeg, source) -> photos.add(jpeg));
    SystemClock.sleep(2000);
    camera.startPreview();
    assertEquals(0, photos.size());
    idleFor(Duration.ZERO);
    assertEquals(1, photos.size());
  }

  @Test
  public void aBlockingCallMovesRobolectricsClock() {
    long start = SystemClock.uptimeMillis();
    phone.faults().delay(Call.OPEN, SECOND);
    Camera.open();
    assertEquals(1000, (double) (SystemClock.uptimeMillis() - start), 5);
  }

  @Test
  public void anIdleCameraLeavesTheLooperEmpty() {
    Camera camera = preview();
    idleFor(SECOND);
    camera.release();
    ShadowLooper.shadowMainLooper().runUntilEmpty();
    assertEquals(Duration.ZERO, ShadowLooper.shadowMainLooper().getNextScheduledTaskTime());
  }

  @Test
  public void aBackgroundThreadMayWaitForTheMainOne() {
    var answer = new CompletableFuture<String>();
    var heard = new AtomicReference<String>();
    background()
        .post(
            () -> {
              new Handler(Looper.getMainLooper()).post(() -> answer.complete("main"));
              heard.set(answer.join());
            });
    phone.advanceUntil(() -> heard.get() != null);
    assertEquals("main", heard.get());
  }

  @Test
  public void aLooperThatIsSlowToStartIsWaitedFor() {
    var thread =
        new HandlerThread("slow starter") {
          @Override
          public void run() {
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            while (threads.getCurrentThreadCpuTime() < Duration.ofMillis(200).toNanos()) {
              Thread.onSpinWait();
            }
            super.run();
          }
        };
    var looper =
        CompletableFuture.supplyAsync(
            () -> {
              thread.start();
              return thread.getLooper();
            });

    phone.advance(Duration.ZERO);

    assertTrue(looper.isDone());
    thread.quit();
  }

  @Test
  public void whatABackgroundCallbackThrowsFailsTheTest() {
    var thrown = new IllegalStateException("from a callback");
    Handler handler = background();
    handler.getLooper().getThread().setUncaughtExceptionHandler((thread, e) -> {});
    handler.post(
        () ->
            preview()
                .setPreviewCallback(
                    (data, source) -> {
                      throw thrown;
                    }));
    assertSame(thrown, assertThrows(IllegalStateException.class, () -> phone.advance(SECOND)));
  }

  @Test
  public void aTimeoutSaysWhatTheStackIsWaitingFor() {
    Camera.open().startPreview();
    assertContains(
        "camera 0 has no preview target",
        assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> false)).getMessage());
  }

  @Test
  public void inRealTimeTheTestMayBlock() throws InterruptedException {
    phone.restart(CameraEmulator.builder().realTime());
    var arrived = new CountDownLatch(3);
    Handler handler = background();
    handler.post(() -> preview().setPreviewCallback((data, source) -> arrived.countDown()));
    assertTrue(arrived.await(60, TimeUnit.SECONDS));

    var onMain = new AtomicBoolean();
    new Handler(Looper.getMainLooper()).postDelayed(() -> onMain.set(true), 20);
    phone.advanceUntil(onMain::get, Duration.ofMinutes(1));
  }

  @Test
  public void aMessageThatPostsItselfForEverStopsNeitherTheCameraNorALimit() {
    var main = new Handler(Looper.getMainLooper());
    main.post(
        new Runnable() {
          @Override
          public void run() {
            main.post(this);
          }
        });
    preview();

    assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> false, SECOND));
    assertEquals(29, frames.size(), 3);
  }
}
