package dev.pinhole.demo;

import android.graphics.Rect;
import android.hardware.Camera;
import android.util.Size;
import android.view.SurfaceHolder;
import com.sonyericsson.cameraextension.CameraExtension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A camera screen in portrait, written as it would be for a phone. It knows nothing of Pinhole. */
final class CameraApp implements ObjectTracking.Listener {
  private static final Duration LOST_TIMEOUT = Duration.ofSeconds(3);
  private static final int FINGER_RADIUS = 12;

  private final Camera camera;
  private final SurfaceHolder holder;
  private final PositionConverter converter;
  private final ObjectTracking tracking;
  private Camera.Face[] faces = {};
  private @Nullable Rect trackedObject;
  private byte @Nullable [] photo;
  private int framesSeen;

  CameraApp(SurfaceHolder holder) {
    var info = new Camera.CameraInfo();
    Camera.getCameraInfo(0, info);
    boolean front = info.facing == Camera.CameraInfo.CAMERA_FACING_FRONT;
    int displayOrientation = front ? (360 - info.orientation) % 360 : info.orientation;
    Rect view = holder.getSurfaceFrame();
    this.holder = holder;
    this.converter = new PositionConverter(front, displayOrientation, view.width(), view.height());
    this.camera = Camera.open(0);
    this.tracking =
        new ObjectTracking(
            new CameraDevice(CameraExtension.open(camera)), converter, this, LOST_TIMEOUT);

    camera.setDisplayOrientation(displayOrientation);
    Camera.Parameters parameters = camera.getParameters();
    parameters.setRotation(info.orientation);
    List<Camera.Size> sizes = parameters.getSupportedPreviewSizes();
    if (sizes != null && sizes.contains(camera.new Size(640, 480))) {
      parameters.setPreviewSize(640, 480); // The shape of the view.
    }
    camera.setParameters(parameters);
  }

  void startPreview() {
    try {
      camera.setPreviewDisplay(holder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    camera.setPreviewCallback((nv21, source) -> framesSeen++);
    camera.startPreview();
  }

  void startFaceDetection() {
    if (camera.getParameters().getMaxNumDetectedFaces() > 0) {
      camera.setFaceDetectionListener((found, source) -> faces = found);
      camera.startFaceDetection();
    }
  }

  boolean canTrack() {
    return "true".equals(camera.getParameters().get("object-tracking-supported"));
  }

  void onFingerUp(int x, int y) {
    tracking.start(
        new Rect(x - FINGER_RADIUS, y - FINGER_RADIUS, x + FINGER_RADIUS, y + FINGER_RADIUS));
  }

  @Override
  public void onTrackingStarted(Rect position) {
    trackedObject = position;
  }

  @Override
  public void onObjectTracking(Rect position) {
    trackedObject = position;
  }

  @Override
  public void onObjectTrackingLost() {
    tracking.stop(true);
    trackedObject = null;
  }

  void takePicture() {
    camera.takePicture(() -> {}, null, (jpeg, source) -> photo = jpeg);
  }

  void release() {
    camera.release();
  }

  int framesSeen() {
    return framesSeen;
  }

  Optional<byte[]> photo() {
    return Optional.ofNullable(photo);
  }

  /** In the view's pixels. */
  List<Rect> faces() {
    return Arrays.stream(faces).map(face -> converter.convertDeviceToFace(face.rect)).toList();
  }

  /** In the view's pixels. */
  Optional<Rect> trackedObject() {
    return Optional.ofNullable(trackedObject);
  }
}
