package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.media.Image;
import android.media.ImageReader;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Stories;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Cleaner;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs leave nothing behind. Each has a JVM of its own, in which memory can be weighed. */
@Tag("slow")
class EnduranceTest {
  private static final long SLACK_BYTES = 512 * 1024;

  @ParameterizedTest
  @ValueSource(strings = {"Camera", "camera2"})
  void memoryStaysFlatWhileThePreviewRuns(String api) throws Exception {
    assertNoGrowth(api, 24 * 60);
  }

  @Test
  void startingAndClosingLeavesNoThreadBufferOrMemory() throws Exception {
    assertNoGrowth("cycles", 10_000);
  }

  private static void assertNoGrowth(String kind, int amount) throws Exception {
    String printed =
        Stories.inNewJvm(
            Stories.thisJdk(),
            List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:MarkSweepAlwaysCompactCount=1"),
            Run.class,
            kind,
            amount);
    System.out.println(kind + " " + amount + ": bytes and threads gained: " + printed.strip());
    String[] gained = printed.strip().split(" ", -1);
    assertTrue(Long.parseLong(gained[0]) < SLACK_BYTES, gained[0] + " bytes were gained");
    assertEquals("0", gained[1], "threads gained");
  }

  /** Prints the bytes and the threads that it gained after warming up. */
  static final class Run {
    private static final int WARM_MINUTES = 5;
    private static final int WARM_CYCLES = 300;

    private static long frames;

    private Run() {}

    public static void main(String[] args) throws Exception {
      int amount = Integer.parseInt(args[1]);
      if (args[0].equals("cycles")) {
        cycle(WARM_CYCLES);
        printGain(() -> cycle(amount));
        return;
      }
      try (var phone = CameraEmulator.start()) {
        if (args[0].equals("Camera")) {
          startOldApi();
        } else {
          startCamera2(phone);
        }
        phone.advance(Duration.ofMinutes(WARM_MINUTES));
        frames = 0;
        printGain(() -> phone.advance(Duration.ofMinutes(amount)));
        assertEquals(amount * 60 * 30.0, (double) frames, 30);
      }
    }

    /** Faces on every frame, and the pixels of one frame a second. */
    private static void startOldApi() throws IOException {
      Camera camera = Stories.preview();
      camera.setFaceDetectionListener(
          (faces, source) -> {
            if (frames++ % 30 == 0) {
              camera.setOneShotPreviewCallback((data, from) -> assertEquals(38_016, data.length));
            }
          });
      camera.startFaceDetection();
    }

    private static void startCamera2(CameraEmulator phone) throws CameraAccessException {
      ImageReader reader = Stories.reader();
      reader.setOnImageAvailableListener(
          source -> {
            try (Image image = source.acquireNextImage()) {
              if (frames++ % 30 == 0) {
                assertEquals(3, image.getPlanes().length);
              }
            }
          },
          null);
      Stories.repeat(phone, reader, new CameraCaptureSession.CaptureCallback() {});
    }

    /** One in fifty runs in real time, and every other one leaves its camera for close to free. */
    private static void cycle(int times) throws Exception {
      List<String> profiles = DeviceProfiles.names();
      for (int i = 0; i < times; i++) {
        CameraEmulator.Builder builder =
            CameraEmulator.builder()
                .profile(DeviceProfiles.named(profiles.get(i / 2 % profiles.size())));
        CameraEmulator phone = (i % 50 == 0 ? builder.realTime() : builder).start();
        try (phone) {
          if (i % 2 == 0) {
            Stories.preview().setPreviewCallback((data, source) -> frames++);
          } else {
            ImageReader reader = Stories.reader();
            CameraDevice device = Stories.repeat(phone, reader, null);
            phone.advanceFrames(3);
            assertEquals(3, reader.acquireNextImage().getPlanes().length);
            device.close();
          }
          phone.advanceFrames(1);
        }
        PhoneTest.assertContains("Graphic buffers: 0 allocated", phone.dump());
      }
    }

    private interface Work {
      void run() throws Exception;
    }

    private static void printGain(Work work) throws Exception {
      long bytes = bytesInUse();
      int threads = Thread.activeCount();
      work.run();
      System.out.println((bytesInUse() - bytes) + " " + (Thread.activeCount() - threads));
    }

    /**
     * The heap, and the direct buffers. An unreachable one counts until another thread frees it.
     */
    private static long bytesInUse() throws InterruptedException {
      var done = new CountDownLatch(1);
      Cleaner.create().register(new Object(), done::countDown);
      System.gc();
      done.await();
      System.gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed()
          + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
              .mapToLong(BufferPoolMXBean::getMemoryUsed)
              .sum();
    }
  }
}
