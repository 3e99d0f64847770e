package dev.pinhole.demo;

import android.graphics.Rect;
import android.hardware.Camera;
import android.util.Size;
import android.view.SurfaceHolder;
import com.sonyericsson.cameraextension.CameraExtension;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A camera screen in portrait, written as it would be for a phone. It knows nothing of Pinhole. */
final class CameraApp {
  private static final int FOCUS_RADIUS = 40;

  /** What the screen wants to hear of. */
  interface Listener {
    /** Comes first in every callback from the camera. */
    default void onCallback() {}

    default void onFrame() {}

    default void onFocus(boolean sharp) {}

    default void onPhoto(byte[] jpeg) {}

    default void onError(int error) {}
  }

  private final Listener listener;
  private final Camera camera;
  private final SurfaceHolder holder;
  private final PositionConverter converter;
  private final StateTransitionController controller;
  private Camera.Face[] faces = {};
  private boolean findsFaces;
  private byte @Nullable [] photo;
  private int framesSeen;

  CameraApp(SurfaceHolder holder, int cameraId, Listener listener) {
    this.listener = listener;
    var info = new Camera.CameraInfo();
    Camera.getCameraInfo(cameraId, info);
    boolean front = info.facing == Camera.CameraInfo.CAMERA_FACING_FRONT;
    int displayOrientation = front ? (360 - info.orientation) % 360 : info.orientation;
    Rect view = holder.getSurfaceFrame();
    this.holder = holder;
    this.converter = new PositionConverter(front, displayOrientation, view.width(), view.height());
    this.camera = Camera.open(cameraId);
    this.controller =
        new StateTransitionController(
            new CameraDevice(CameraExtension.open(camera)), converter, this::heard);

    camera.setErrorCallback((error, source) -> heard().onError(error));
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
    camera.setPreviewCallback(
        (nv21, source) -> {
          framesSeen++;
          heard().onFrame();
        });
    camera.startPreview();
    controller.onPreviewStarted();
  }

  /** What can wait until the first preview is showing. */
  void initializeFirstTime() {
    findsFaces = camera.getParameters().getMaxNumDetectedFaces() > 0;
    camera.setFaceDetectionListener(
        (found, source) -> {
          faces = found;
          heard();
        });
    startFaceDetection();
  }

  /** Detection ends with each picture, so this follows each restart of the preview. */
  void startFaceDetection() {
    if (findsFaces) {
      camera.startFaceDetection();
    }
  }

  boolean canTrack() {
    return "true".equals(camera.getParameters().get("object-tracking-supported"));
  }

  void focusOn(int x, int y) {
    Camera.Parameters parameters = camera.getParameters();
    Rect area =
        converter.convertFaceToDevice(
            new Rect(x - FOCUS_RADIUS, y - FOCUS_RADIUS, x + FOCUS_RADIUS, y + FOCUS_RADIUS));
    if (parameters.getMaxNumFocusAreas() > 0 && area.intersect(-1000, -1000, 1000, 1000)) {
      parameters.setFocusAreas(List.of(new Camera.Area(area, 1000)));
      camera.cancelAutoFocus();
      camera.setParameters(parameters);
    }
    camera.autoFocus((sharp, source) -> heard().onFocus(sharp));
  }

  /** Takes a share of the zoom's range. Returns the ratio, if there is a zoom. */
  Optional<Double> zoom(int percent) {
    Camera.Parameters parameters = camera.getParameters();
    List<Integer> ratios = parameters.getZoomRatios();
    if (!parameters.isZoomSupported() || ratios == null) {
      return Optional.empty();
    }
    parameters.setZoom(parameters.getMaxZoom() * percent / 100);
    camera.setParameters(parameters);
    return Optional.of(ratios.get(parameters.getZoom()) / 100.0);
  }

  void onFingerUp(int x, int y) {
    controller.events.onFingerUp(x, y);
  }

  void takePicture() {
    controller.beforeCapture();
    camera.takePicture(
        () -> {},
        null,
        (jpeg, source) -> {
          photo = jpeg;
          heard().onPhoto(jpeg);
        });
    controller.onPreviewStopped();
  }

  void release() {
    controller.onPreviewStopped();
    camera.release();
  }

  private Listener heard() {
    listener.onCallback();
    return listener;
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
    return controller.trackedObject();
  }
}
