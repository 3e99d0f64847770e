package dev.pinhole.tests.camera1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.media.MediaRecorder;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Importance;
import dev.pinhole.OtherApp;
import dev.pinhole.tests.support.PhoneTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Throws random calls at the camera, from the test and from inside callbacks. */
@net.jqwik.api.Tag("slow")
class RandomCallsTest {
  private static final Set<String> ANDROID_MESSAGES =
      Set.of(
          "Camera is being used after Camera.release() was called",
          "Fail to connect to camera service",
          "setPreviewTexture failed",
          "SurfaceTexture already released in setPreviewTexture",
          "startPreview failed",
          "autoFocus failed",
          "cancelAutoFocus failed",
          "takePicture failed",
          "setParameters failed",
          "getParameters failed (empty parameters)",
          "lock failed",
          "unlock failed",
          "reconnect failed",
          "invalid zoom value=N",
          "start smooth zoom failed",
          "stop smooth zoom failed",
          "set display orientation failed",
          "invalid face detection type=N",
          "start face detection failed",
          "stop face detection failed",
          "Face detection is already running",
          "enable focus move callback failed",
          "start failed.",
          "stop failed.",
          "start object tracking failed",
          "stop object tracking failed",
          "select object failed",
          "set object tracking filter failed");

  private static final List<String> SETTINGS =
      List.of(
          "preview-size=176x144",
          "preview-size=320x240",
          "preview-size=1x1",
          "preview-format=yuv420p",
          "preview-format=yuv420sp",
          "picture-size=176x144",
          "picture-size=320x240",
          "focus-mode=auto",
          "focus-mode=continuous-picture",
          "focus-mode=continuous-video",
          "focus-mode=infinity",
          "zoom=7",
          "flash-mode=torch",
          "scene-mode=night",
          "scene-mode=auto",
          "preview-frame-rate=15",
          "burst-capture=6",
          "burst-capture=1",
          "temporal-bracketing=true",
          "temporal-bracketing=false",
          "measurement=true",
          "measurement=false",
          "reprocess=true",
          "reprocess=false",
          "mode=video-mode",
          "mode=high-quality",
          "num-snaps-per-shutter=3",
          "long-shot=on",
          "long-shot=off");

  private interface Call {
    void run() throws IOException;
  }

  private CameraEmulator phone;
  private Random random;
  private Path video;
  private Camera camera;
  private SurfaceTexture texture;
  private MediaRecorder recorder;
  private int budget;

  @Provide
  Arbitrary<String> profiles() {
    return Arbitraries.of(DeviceProfiles.names());
  }

  @Property(seed = "20261220", tries = 300)
  void nothingHangsLeaksOrThrowsWhatAndroidWouldNot(
      @ForAll("profiles") String profile, @ForAll long seed) throws IOException {
    random = new Random(seed);
    video = Files.createTempFile("pinhole", ".mp4");
    recorder = null;
    try (var started = CameraEmulator.builder().profile(DeviceProfiles.named(profile)).start()) {
      phone = started;
      reopen();
      for (budget = 120; budget > 0; ) {
        callAtRandom();
        phone.advance(Duration.ofMillis(random.nextBoolean() ? 0 : random.nextInt(90)));
      }
      phone.advance(Duration.ofSeconds(1));
      assertFalse(
          phone.trace().toString().contains("performCleanupAfterError"), "no OMX rule was broken");
      assertStillWorks();
      camera.release();
      PhoneTest.assertContains("Graphic buffers: 0 allocated", phone.dump());
    } finally {
      Files.delete(video);
    }
  }

  /** A camera that lost buffers along the way would now give fewer frames, or none. */
  private void assertStillWorks() throws IOException {
    dropRecorder();
    try {
      camera.reconnect();
    } catch (IOException | RuntimeException lostOrReleased) {
      reopen();
    }
    camera.stopPreview();
    Camera.Parameters plain = camera.getParameters();
    plain.remove("measurement");
    camera.setParameters(plain);
    camera.setPreviewTexture(new SurfaceTexture(0));
    var frames = new AtomicInteger();
    camera.setPreviewCallback((data, source) -> frames.incrementAndGet());
    camera.startPreview();
    phone.advance(Duration.ZERO);
    frames.set(0);
    phone.advanceFrames(10);
    assertEquals(10, frames.get());
  }

