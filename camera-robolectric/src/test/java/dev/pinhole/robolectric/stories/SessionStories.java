package dev.pinhole.robolectric.stories;

import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraConstrainedHighSpeedCaptureSession;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.DngCreator;
import android.hardware.camera2.params.OutputConfiguration;
import android.hardware.camera2.params.SessionConfiguration;
import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.SystemClock;
import android.util.Range;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.Importance;
import dev.pinhole.OtherApp;
import dev.pinhole.fault.Call;
import dev.pinhole.fault.Callback;
import dev.pinhole.fault.FrameError;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

@SuppressWarnings("deprecation")
public final class SessionStories extends Camera2Story {
  public void streamsCapturesAndCloses() throws Exception {
    try (ImageReader frames = reader(ImageFormat.YUV_420_888);
        ImageReader photos = reader(ImageFormat.JPEG)) {
      open();
      configure(frames.getSurface(), photos.getSurface());
      session.prepare(photos.getSurface());
      pass(10);
      log(session.setRepeatingRequest(request(frames.getSurface()).build(), captureLog, null));
      pass(200);
      CaptureRequest.Builder still = request(photos.getSurface());
      still.setTag("still");
      log(session.captureBurst(List.of(still.build(), still.build()), captureLog, null));
      pass(600);
      session.stopRepeating();
      pass(400);
      session.close();
      pass(100);
      device.close();
    }
  }

  public void replacesRequestsAndSessions() throws Exception {
    Surface first = preview();
    CaptureRequest request = stream(first);
    session.setRepeatingRequest(request, captureLog, null);
    session.setRepeatingBurst(List.of(request, request), captureLog, null);
    pass(200);
    CameraCaptureSession old = session;
    configure(first, preview());
    attempt("old session", () -> old.capture(request, null, null));
    session.setRepeatingRequest(request, captureLog, null);
    pass(200);
    session.close();
    pass(400);
    device.close();
  }

  public void abortsCaptures() throws Exception {
    CaptureRequest request = stream(preview());
    session.captureBurst(Collections.nCopies(8, request), captureLog, null);
    session.abortCaptures();
    log("aborted");
    pass(400);
    session.abortCaptures();
    pass(100);
    session.capture(request, captureLog, null);
    pass(400);
    device.close();
  }

  public void closesWhileStreaming() throws Exception {
    CaptureRequest request = stream(preview());
    device.close();
    pass(100);
    attempt("capture", () -> session.capture(request, null, null));
    attempt("template", () -> device.createCaptureRequest(1));
    attempt("session", () -> configure(preview()));
    session.close();
    device.close();
  }

  public void refusesMisuse() throws Exception {
    Surface target = preview();
    attempt("no id", () -> manager.openCamera(null, deviceLog, null));
    attempt("no callback", () -> manager.openCamera("0", null, (Handler) null));
    attempt("no executor", () -> manager.openCamera("0", null, deviceLog));
    attempt("unknown id", () -> manager.openCamera("77", deviceLog, null));
    open();
    configure(preview(), preview(), preview(), preview(), preview());
    attempt("failed session", () -> session.stopRepeating());
    attempt("twice", () -> configure(target, target));
    attempt("no surfaces", this::configure);
    Surface released = preview();
    released.release();
    attempt("released", () -> configure(released));
    configure(target);
    attempt("no target", () -> session.capture(request().build(), null, null));
    attempt("other target", () -> session.capture(request(preview()).build(), null, null));
    attempt("no request", () -> session.capture(null, null, null));
    attempt("no burst", () -> session.captureBurst(List.of(), null, null));
    attempt("no repeating burst", () -> session.setRepeatingBurst(null, null, null));
    attempt(
        "no executor",
        () -> session.captureSingleRequest(request(target).build(), null, captureLog));
    attempt("prepare", () -> session.prepare(preview()));
    attempt("offline", () -> session.supportsOfflineProcessing(target));
    attempt("audio", () -> device.setCameraAudioRestriction(2));
    device.setCameraAudioRestriction(1);
    log(device.getCameraAudioRestriction(), session.isReprocessable(), session.getInputSurface());
    attempt(
        "reprocess",
        () ->
            device.createReprocessableCaptureSession(
                new android.hardware.camera2.params.InputConfiguration(
                    640, 480, ImageFormat.YUV_420_888),
                List.of(target),
                sessionLog,
                null));
    device.close();
  }

