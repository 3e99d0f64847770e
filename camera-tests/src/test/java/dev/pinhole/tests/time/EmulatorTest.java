package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.os.ConditionVariable;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import android.os.SystemClock;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.PhoneTest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class EmulatorTest {
  private static final Handler STATIC_MAIN = new Handler(Looper.getMainLooper());

  private static int centreOfNextFrame(CameraEmulator phone, Camera camera) {
    var colour = new AtomicInteger(-1);
    assertDoesNotThrow(() -> camera.setPreviewTexture(new SurfaceTexture(0)));
    camera.setOneShotPreviewCallback(
        (data, source) -> colour.set(Frame.nv21(data, 640, 480).centre()));
    camera.startPreview();
    phone.advanceUntil(() -> colour.get() >= 0);
    return colour.get();
  }

  /** Runs on a thread that has inherited no emulator, as a long-lived pool's threads have not. */
  private static <T> T onStrangeThread(Callable<T> work) throws Exception {
    var task = new FutureTask<>(work);
    new Thread(null, task, "stranger", 0, false).start();
    return task.get();
  }

  @Test
  void withNoEmulatorTheMessageSaysHowToStartOne() {
    PhoneTest.assertContains(
        "CameraEmulator.start()",
        assertThrows(IllegalStateException.class, Camera::open).getMessage());
  }

  @Test
  void aStrangeThreadFindsTheOnlyEmulatorButNotOneOfSeveral() throws Exception {
    try (var first = CameraEmulator.start()) {
      assertEquals(2, onStrangeThread(Camera::getNumberOfCameras));
      try (var second = CameraEmulator.start()) {
        var thrown =
            assertThrows(
                ExecutionException.class, () -> onStrangeThread(Camera::getNumberOfCameras));
        PhoneTest.assertContains("Several camera emulators", thrown.getCause().getMessage());
      }
    }
  }

  @Test
  void twoPhonesOnOneThreadKeepTheirCamerasApart() {
    try (var red = CameraEmulator.builder().scene(Scene.solid(0xFF0000)).start()) {
      Camera first = Camera.open();
      try (var blue = CameraEmulator.builder().scene(Scene.solid(0x0000FF)).start()) {
        Camera second = Camera.open();
        Frame.assertColor(0xFF0000, centreOfNextFrame(red, first));
        Frame.assertColor(0x0000FF, centreOfNextFrame(blue, second));
      }
      first.release();
      Frame.assertColor(0xFF0000, centreOfNextFrame(red, Camera.open()));
    }
  }

  @Test
  void aStaticHandlerAndAThreadServeOneEmulatorAfterAnother() {
    var thread = new HandlerThread("singleton");
    thread.start();
    List<String> ran = new CopyOnWriteArrayList<>();
    for (Handler handler : List.of(STATIC_MAIN, new Handler(thread.getLooper()), STATIC_MAIN)) {
      try (var phone = CameraEmulator.start()) {
        long start = SystemClock.uptimeMillis();
        handler.postDelayed(
            () -> ran.add(Thread.currentThread().getName() + (SystemClock.uptimeMillis() - start)),
            60_000);
        handler.postDelayed(() -> ran.add("left over"), 60_001);
        phone.advance(Duration.ofMinutes(1));
      }
    }
    thread.quit();
    assertEquals(List.of("main60000", "singleton60000", "main60000"), ran);
  }

  @Test
  void handlersWorkWithNoEmulator() throws InterruptedException {
    var thread = new HandlerThread("plain");
    thread.start();
    BlockingQueue<Boolean> onMain = new LinkedBlockingQueue<>();
    Runnable report = () -> onMain.add(Looper.myLooper() == Looper.getMainLooper());
    STATIC_MAIN.postDelayed(report, 1);
    assertTrue(onMain.take());
    new Handler(thread.getLooper()).postDelayed(report, 1);
    assertFalse(onMain.take());
    thread.quitSafely();
    thread.join();
  }

  @Test
  void realTimeServesAnAppThatBlocks() throws Exception {
    try (var phone = CameraEmulator.builder().realTime().scene(Scene.qrCode("blocking")).start()) {
      assertNull(Looper.myLooper());
      Camera camera = Camera.open();
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.startPreview();
      var focused = new ConditionVariable();
      camera.autoFocus((sharp, source) -> focused.open());
      assertTrue(focused.block(60_000));
      var jpeg = new CompletableFuture<byte[]>();
      camera.takePicture(null, null, (data, source) -> jpeg.complete(data));
      assertEquals(Optional.of("blocking"), Frame.decode(jpeg.get(1, TimeUnit.MINUTES)).scan());
    }
  }

  @Test
  void aClosedEmulatorSaysSoAndItsCamerasAreLost() {
    var phone = CameraEmulator.start();
    Camera camera = Camera.open();
    phone.close();
    phone.close();
    assertThrows(IllegalStateException.class, () -> phone.advanceFrames(1));
    PhoneTest.assertContains(
        "emulator is closed", PhoneTest.assertFails("startPreview failed", camera::startPreview));
    camera.release();
  }

  @Test
  void badArgumentsAreRefusedAtTheCall() {
    try (var phone = CameraEmulator.start()) {
      assertThrows(IllegalArgumentException.class, () -> phone.rotate(45));
      assertThrows(IllegalArgumentException.class, () -> phone.advanceFrames(-1));
      assertThrows(IllegalArgumentException.class, () -> phone.advance(Duration.ofMillis(-1)));
      PhoneTest.assertContains(
          "Choose from: omap4",
          assertThrows(IllegalArgumentException.class, () -> DeviceProfiles.named("nexus"))
              .getMessage());
      PhoneTest.assertContains(
          "no camera is open",
          assertThrows(AssertionError.class, () -> phone.advanceUntil(() -> false)).getMessage());
    }
  }
}
