package dev.pinhole.tests.time;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.Looper;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Faults;
import dev.pinhole.api.SystemServices;
import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.FrameError;
import dev.pinhole.fault.Output;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Stories;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * In real time, several threads and the callbacks themselves make random calls, release the camera
 * and set faults. The seed decides each thread's calls, and the machine decides how they
 * interleave.
 */
@Tag("slow")
class RacesTest {
  private static final int THREADS = 4;
  private static final int CALLS_EACH = 60;

  /** Only a deadlock takes this long. */
  private static final Duration DEADLOCK = Duration.ofSeconds(45);

  private static final Pattern REFUSALS =
      Pattern.compile(
          String.join(
              "|",
              "[\\w ]+ failed( \\(empty parameters\\))?",
              "Camera is being used after Camera.release\\(\\) was called",
              "Fail to connect to camera service",
              "Face detection is already running",
              "invalid face detection type=0",
              "CameraDevice was already closed",
              "Session has been closed.*",
              "Image is already closed",
              "maxImages \\(2\\) has already been acquired.*"));

  private interface Step {
    void run() throws Exception;
  }

  private final Queue<Throwable> surprises = new ConcurrentLinkedQueue<>();
  private final Queue<AutoCloseable> opened = new ConcurrentLinkedQueue<>();
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
          });
  private final Object callbackTurn = new Object();
  private CameraEmulator phone;
  private Random inCallbacks;
  private Handler background;
  private volatile boolean finished;
  private volatile Camera camera;
  private volatile CameraDevice device;
  private volatile CameraCaptureSession session;
  private ImageReader reader;

  static LongStream seeds() {
    return LongStream.range(0, Integer.getInteger("pinhole.seeds", 16));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingDeadlocksAndEveryBufferComesBack(long seed) throws Exception {
    List<String> profiles = DeviceProfiles.names();
    boolean camera2 = seed % 2 == 1;
    inCallbacks = new Random(~seed);
    phone =
        CameraEmulator.builder()
            .profile(DeviceProfiles.named(profiles.get((int) (seed / 2 % profiles.size()))))
            .realTime()
            .start();
    var looper = new HandlerThread("background");
    var imageLooper = new HandlerThread("images");
    try {
      looper.start();
      imageLooper.start();
      background = new Handler(looper.getLooper());
      reader = Stories.reader();
      reader.setOnImageAvailableListener(
          source -> attempt(this::readImages), new Handler(imageLooper.getLooper()));
      attempt(camera2 ? this::openCamera2 : this::openCamera);
      List<Future<?>> threads = new ArrayList<>();
      for (int i = 0; i < THREADS; i++) {
        var random = new Random(seed * THREADS + i);
        threads.add(pool.submit(() -> callAtRandom(random, camera2)));
      }
      threads.forEach(RacesTest::await);
      await(pool.submit(this::closeEverything));
      phone.advanceUntil(this::isAllClosed, DEADLOCK);
      PhoneTest.assertContains("Graphic buffers: 0 allocated", phone.dump());
      assertStillWorks();
    } finally {
      looper.quit();
      imageLooper.quit();
      await(pool.submit(phone::close));
      pool.shutdown();
    }
    if (!surprises.isEmpty()) {
      fail("Android would not throw this", surprises.peek());
    }
  }

  private static void await(Future<?> thread) {
    try {
      thread.get(DEADLOCK.toSeconds(), TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      fail(
          "Stuck: "
              + Arrays.toString(ManagementFactory.getThreadMXBean().dumpAllThreads(true, true)));
    } catch (ExecutionException | InterruptedException e) {
      fail(e);
    }
  }

  private void callAtRandom(Random random, boolean camera2) {
    for (int i = 0; i < CALLS_EACH; i++) {
      attempt(
          pick(
              random,
              random.nextInt(6) == 0 ? faults(random) : camera2 ? camera2Calls() : oldCalls()));
      phone.advance(Duration.ofMillis(random.nextInt(3) == 0 ? random.nextInt(40) : 0));
    }
  }

  private void inCallback(List<Step> steps) {
    synchronized (callbackTurn) {
      if (!finished && inCallbacks.nextInt(3) == 0) {
        attempt(pick(inCallbacks, steps));
      }
    }
  }

  private List<Step> faults(Random random) {
    Faults faults = phone.faults();
    Duration delay = Duration.ofMillis(random.nextInt(30));
    Call call = pick(random, List.of(Call.values()));
    Callback callback = pick(random, List.of(Callback.values()));
    FrameError error = pick(random, List.of(FrameError.values()));
    return List.of(
        () -> faults.fail(call),
        () -> faults.delay(call, delay),
        () -> faults.delay(callback, delay),
        () -> faults.evictBefore(callback),
        () -> faults.failNextFrame(error),
        () -> faults.killCameraService(delay),
        () -> faults.corrupt(Output.PREVIEW, Corruption.GREEN),
        faults::evict);
  }

  private List<Step> oldCalls() {
    Camera now = camera;
    if (now == null) {
      return List.of(this::openCamera);
    }
    Runnable again = () -> inCallback(oldCalls());
    return List.of(
        this::openCamera,
        now::release,
        now::startPreview,
        now::startPreview,
        now::startPreview,
        now::stopPreview,
        now::cancelAutoFocus,
        now::startFaceDetection,
        () -> now.setParameters(now.getParameters()),
        () -> now.setPreviewTexture(new SurfaceTexture(0)),
        () -> now.setFaceDetectionListener((faces, source) -> again.run()),
        () -> now.setPreviewCallback((data, source) -> again.run()),
        () -> now.setPreviewCallbackWithBuffer((data, source) -> again.run()),
        () -> now.addCallbackBuffer(new byte[38_016]),
        () -> now.autoFocus((sharp, source) -> again.run()),
        () -> now.takePicture(again::run, null, (data, source) -> again.run()));
  }

  private void openCamera() throws IOException {
    if (camera != null) {
      camera.release();
    }
    Camera fresh = Camera.open(0);
    opened.add(fresh::release);
    camera = fresh;
    fresh.setErrorCallback((error, source) -> inCallback(oldCalls()));
    Stories.startSmall(fresh);
  }

  private List<Step> camera2Calls() {
    CameraDevice open = device;
    CameraCaptureSession now = session;
    if (open == null || now == null) {
      return List.of(() -> {}, () -> {}, this::openCamera2);
    }
    var results =
        new CameraCaptureSession.CaptureCallback() {
          @Override
          public void onCaptureStarted(
              CameraCaptureSession source, CaptureRequest request, long timestamp, long frame) {
            inCallback(camera2Calls());
          }
        };
    return List.of(
        this::openCamera2,
        open::close,
        now::close,
        now::stopRepeating,
        now::abortCaptures,
        this::readImages,
        this::readImages,
        () -> configure(open),
        () -> now.capture(request(open), results, background),
        () -> now.captureBurst(List.of(request(open), request(open)), results, background),
        () -> now.setRepeatingRequest(request(open), results, background),
        () -> now.setRepeatingRequest(request(open), results, new Handler(Looper.getMainLooper())));
  }

  private void openCamera2() throws CameraAccessException {
    SystemServices.cameraManager()
        .openCamera(
            "0",
            new CameraDevice.StateCallback() {
              @Override
              public void onOpened(CameraDevice fresh) {
                opened.add(fresh);
                device = fresh;
                attempt(finished ? fresh::close : () -> configure(fresh));
              }

              @Override
              public void onDisconnected(CameraDevice lost) {
                lost.close();
              }

              @Override
              public void onError(CameraDevice lost, int error) {
                lost.close();
              }
            },
            background);
  }

  private void configure(CameraDevice open) throws CameraAccessException {
    open.createCaptureSession(
        List.of(reader.getSurface()),
        new CameraCaptureSession.StateCallback() {
          @Override
          public void onConfigured(CameraCaptureSession fresh) {
            session = fresh;
            attempt(() -> fresh.setRepeatingRequest(request(open), null, null));
          }

          @Override
          public void onConfigureFailed(CameraCaptureSession failed) {}
        },
        background);
  }

  private CaptureRequest request(CameraDevice open) throws CameraAccessException {
    CaptureRequest.Builder request = open.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(reader.getSurface());
    return request.build();
  }

  private void readImages() {
    while (true) {
      try (Image image = reader.acquireNextImage()) {
        if (image == null) {
          return;
        }
        assertEquals(3, image.getPlanes().length);
      }
    }
  }

  private void closeEverything() {
    synchronized (callbackTurn) {
      finished = true;
    }
    phone.faults().clear();
    // A device that is opened after this, or whose onOpened is late, closes itself.
    opened.forEach(each -> attempt(each::close));
    attempt(reader::close);
  }

  private boolean isAllClosed() {
    try {
      phone.assertNothingOpen();
      return true;
    } catch (AssertionError notYet) {
      return false;
    }
  }

  private void assertStillWorks() throws IOException {
    phone.advanceUntil(() -> Camera.getNumberOfCameras() > 0, DEADLOCK);
    var heard = new CameraRecorder();
    Camera last = Stories.preview();
    last.setPreviewCallback(heard);
    phone.advanceUntil(() -> heard.frameCount() > 0, DEADLOCK);
    last.release();
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** A call that loses a race is refused, but only in one of Android's ways. */
  private void attempt(Step step) {
    try {
      step.run();
    } catch (CameraAccessException refused) {
      // It is the usual way.
    } catch (Exception | AssertionError e) {
      if (!REFUSALS.matcher(String.valueOf(e.getMessage())).matches()) {
        surprises.add(e);
      }
    }
  }
}
