package dev.pinhole.tests.support;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureFailure;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.media.Image;
import android.media.ImageReader;
import android.view.Surface;
import dev.pinhole.api.Screenshot;
import dev.pinhole.api.SystemServices;
import dev.pinhole.scene.Scene;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.function.Executable;

/** A phone for each test, and the steps that every camera2 story begins with. */
public abstract class Camera2Test extends PhoneTest {
  public final List<TotalCaptureResult> results = new ArrayList<>();
  public final List<String> frames = new ArrayList<>();
  public final DeviceEvents deviceEvents = new DeviceEvents();
  public final SessionEvents sessionEvents = new SessionEvents();
  public final FrameEvents frameEvents = new FrameEvents();
  public final Surface display = display(640, 480);
  public CameraDevice device;
  public CameraCaptureSession session;

  public static Surface display(int width, int height) {
    var target = new SurfaceTexture(0);
    target.setDefaultBufferSize(width, height);
    return new Surface(target);
  }

  public static ImageReader yuvReader(int maxImages) {
    return ImageReader.newInstance(640, 480, ImageFormat.YUV_420_888, maxImages);
  }

  public CameraManager manager() {
    return SystemServices.cameraManager();
  }

  public CameraCharacteristics traits(String id) throws CameraAccessException {
    return manager().getCameraCharacteristics(id);
  }

  public void settle() {
    phone.advance(Duration.ZERO);
  }

  public void openDevice(String id) throws CameraAccessException {
    manager().openCamera(id, deviceEvents, null);
    settle();
  }

  /** Opens the back camera if none is open, configures it and forgets the callbacks so far. */
  public void configure(Surface... outputs) throws CameraAccessException {
    if (device == null) {
      openDevice("0");
    }
    device.createCaptureSession(List.of(outputs), sessionEvents, null);
    session = null;
    settle();
    assertNotNull(session, "configured");
    heard.clear();
  }

  /** Shows a scene with the phone held so that the frames are upright, and configures a preview. */
  public CaptureRequest.Builder look(Scene scene) throws CameraAccessException {
    phone.rotate(UPRIGHT);
    phone.show(scene);
    configure(display);
    return request(display);
  }

  public CaptureRequest.Builder request(Surface... targets) throws CameraAccessException {
    CaptureRequest.Builder builder = device.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    Arrays.stream(targets).forEach(builder::addTarget);
    return builder;
  }

  public int submit(CaptureRequest.Builder builder) throws CameraAccessException {
    return session.capture(builder.build(), frameEvents, null);
  }

  public int repeat(CaptureRequest.Builder builder) throws CameraAccessException {
    return session.setRepeatingRequest(builder.build(), frameEvents, null);
  }

  /** Captures one frame, and waits for its result. */
  public TotalCaptureResult capture(CaptureRequest.Builder builder) throws CameraAccessException {
    int id = submit(builder);
    phone.advanceUntil(() -> results.stream().anyMatch(result -> result.getSequenceId() == id));
    return results.stream()
        .filter(result -> result.getSequenceId() == id)
        .findFirst()
        .orElseThrow();
  }

  public static String cornerOf(int color, Frame frame) {
    Rect box = frame.find(color);
    assertFalse(box.isEmpty());
    return (box.centerY() < frame.height / 2 ? "top " : "bottom ")
        + (box.centerX() < frame.width / 2 ? "left" : "right");
  }

  public Frame screen() {
    return Frame.of(Screenshot.of(display));
  }

  /** The values of a key in the results so far, each run of equal ones given once. */
  public <T> List<T> changesOf(CaptureResult.Key<T> key) {
    List<T> changes = new ArrayList<>();
    for (TotalCaptureResult result : results) {
      if (changes.isEmpty() || !changes.get(changes.size() - 1).equals(result.get(key))) {
        changes.add(result.get(key));
      }
    }
    return changes;
  }

