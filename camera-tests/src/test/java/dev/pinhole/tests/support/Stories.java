package dev.pinhole.tests.support;

import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.media.Image;
import android.media.ImageReader;
import dev.pinhole.CameraEmulator;
import dev.pinhole.api.SystemServices;
import dev.pinhole.testing.Camera2Recorder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Whole runs of an app, for tests that repeat them many times or in another JVM. */
public final class Stories {

  private Stories() {}

  /** Starts the old API's smallest preview. */
  public static Camera preview() throws IOException {
    return startSmall(Camera.open());
  }

  public static Camera startSmall(Camera camera) throws IOException {
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPreviewSize(176, 144);
    parameters.setPictureSize(320, 240);
    camera.setParameters(parameters);
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.startPreview();
    return camera;
  }

  /** Starts a repeating camera2 request with faces. Its results go to the callback, if any. */
  public static CameraDevice repeat(
      CameraEmulator phone, ImageReader reader, CameraCaptureSession.CaptureCallback results)
      throws CameraAccessException {
    var heard = new Camera2Recorder();
    SystemServices.cameraManager().openCamera("0", heard.deviceCallback(), null);
    phone.advanceUntil(() -> heard.events().contains("opened"));
    heard
        .device()
        .createCaptureSession(List.of(reader.getSurface()), heard.sessionCallback(), null);
    phone.advanceUntil(() -> heard.events().contains("configured"));
    CaptureRequest.Builder request =
        heard.device().createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(reader.getSurface());
    request.set(
        CaptureRequest.STATISTICS_FACE_DETECT_MODE,
        CameraMetadata.STATISTICS_FACE_DETECT_MODE_SIMPLE);
    heard.session().setRepeatingRequest(request.build(), results, null);
    return heard.device();
  }

  public static ImageReader reader() {
    return ImageReader.newInstance(176, 144, ImageFormat.YUV_420_888, 2);
  }

  /** A digest of three preview frames through each API. */
  public static String previewDigest(CameraEmulator phone) throws Exception {
    var digest = MessageDigest.getInstance("SHA-256");
    var frames = new AtomicInteger();
    Camera camera = preview();
    camera.setPreviewCallback(
        (data, source) -> {
          digest.update(data);
          frames.incrementAndGet();
        });
    phone.advanceUntil(() -> frames.get() == 3);
    camera.release();
    try (ImageReader reader = reader();
        CameraDevice device = repeat(phone, reader, null)) {
      reader.setOnImageAvailableListener(
          source -> {
            try (Image image = source.acquireNextImage()) {
              Stream.of(image.getPlanes()).forEach(plane -> digest.update(plane.getBuffer()));
              frames.incrementAndGet();
            }
          },
          null);
      phone.advanceUntil(() -> frames.get() == 6);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Runs a class's {@code main} in a new JVM, and returns what it printed. */
  public static String inNewJvm(
      Path javaHome, List<String> options, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    List<Object> command = new ArrayList<>();
    command.add(javaHome.resolve("bin/java"));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return new String(Tools.run(command.toArray()), StandardCharsets.UTF_8);
  }

  public static Path thisJdk() {
    return Path.of(System.getProperty("java.home"));
  }
}
