package dev.pinhole.tests.camera2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraConstrainedHighSpeedCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.media.ImageReader;
import android.media.MediaRecorder;
import android.os.SystemClock;
import android.util.Range;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.Viewfinder;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.FrameError;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureSessionTest extends Camera2Test {
  private static final String CLOSED = "Session has been closed; further changes are illegal.";

  @TempDir Path folder;

  @Test
  void oneFrameFromOpenToClose() throws Exception {
    openDevice("0");
    device.createCaptureSession(List.of(display), sessionEvents, null);
    settle();
    CaptureRequest.Builder builder = request(display);
    builder.setTag("mine");
    TotalCaptureResult result = capture(builder);
    phone.advance(SECOND);
    session.close();
    session.close();
    device.close();
    device.close();
    settle();
    assertEquals(
        List.of(
            "opened",
            "configured",
            "ready",
            "active",
            "queue empty",
            "ready",
            "session closed",
            "device closed"),
        heard);
    assertEquals(List.of("started 0", "partial 0", "completed 0", "sequence 0 ended at 0"), frames);
    assertEquals("mine", result.getRequest().getTag());
    assertEquals(frameEvents.shutters.get(0L), result.get(CaptureResult.SENSOR_TIMESTAMP));
    assertEquals(
        result.get(CaptureResult.SENSOR_TIMESTAMP), Screenshot.of(display).timestampNanos());
    assertNotNull(result.getPartialResults().get(0).get(CaptureResult.CONTROL_AF_STATE));
    assertNull(result.getPartialResults().get(0).get(CaptureResult.SENSOR_TIMESTAMP));
  }

  @Test
  void aRepeatingRequestRunsAtThirtyFramesASecondAndABurstIsNotSplit() throws Exception {
    configure(display);
    repeat(request(display));
    phone.advance(SECOND);
    results.clear();
    CaptureRequest one = request(display).build();
    assertEquals(1, session.captureBurst(List.of(one, one, one), frameEvents, null));
    phone.advance(SECOND);
    assertEquals(30, results.size());
    assertEquals(
        "000111000",
        results.stream()
            .map(result -> "" + result.getSequenceId())
            .collect(Collectors.joining())
            .replaceAll("0{3,}", "000"));
    session.stopRepeating();
    phone.advance(SECOND);
    assertEquals(
        "sequence 0 ended at " + results.get(results.size() - 1).getFrameNumber(),
        frames.get(frames.size() - 1));
  }

  @Test
  void steppedTimeWaitsForCallbacksOnAThreadPool() throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    try {
      configure(display);
      session.prepare(display);
      session.captureBurstRequests(
          Collections.nCopies(3, request(display).build()), pool, frameEvents);
      phone.advance(SECOND);
      assertEquals("sequence 0 ended at 2", frames.get(frames.size() - 1));
      assertEquals("prepared", heard.get(0));
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aRepeatingRequestThatNeverRanIsAborted() throws Exception {
    configure(display);
    repeat(request(display));
    session.stopRepeating();
    phone.advance(SECOND);
    assertEquals(List.of("sequence 0 aborted"), frames);
    assertEquals(List.of("active", "ready"), heard);
  }

  @Test
  void abortingFlushesAndLeavesTheSessionUsable() throws Exception {
    configure(display);
    session.captureBurst(Collections.nCopies(10, request(display).build()), frameEvents, null);
    phone.advanceFrames(1);
    session.abortCaptures();
    phone.advance(SECOND);
    assertTrue(
        frames.containsAll(List.of("failed 9 reason 1 image false", "sequence 0 ended at 9")),
        frames::toString);
    assertEquals("ready", heard.get(heard.size() - 1));
    heard.clear();
    session.abortCaptures();
    settle();
    assertEquals(List.of("ready"), heard);
    assertEquals(10, capture(request(display)).getFrameNumber());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "REQUEST|false|sequence 0 ended at 0, failed 0 reason 0 image false",
        "RESULT|true|sequence 0 ended at 0, failed 0 reason 0 image true",
        "BUFFER|false|lost 0, completed 0, sequence 0 ended at 0"
      })
  void aFrameFailsOnDemand(FrameError error, boolean imageComes, String expected) throws Exception {
    ImageReader reader = yuvReader(2);
    configure(reader.getSurface());
    phone.faults().failNextFrame(error);
    submit(request(reader.getSurface()));
    phone.advance(SECOND);
    frames.removeIf(event -> event.matches("started.*|partial.*"));
    assertEquals(expected, String.join(", ", frames));
    assertEquals(imageComes, reader.acquireNextImage() != null);
    assertEquals(1, capture(request(reader.getSurface())).getFrameNumber());
  }

  @Test
  void aDeviceErrorIsFinal() throws Exception {
    configure(display);
    repeat(request(display));
    phone.faults().failNextFrame(FrameError.DEVICE);
    phone.advance(SECOND);
    assertEquals(List.of("active", "error 4"), heard);
    assertRefused(CameraAccessException.class, "serious error", () -> request(display));
    device.close();
    openDevice("0");
    configure(display);
    assertEquals(0, capture(request(display)).getFrameNumber());
  }

  @Test
  void aNewSessionClosesTheOldAfterItsLastFrame() throws Exception {
    configure(display);
    CameraCaptureSession old = session;
    repeat(request(display));
    phone.advanceFrames(3);
    heard.clear();
    device.createCaptureSession(
        new SessionConfiguration(
            SessionConfiguration.SESSION_REGULAR,
            List.of(new OutputConfiguration(display)),
            Runnable::run,
            sessionEvents));
    settle();
    assertEquals(Set.of("session closed", "configured", "ready"), Set.copyOf(heard));
    assertContains("sequence 0 ended", frames.get(frames.size() - 1));
    assertRefused(IllegalStateException.class, CLOSED, old::stopRepeating);
    assertEquals(1, capture(request(display)).getSequenceId());
  }

  @Test
  void closingTheDeviceDropsCallbacksAndDoesNotCloseTheSession() throws Exception {
    configure(display);
    repeat(request(display));
    phone.advanceFrames(3);
    CaptureRequest.Builder builder = request(display);
    heard.clear();
    frames.clear();
    device.close();
    phone.advance(SECOND);
    assertEquals(List.of("device closed"), heard);
    assertEquals(List.of(), frames);
    assertRefused(
        IllegalStateException.class, "CameraDevice was already closed", () -> submit(builder));
    session.close();
    settle();
    assertEquals(List.of("device closed", "session closed"), heard);
  }

  @Test
  void aClosedSessionGivesItsSurfacesUp() throws Exception {
    configure(display);
    repeat(request(display));
    phone.advanceFrames(3);
    session.close();
    phone.advance(SECOND);
    assertContains("Graphic buffers: 0 allocated", phone.dump());
  }

  @Test
  void tooManyOutputsFailAndCloseThePreviousSession() throws Exception {
    configure(display);
    List<Surface> five = Stream.generate(() -> display(640, 480)).limit(5).toList();
    device.createCaptureSession(five, sessionEvents, null);
    phone.advance(SECOND);
    assertEquals(List.of("configure failed", "session closed"), heard);
  }

  @Test
  void misuseGivesAndroidsMessages() throws Exception {
    configure(display);
    CaptureRequest good = request(display).build();
    Class<IllegalArgumentException> bad = IllegalArgumentException.class;
    assertRefused(bad, "request must not be null", () -> session.capture(null, null, null));
    assertRefused(
        bad,
        "Requests must have at least one element",
        () -> session.captureBurst(List.of(), null, null));
    assertRefused(
        bad, "requests must not be null", () -> session.setRepeatingBurst(null, null, null));
    assertRefused(
        bad,
        "executor must not be null",
        () -> session.captureSingleRequest(good, null, frameEvents));
    assertRefused(
        bad,
        "callback must not be null",
        () -> session.captureSingleRequest(good, Runnable::run, null));
    assertRefused(
        bad, "Each request must have at least one Surface target", () -> submit(request()));
    assertRefused(
        bad,
        "CaptureRequest contains unconfigured Input/Output Surface!",
        () -> submit(request(display(4, 3))));
    assertRefused(bad, "Surface is not part of this session", () -> session.prepare(display(4, 3)));
    assertRefused(
        bad,
        "is invalid or not supported",
        () -> device.createCaptureRequest(CameraDevice.TEMPLATE_ZERO_SHUTTER_LAG));
    Surface released = display(4, 3);
    released.release();
    assertRefused(bad, "Surface was abandoned", () -> configure(released));
    CaptureRequest.Builder again = device.createReprocessCaptureRequest(capture(request(display)));
    assertRefused(
        bad, "this capture session cannot handle reprocess requests", () -> submit(again));
    assertRefused(bad, "repeating reprocess requests are not supported", () -> repeat(again));
    CompletableFuture.runAsync(
            () ->
                assertRefused(
                    bad,
                    "No handler given, and current thread has no looper!",
                    () -> session.capture(good, frameEvents, null)),
            work -> new Thread(work).start())
        .join();
  }

  @Test
  void aDestroyedSurfaceEndsTheRepeatingRequest() throws Exception {
    Viewfinder view = new Viewfinder(650, 470).show();
    configure(view.getSurface());
    repeat(request(view.getSurface()));
    phone.advanceFrames(5);
    assertEquals(
        "480x640", Frame.of(Screenshot.of(view)).size(), "the nearest listed size, turned upright");
    view.hide();
    phone.advance(SECOND);
    assertTrue(
        frames.stream().anyMatch(event -> event.startsWith("sequence 0 ended")), frames::toString);
    assertEquals("ready", heard.get(heard.size() - 1));
  }

  @Test
  void deferredAndSharedSurfacesJoinARunningSession() throws Exception {
    ImageReader reader = yuvReader(2);
    var late = new OutputConfiguration(new Size(640, 480), SurfaceTexture.class);
    late.enableSurfaceSharing();
    openDevice("0");
    device.createCaptureSessionByOutputConfigurations(
        List.of(late, new OutputConfiguration(reader.getSurface())), sessionEvents, null);
    settle();
    capture(request(reader.getSurface()));
    late.addSurface(display);
    session.finalizeOutputConfigurations(List.of(late));
    repeat(request(display));
    Surface second = display(640, 480);
    late.addSurface(second);
    session.updateOutputConfiguration(late);
    long time = capture(request(display, second)).get(CaptureResult.SENSOR_TIMESTAMP);
    assertEquals(time, Screenshot.of(second).timestampNanos());
    late.removeSurface(second);
    session.updateOutputConfiguration(late);
    assertThrows(IllegalArgumentException.class, () -> submit(request(second)));
  }

  @ParameterizedTest
  @CsvSource({"0,0,top left", "1,0,top right", "1,1,top left", "0,2,top right", "0,3,bottom left"})
  void aDisplayIsUprightAndMirroredAsAsked(String id, int mirrorMode, String corner)
      throws Exception {
    phone.show(CORNERS);
    openDevice(id);
    var output = new OutputConfiguration(display);
    output.setMirrorMode(mirrorMode);
    device.createCaptureSessionByOutputConfigurations(List.of(output), sessionEvents, null);
    settle();
    capture(request(display));
    assertEquals(corner, cornerOf(RED, screen()));
  }

  private MediaRecorder surfaceRecorder(int rate) throws IOException {
    var recorder = new MediaRecorder();
    recorder.setVideoSource(MediaRecorder.VideoSource.SURFACE);
    recorder.setOutputFormat(MediaRecorder.OutputFormat.MPEG_4);
    recorder.setVideoEncoder(MediaRecorder.VideoEncoder.H264);
    recorder.setVideoSize(320, 240);
    recorder.setVideoFrameRate(rate);
    recorder.setOutputFile(folder.resolve("video.mp4").toString());
    recorder.prepare();
    return recorder;
  }

  private int recordedFrames() throws Exception {
    return Tools.run(
                "ffmpeg",
                "-v",
                "error",
                "-i",
                folder.resolve("video.mp4"),
                "-vsync",
                "0",
                "-f",
                "rawvideo",
                "-pix_fmt",
                "gray",
                "-")
            .length
        / (320 * 240);
  }

  @Test
  void aRecordersSurfaceIsATarget() throws Exception {
    MediaRecorder recorder = surfaceRecorder(30);
    Surface input = recorder.getSurface();
    configure(display, input);
    repeat(request(display, input));
    recorder.start();
    phone.advance(SECOND);
    recorder.stop();
    assertEquals(30, recordedFrames(), 1);
  }

  @Test
  void aHighSpeedSessionRunsInBatchesOfFour() throws Exception {
    MediaRecorder recorder = surfaceRecorder(120);
    Surface input = recorder.getSurface();
    Surface small = display(320, 240);
    openDevice("0");
    device.createConstrainedHighSpeedCaptureSession(List.of(small, input), sessionEvents, null);
    settle();
    var fast = (CameraConstrainedHighSpeedCaptureSession) session;
    CaptureRequest.Builder builder = request(small, input);
    assertThrows(
        IllegalArgumentException.class, () -> fast.createHighSpeedRequestList(builder.build()));
    assertThrows(UnsupportedOperationException.class, () -> repeat(builder));
    builder.set(CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE, new Range<>(120, 120));
    fast.setRepeatingBurst(fast.createHighSpeedRequestList(builder.build()), frameEvents, null);
    recorder.start();
    phone.advance(Duration.ofMillis(500));
    fast.stopRepeating();
    phone.advance(SECOND);
    recorder.stop();
    for (int i = 1; i < results.size(); i++) {
      assertEquals(i, results.get(i).getFrameNumber());
      assertEquals(
          1e9 / 120,
          (double)
              (results.get(i).get(CaptureResult.SENSOR_TIMESTAMP)
                  - results.get(i - 1).get(CaptureResult.SENSOR_TIMESTAMP)),
          1e3);
    }
    assertEquals(66, results.size(), 8);
    assertEquals(0, results.size() % 4);
    assertEquals(results.size(), recordedFrames());
    assertContains("sequence 0 ended", frames.get(frames.size() - 1));
  }

  @Test
  void losingTheCameraEndsACallThatWaitsForItsFrames() throws CameraAccessException {
    configure(display);
    submit(request(display));
    phone.faults().evictBefore(Callback.CAPTURE_STARTED);
    long before = SystemClock.uptimeMillis();

    var lost =
        assertThrows(
            CameraAccessException.class,
            () -> device.createCaptureSession(List.of(display), sessionEvents, null));

    assertEquals(CameraAccessException.CAMERA_DISCONNECTED, lost.getReason());
    assertTrue(SystemClock.uptimeMillis() - before < 200);
  }

  @Test
  void aSurfaceCannotBePreparedOnceItHasBeenATarget() throws Exception {
    Surface unused = display(640, 480);
    configure(display, unused);
    capture(request(display));
    assertRefused(
        IllegalArgumentException.class, "already been used", () -> session.prepare(display));

    configure(display, unused);
    assertRefused(
        IllegalArgumentException.class, "already been used", () -> session.prepare(display));
    session.prepare(unused);
    settle();
    assertEquals(List.of("prepared"), heard);
  }
}
