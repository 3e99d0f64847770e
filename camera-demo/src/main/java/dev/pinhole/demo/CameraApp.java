package dev.pinhole.demo;

import android.graphics.Matrix;
import android.graphics.RectF;
import android.hardware.Camera;
import android.view.SurfaceHolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A camera screen in portrait, written as it would be for a phone. It names only Android's classes.
 */
final class CameraApp {
  private final Camera.CameraInfo info = new Camera.CameraInfo();
  private @Nullable Camera camera;
  private Camera.Face[] faces = {};
  private byte @Nullable [] photo;
  private int framesSeen;

  void open() {
    Camera.getCameraInfo(0, info);
    camera = Camera.open(0);
    camera.setDisplayOrientation(displayOrientation());
    Camera.Parameters parameters = camera.getParameters();
    parameters.setRotation(info.orientation);
    camera.setParameters(parameters);
  }

  void startPreview(SurfaceHolder holder) {
    try {
      camera().setPreviewDisplay(holder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    camera().setPreviewCallback((nv21, source) -> framesSeen++);
    camera().startPreview();
  }

  void startFaceDetection() {
    if (camera().getParameters().getMaxNumDetectedFaces() > 0) {
      camera().setFaceDetectionListener((found, source) -> faces = found);
      camera().startFaceDetection();
    }
  }

  void takePicture() {
    camera().takePicture(() -> {}, null, (jpeg, source) -> photo = jpeg);
  }

  void release() {
    camera().release();
  }

  int framesSeen() {
    return framesSeen;
  }

  Optional<byte[]> photo() {
    return Optional.ofNullable(photo);
  }

  /** The latest faces, in the pixels of a view of this size. */
  List<RectF> facesOnScreen(int width, int height) {
    Matrix toScreen = cameraToScreen(width, height);
    List<RectF> boxes = new ArrayList<>();
    for (Camera.Face face : faces) {
      var box = new RectF(face.rect);
      toScreen.mapRect(box);
      boxes.add(box);
    }
    return boxes;
  }

  private Matrix cameraToScreen(int width, int height) {
    var matrix = new Matrix();
    matrix.setScale(isFront() ? -1 : 1, 1);
    matrix.postRotate((float) displayOrientation());
    matrix.postScale(width / 2000f, height / 2000f);
    matrix.postTranslate(width / 2f, height / 2f);
    return matrix;
  }

  private int displayOrientation() {
    return isFront() ? (360 - info.orientation) % 360 : info.orientation;
  }

  private boolean isFront() {
    return info.facing == Camera.CameraInfo.CAMERA_FACING_FRONT;
  }

  private Camera camera() {
    return Objects.requireNonNull(camera, "the camera is not open");
  }
}