  public void losesFrames() throws Exception {
    CaptureRequest request = stream(preview());
    for (FrameError error :
        List.of(FrameError.REQUEST, FrameError.RESULT, FrameError.BUFFER, FrameError.DEVICE)) {
      phone.faults().failNextFrame(error);
      pass(200);
    }
    attempt("capture", () -> session.capture(request, null, null));
    session.close();
    pass(100);
    device.close();
  }

  public void losesItsSurface() throws Exception {
    ImageReader frames = reader(ImageFormat.PRIVATE);
    stream(frames.getSurface());
    frames.close();
    pass(400);
    attempt("stop", session::stopRepeating);
    device.close();
  }

  public void losesTheCamera() throws Exception {
    List<Runnable> blows =
        List.of(
            phone.faults()::evict,
            () -> phone.faults().killCameraService(Duration.ofMillis(500)),
            () -> phone.setCamerasDisabled(true),
            () -> phone.app().setCameraPermission(false));
    for (Runnable blow : blows) {
      CaptureRequest request = stream(preview());
      blow.run();
      pass(100);
      attempt("capture", () -> session.capture(request, null, null));
      attempt("template", () -> device.createCaptureRequest(1));
      device.close();
      pass(10);
      ask("ids", manager::getCameraIdList);
      attempt("open", this::open);
      pass(10);
      device.close();
      phone.setCamerasDisabled(false);
      pass(1000);
    }
  }

  public void watchesCamerasAndTorches() throws Exception {
    manager.registerAvailabilityCallback(
        new CameraManager.AvailabilityCallback() {
          @Override
          public void onCameraAvailable(String id) {
            log("available", id);
          }

          @Override
          public void onCameraUnavailable(String id) {
            log("unavailable", id);
          }
        },
        null);
    pass(10);
    manager.registerTorchCallback(
        Runnable::run,
        new CameraManager.TorchCallback() {
          @Override
          public void onTorchModeChanged(String id, boolean on) {
            log("torch", id, on);
          }

          @Override
          public void onTorchModeUnavailable(String id) {
            log("no torch", id);
          }
        });
    pass(10);
    attempt("torch", () -> manager.setTorchMode("0", true));
    attempt("front torch", () -> manager.setTorchMode("1", true));
    ask("strength", () -> manager.getTorchStrengthLevel("0"));
    attempt("stronger", () -> manager.turnOnTorchWithStrengthLevel("0", 2));
    pass(10);
    try (OtherApp other = phone.startOtherApp(Importance.SYSTEM)) {
      other.openCamera(0);
      pass(10);
      attempt("torch in use", () -> manager.setTorchMode("0", true));
      attempt("open", this::open);
      pass(10);
      device.close();
      pass(10);
    }
  }

  public void meetsFaults() throws Exception {
    phone.faults().fail(Call.OPEN);
    attempt("open", this::open);
    device.close();
    pass(10);
    Stream.of(
            Callback.DEVICE_OPENED,
            Callback.SESSION_CONFIGURED,
            Callback.SESSION_CLOSED,
            Callback.DEVICE_CLOSED)
        .forEach(callback -> phone.faults().delay(callback, Duration.ofMillis(5)));
    Stream.of(Callback.CAPTURE_STARTED, Callback.CAPTURE_COMPLETED, Callback.IMAGE_AVAILABLE)
        .forEach(callback -> phone.faults().drop(callback).after(1));
    try (ImageReader frames = reader(ImageFormat.PRIVATE)) {
      stream(frames.getSurface());
      phone.faults().fail(Call.CREATE_SESSION);
      configure(frames.getSurface());
      device.close();
      pass(100);
    }
    phone.faults().evictBefore(Callback.DEVICE_OPENED);
    open();
    attempt("session", () -> configure(preview()));
    device.close();
  }

  public void usesExecutorsAndDeferredSurfaces() throws Exception {
    ExecutorService executor = Executors.newSingleThreadExecutor();
    manager.openCamera("0", executor, deviceLog);
    pass(10);
    Surface late = preview();
    Surface extra = preview();
    var output = new OutputConfiguration(new Size(640, 480), SurfaceTexture.class);
    output.enableSurfaceSharing();
    var config =
        new SessionConfiguration(
            SessionConfiguration.SESSION_REGULAR, List.of(output), executor, sessionLog);
    log(device.isSessionConfigurationSupported(config));
    device.createCaptureSession(config);
    pass(10);
    attempt("too early", () -> session.finalizeOutputConfigurations(List.of(output)));
    output.addSurface(late);
    session.finalizeOutputConfigurations(List.of(output));
    output.addSurface(extra);
    session.updateOutputConfiguration(output);
    session.setSingleRepeatingRequest(request(late, extra).build(), executor, captureLog);
    pass(200);
    output.removeSurface(extra);
    attempt("remove in use", () -> session.updateOutputConfiguration(output));
    device.close();
    pass(10);
    executor.shutdown();
  }

