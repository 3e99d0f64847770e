package dev.pinhole.demo;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.hardware.camera2.params.Face;
import android.media.Image;
import android.media.ImageReader;
import android.os.Handler;
import android.os.HandlerThread;
import android.util.Size;
import android.view.SurfaceHolder;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The usual camera2 app, written as it would be for a phone: a background thread, a preview and a
 * JPEG stream, and a picture that locks focus, meters, captures and unlocks.
 */
final class Camera2App {
  private static final Size PREVIEW = new Size(640, 480);
  private static final Size PICTURE = new Size(1280, 960);

  private enum Step {
    PREVIEW,
    WAITING_FOR_FOCUS,
    WAITING_FOR_PRECAPTURE,
    PRECAPTURE,
    CAPTURING
  }

  private final HandlerThread thread = new HandlerThread("CameraBackground");
  private final Handler background;
  private final SurfaceHolder holder;
  private final CameraCharacteristics traits;
  private final ImageReader reader;
  private final AtomicInteger framesSeen = new AtomicInteger();
  private final Results results = new Results();
  private volatile @Nullable CameraDevice device;
  private volatile List<Face> faces = List.of();
  private volatile byte @Nullable [] photo;
  private @Nullable CameraCaptureSession session;
  private Step step = Step.PREVIEW;

  private interface CameraCall {
    void run() throws CameraAccessException;
  }