  private void reopen() throws IOException {
    if (camera != null) {
      camera.release();
    }
    camera = Camera.open(random.nextInt(Camera.getNumberOfCameras()));
    camera.setErrorCallback(
        (error, source) -> {
          assertEquals(Camera.CAMERA_ERROR_EVICTED, error);
          maybeCall();
        });
    camera.setZoomChangeListener((index, stopped, source) -> maybeCall());
    camera.setFaceDetectionListener((faces, source) -> maybeCall());
    Camera.Parameters small = camera.getParameters();
    small.setPreviewSize(320, 240);
    small.setPictureSize(320, 240);
    camera.setParameters(small);
    newTexture();
    camera.startPreview();
  }

  private void newTexture() throws IOException {
    texture = new SurfaceTexture(0);
    camera.setPreviewTexture(texture);
  }

  private void startRecorder() throws IOException {
    dropRecorder();
    camera.unlock();
    recorder = new MediaRecorder();
    recorder.setCamera(camera);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
    recorder.setVideoSize(176, 144);
    recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
    recorder.setCaptureRate(2);
    recorder.setOutputFile(video.toFile());
    recorder.prepare();
    recorder.start();
  }

  private void dropRecorder() {
    if (recorder != null) {
      recorder.release();
    }
  }

  private void changeSetting() {
    String pair = SETTINGS.get(random.nextInt(SETTINGS.size()));
    Camera.Parameters parameters = camera.getParameters();
    parameters.set(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    camera.setParameters(parameters);
  }

  private void maybeCall() {
    if (random.nextInt(3) == 0) {
      callAtRandom();
    }
  }

  private List<Call> usualCalls() {
    Camera.PictureCallback picture = (data, source) -> maybeCall();
    Camera.PreviewCallback frame = (data, source) -> maybeCall();
    return List.of(
        camera::startPreview,
        camera::startPreview,
        camera::startPreview,
        camera::stopPreview,
        camera::cancelAutoFocus,
        camera::startFaceDetection,
        camera::stopFaceDetection,
        camera::stopSmoothZoom,
        camera::reconnect,
        this::changeSetting,
        this::changeSetting,
        this::changeSetting,
        this::startRecorder,
        this::dropRecorder,
        () -> camera.takePicture(this::maybeCall, picture, picture, picture),
        () -> camera.takePicture(null, null, null),
        () -> camera.autoFocus((sharp, source) -> maybeCall()),
        () -> camera.setAutoFocusMoveCallback((moving, source) -> maybeCall()),
        () -> camera.startSmoothZoom(random.nextInt(8) - 1),
        () -> camera.setPreviewCallback(random.nextBoolean() ? frame : null),
        () -> camera.setOneShotPreviewCallback(frame),
        () -> camera.setPreviewCallbackWithBuffer(frame),
        () -> camera.addCallbackBuffer(new byte[random.nextInt(200_000)]),
        () -> camera.addRawImageCallbackBuffer(new byte[200_000]),
        camera::startObjectTracking,
        camera::stopObjectTracking,
        () -> camera.selectObject(0, 300),
        () ->
            camera.setObjectTrackingLowPassFilterPrameters((result, source) -> maybeCall(), 1, 40),
        () -> phone.rotate(90 * random.nextInt(4)));
  }

  private List<Call> rareCalls() {
    return List.of(
        this::reopen,
        this::reopen,
        this::newTexture,
        this::newTexture,
        camera::release,
        camera::unlock,
        camera::lock,
        texture::release,
        () -> camera.setPreviewTexture(null),
        () -> camera.setPreviewTexture(texture),
        () -> camera.setDisplayOrientation(45 * random.nextInt(8)),
        () -> {
          try (OtherApp other = phone.startOtherApp(Importance.SYSTEM)) {
            other.openCamera(0);
          }
        });
  }

  private void callAtRandom() {
    if (budget-- <= 0) {
      return;
    }
    List<Call> calls = random.nextInt(8) == 0 ? rareCalls() : usualCalls();
    try {
      calls.get(random.nextInt(calls.size())).run();
    } catch (IOException | RuntimeException e) {
      if (!ANDROID_MESSAGES.contains(String.valueOf(e.getMessage()).replaceAll("-?\\d+", "N"))) {
        throw new AssertionError("Android would not throw this", e);
      }
    }
  }
}