  /** Reads the planes by their strides, as a correct app does. */
  public static Frame frameOf(Image image) {
    Image.Plane[] planes = image.getPlanes();
    int width = image.getWidth();
    int[] rgb = new int[width * image.getHeight()];
    Arrays.setAll(
        rgb,
        i -> {
          int x = i % width;
          int y = i / width;
          return Frame.yuv(
              sample(planes[0], x, y),
              sample(planes[1], x / 2, y / 2),
              sample(planes[2], x / 2, y / 2));
        });
    return new Frame(width, image.getHeight(), (x, y) -> rgb[y * width + x]);
  }

  private static byte sample(Image.Plane plane, int x, int y) {
    return plane.getBuffer().get(y * plane.getRowStride() + x * plane.getPixelStride());
  }

  public Image nextImage(ImageReader reader) {
    var image = new AtomicReference<Image>();
    phone.advanceUntil(
        () -> image.updateAndGet(held -> held != null ? held : reader.acquireNextImage()) != null);
    return image.get();
  }

  public static byte[] bytesOf(Image image) {
    ByteBuffer buffer = image.getPlanes()[0].getBuffer();
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }

  public static void assertRefused(
      Class<? extends Exception> type, String message, Executable call) {
    assertContains(message, assertThrows(type, call).getMessage());
  }

  public final class DeviceEvents extends CameraDevice.StateCallback {
    @Override
    public void onOpened(CameraDevice opened) {
      device = opened;
      heard.add("opened");
    }

    @Override
    public void onClosed(CameraDevice source) {
      heard.add("device closed");
    }

    @Override
    public void onDisconnected(CameraDevice source) {
      heard.add("disconnected");
    }

    @Override
    public void onError(CameraDevice source, int error) {
      heard.add("error " + error);
    }
  }

  public final class SessionEvents extends CameraCaptureSession.StateCallback {
    @Override
    public void onConfigured(CameraCaptureSession configured) {
      session = configured;
      heard.add("configured");
    }

    @Override
    public void onConfigureFailed(CameraCaptureSession source) {
      heard.add("configure failed");
    }

    @Override
    public void onReady(CameraCaptureSession source) {
      heard.add("ready");
    }

    @Override
    public void onActive(CameraCaptureSession source) {
      heard.add("active");
    }

    @Override
    public void onCaptureQueueEmpty(CameraCaptureSession source) {
      heard.add("queue empty");
    }

    @Override
    public void onClosed(CameraCaptureSession source) {
      heard.add("session closed");
    }

    @Override
    public void onSurfacePrepared(CameraCaptureSession source, Surface surface) {
      heard.add("prepared");
    }
  }

  public final class FrameEvents extends CameraCaptureSession.CaptureCallback {
    public final Map<Long, Long> shutters = new HashMap<>();

    @Override
    public void onCaptureStarted(
        CameraCaptureSession source, CaptureRequest request, long timestamp, long frame) {
      shutters.put(frame, timestamp);
      frames.add("started " + frame);
    }

    @Override
    public void onCaptureProgressed(
        CameraCaptureSession source, CaptureRequest request, CaptureResult partial) {
      frames.add("partial " + partial.getFrameNumber());
    }

    @Override
    public void onCaptureCompleted(
        CameraCaptureSession source, CaptureRequest request, TotalCaptureResult result) {
      results.add(result);
      frames.add("completed " + result.getFrameNumber());
    }

    @Override
    public void onCaptureFailed(
        CameraCaptureSession source, CaptureRequest request, CaptureFailure failure) {
      frames.add(
          "failed "
              + failure.getFrameNumber()
              + " reason "
              + failure.getReason()
              + " image "
              + failure.wasImageCaptured());
    }

    @Override
    public void onCaptureBufferLost(
        CameraCaptureSession source, CaptureRequest request, Surface target, long frame) {
      frames.add("lost " + frame);
    }

    @Override
    public void onCaptureSequenceCompleted(CameraCaptureSession source, int id, long frame) {
      frames.add("sequence " + id + " ended at " + frame);
    }

    @Override
    public void onCaptureSequenceAborted(CameraCaptureSession source, int id) {
      frames.add("sequence " + id + " aborted");
    }
  }
}