  Camera2App(CameraManager manager, SurfaceHolder holder) {
    thread.start();
    this.background = new Handler(Objects.requireNonNull(thread.getLooper()));
    this.holder = holder;
    this.reader =
        ImageReader.newInstance(PICTURE.getWidth(), PICTURE.getHeight(), ImageFormat.JPEG, 2);
    reader.setOnImageAvailableListener(this::save, background);
    holder.setFixedSize(PREVIEW.getWidth(), PREVIEW.getHeight());
    try {
      String id = manager.getCameraIdList()[0];
      traits = manager.getCameraCharacteristics(id);
      manager.openCamera(id, new DeviceEvents(), background);
    } catch (CameraAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  void takePicture() {
    background.post(
        () -> {
          if (CameraMetadata.CONTROL_AF_MODE_OFF
              == Objects.requireNonNull(
                  request(CameraDevice.TEMPLATE_PREVIEW).get(CaptureRequest.CONTROL_AF_MODE))) {
            capture();
          } else {
            step = Step.WAITING_FOR_FOCUS;
            trigger(CaptureRequest.CONTROL_AF_TRIGGER, CameraMetadata.CONTROL_AF_TRIGGER_START);
          }
        });
  }

  private void onResult(CaptureResult result) {
    Integer focus = result.get(CaptureResult.CONTROL_AF_STATE);
    int exposure =
        Objects.requireNonNullElse(
            result.get(CaptureResult.CONTROL_AE_STATE), CameraMetadata.CONTROL_AE_STATE_CONVERGED);
    boolean locked =
        focus != null
            && (focus == CameraMetadata.CONTROL_AF_STATE_FOCUSED_LOCKED
                || focus == CameraMetadata.CONTROL_AF_STATE_NOT_FOCUSED_LOCKED);
    boolean metering = exposure == CameraMetadata.CONTROL_AE_STATE_PRECAPTURE;
    if (step == Step.WAITING_FOR_FOCUS
        && locked
        && exposure != CameraMetadata.CONTROL_AE_STATE_CONVERGED) {
      step = Step.WAITING_FOR_PRECAPTURE;
      trigger(
          CaptureRequest.CONTROL_AE_PRECAPTURE_TRIGGER,
          CameraMetadata.CONTROL_AE_PRECAPTURE_TRIGGER_START);
    } else if (step == Step.WAITING_FOR_PRECAPTURE && metering) {
      step = Step.PRECAPTURE;
    } else if ((step == Step.WAITING_FOR_FOCUS && locked)
        || (step == Step.PRECAPTURE && !metering)) {
      capture();
    }
  }

  private void capture() {
    step = Step.CAPTURING;
    CaptureRequest.Builder still = request(CameraDevice.TEMPLATE_STILL_CAPTURE);
    still.addTarget(reader.getSurface());
    still.set(
        CaptureRequest.JPEG_ORIENTATION, traits.get(CameraCharacteristics.SENSOR_ORIENTATION));
    var unlock =
        new CameraCaptureSession.CaptureCallback() {
          @Override
          public void onCaptureCompleted(
              CameraCaptureSession source, CaptureRequest request, TotalCaptureResult result) {
            step = Step.PREVIEW;
            trigger(CaptureRequest.CONTROL_AF_TRIGGER, CameraMetadata.CONTROL_AF_TRIGGER_CANCEL);
          }
        };
    orFail(() -> Objects.requireNonNull(session).capture(still.build(), unlock, background));
  }

  private void trigger(CaptureRequest.Key<Integer> key, int value) {
    CaptureRequest.Builder once = request(CameraDevice.TEMPLATE_PREVIEW);
    once.set(key, value);
    orFail(() -> Objects.requireNonNull(session).capture(once.build(), results, background));
  }

  private CaptureRequest.Builder request(int template) {
    try {
      CaptureRequest.Builder builder =
          Objects.requireNonNull(device).createCaptureRequest(template);
      builder.addTarget(holder.getSurface());
      builder.set(CaptureRequest.CONTROL_AE_MODE, CameraMetadata.CONTROL_AE_MODE_ON_AUTO_FLASH);
      builder.set(
          CaptureRequest.STATISTICS_FACE_DETECT_MODE,
          CameraMetadata.STATISTICS_FACE_DETECT_MODE_SIMPLE);
      return builder;
    } catch (CameraAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private void save(ImageReader source) {
    try (Image image = Objects.requireNonNull(source.acquireNextImage())) {
      ByteBuffer jpeg = image.getPlanes()[0].getBuffer();
      byte[] bytes = new byte[jpeg.remaining()];
      jpeg.get(bytes);
      photo = bytes;
    }
  }

  private static void orFail(CameraCall call) {
    try {
      call.run();
    } catch (CameraAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Closes on the background thread, so that no callback is left with a closed camera. */
  void release() {
    background.post(
        () -> {
          Objects.requireNonNull(device).close();
          reader.close();
          thread.quitSafely();
        });
  }

  int framesSeen() {
    return framesSeen.get();
  }

  Optional<byte[]> photo() {
    return Optional.ofNullable(photo);
  }

  /** In the pixels of a portrait view. The preview has the shape of the active array. */
  List<Rect> faces(Rect view) {
    Rect array =
        Objects.requireNonNull(traits.get(CameraCharacteristics.SENSOR_INFO_ACTIVE_ARRAY_SIZE));
    int mounting = Objects.requireNonNull(traits.get(CameraCharacteristics.SENSOR_ORIENTATION));
    boolean front =
        Objects.equals(
            traits.get(CameraCharacteristics.LENS_FACING), CameraMetadata.LENS_FACING_FRONT);
    var converter =
        new PositionConverter(
            front, front ? 360 - mounting : mounting, view.width(), view.height());
    return faces.stream()
        .map(Face::getBounds)
        .map(
            box ->
                new Rect(
                    box.left * 2000 / array.width() - 1000,
                    box.top * 2000 / array.height() - 1000,
                    box.right * 2000 / array.width() - 1000,
                    box.bottom * 2000 / array.height() - 1000))
        .map(converter::convertDeviceToFace)
        .toList();
  }

  private final class DeviceEvents extends CameraDevice.StateCallback {
    @Override
    public void onOpened(CameraDevice camera) {
      device = camera;
      orFail(
          () ->
              camera.createCaptureSession(
                  List.of(holder.getSurface(), reader.getSurface()),
                  new SessionEvents(),
                  background));
    }

    @Override
    public void onDisconnected(CameraDevice camera) {
      camera.close();
    }

    @Override
    public void onError(CameraDevice camera, int error) {
      throw new IllegalStateException("The camera failed with error " + error + ".");
    }
  }

  private final class SessionEvents extends CameraCaptureSession.StateCallback {
    @Override
    public void onConfigured(CameraCaptureSession configured) {
      session = configured;
      orFail(
          () ->
              configured.setRepeatingRequest(
                  request(CameraDevice.TEMPLATE_PREVIEW).build(), results, background));
    }

    @Override
    public void onConfigureFailed(CameraCaptureSession failed) {
      throw new IllegalStateException("The camera refused a preview with a JPEG stream.");
    }
  }

  private final class Results extends CameraCaptureSession.CaptureCallback {
    @Override
    public void onCaptureCompleted(
        CameraCaptureSession source, CaptureRequest request, TotalCaptureResult result) {
      faces = List.of(Objects.requireNonNull(result.get(CaptureResult.STATISTICS_FACES)));
      framesSeen.incrementAndGet();
      onResult(result);
    }
  }
}