  public void runsAtHighSpeed() throws Exception {
    open();
    attempt(
        "slow size",
        () ->
            device.createConstrainedHighSpeedCaptureSession(
                List.of(preview(176, 144)), sessionLog, null));
    pass(10);
    attempt(
        "fast",
        () -> {
          Surface target = preview(1280, 720);
          device.createConstrainedHighSpeedCaptureSession(List.of(target), sessionLog, null);
          pass(10);
          var fast = (CameraConstrainedHighSpeedCaptureSession) session;
          CaptureRequest.Builder builder = request(target);
          attempt("slow range", () -> fast.createHighSpeedRequestList(builder.build()));
          attempt("single", () -> fast.capture(builder.build(), null, null));
          builder.set(CaptureRequest.CONTROL_AE_TARGET_FPS_RANGE, new Range<>(120, 120));
          List<CaptureRequest> burst = fast.createHighSpeedRequestList(builder.build());
          log(burst.size(), burst.get(0).get(CaptureRequest.CONTROL_CAPTURE_INTENT));
          fast.setRepeatingBurst(burst, captureLog, null);
          pass(100);
        });
    device.close();
  }

  public void holdsTooManyImages() throws Exception {
    attempt("no size", () -> ImageReader.newInstance(0, 1, ImageFormat.JPEG, 1));
    attempt("no images", () -> ImageReader.newInstance(1, 1, ImageFormat.JPEG, 0));
    attempt("NV21", () -> ImageReader.newInstance(2, 2, ImageFormat.NV21, 1));
    attempt("odd format", () -> ImageReader.newInstance(2, 2, 12345, 1));
    ImageReader reader = ImageReader.newInstance(640, 480, ImageFormat.YUV_420_888, 2);
    log(
        reader.getDataSpace(),
        reader.getHardwareBufferFormat(),
        reader.getUsage(),
        reader.acquireNextImage());
    stream(reader.getSurface());
    Image latest = reader.acquireLatestImage();
    log(since(latest.getTimestamp()));
    pass(200);
    Image next = reader.acquireNextImage();
    attempt("third", reader::acquireNextImage);
    attempt("latest", reader::acquireLatestImage);
    pass(1500);
    Image.Plane plane = next.getPlanes()[0];
    next.close();
    attempt("closed image", next::getPlanes);
    attempt("closed plane", plane::getBuffer);
    device.close();
    pass(200);
    // Only under Robolectric does the check take time, so both sides tell of it at a set time
    // after.
    long later = SystemClock.elapsedRealtimeNanos() + Duration.ofSeconds(4).toNanos();
    var check = new FutureTask<>(phone::assertNothingOpen, "no leak");
    check.run();
    phone.advance(Duration.ofNanos(later - SystemClock.elapsedRealtimeNanos()));
    ask("leak", check::get);
    reader.close();
    attempt("closed with its reader", latest::getWidth);
    ask("closed reader", reader::acquireNextImage);
  }

  public void savesARawPicture() throws Exception {
    CameraCharacteristics camera = manager.getCameraCharacteristics("0");
    Size[] sizes =
        camera
            .get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)
            .getOutputSizes(ImageFormat.RAW_SENSOR);
    log((Object) sizes);
    if (sizes != null) {
      try (ImageReader reader =
          ImageReader.newInstance(
              sizes[0].getWidth(), sizes[0].getHeight(), ImageFormat.RAW_SENSOR, 1)) {
        open();
        configure(reader.getSurface());
        session.capture(request(reader.getSurface()).build(), captureLog, null);
        pass(500);
        var file = new ByteArrayOutputStream();
        try (Image image = reader.acquireNextImage();
            var dng = new DngCreator(camera, result)) {
          attempt("orientation", () -> dng.setOrientation(9));
          attempt("too few", () -> dng.writeByteBuffer(file, sizes[0], ByteBuffer.allocate(1), 0));
          dng.setOrientation(6).setDescription("a park").writeImage(file, image);
        }
        log((Object) file.toByteArray());
        device.close();
      }
    }
  }
}
