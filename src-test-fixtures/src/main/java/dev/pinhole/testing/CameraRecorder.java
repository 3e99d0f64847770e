package dev.pinhole.testing;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every callback of the old API in one object, which keeps what it is told. Safe on any thread. */
public final class CameraRecorder
    implements Camera.PreviewCallback,
        Camera.AutoFocusCallback,
        Camera.ShutterCallback,
        Camera.PictureCallback,
        Camera.FaceDetectionListener,
        Camera.ErrorCallback {
  private final List<String> events = new ArrayList<>();
  private final List<byte[]> jpegs = new ArrayList<>();
  private final List<Camera.Face[]> faces = new ArrayList<>();
  private @Nullable Picture latestFrame;
  private int frameCount;

  public CameraRecorder() {}

  /**
   * Such as {@code "focus true"}, {@code "shutter"}, {@code "picture"} and {@code "error 100"}.
   * Frames and faces are left out.
   */
  public synchronized List<String> events() {
    return List.copyOf(events);
  }

  public synchronized int frameCount() {
    return frameCount;
  }

  /**
   * Only the latest is kept, so that a long preview does not fill the heap.
   *
   * @throws AssertionError unless an NV21 frame has come
   */
  public synchronized Picture latestFrame() {
    if (latestFrame == null) {
      throw new AssertionError("No NV21 preview frame has come.");
    }
    return latestFrame;
  }

  public synchronized List<byte[]> jpegs() {
    return List.copyOf(jpegs);
  }

  public synchronized List<Camera.Face[]> faces() {
    return List.copyOf(faces);
  }

  @Override
  public void onPreviewFrame(byte @Nullable [] data, Camera camera) {
    Picture frame = data == null ? null : pictureOf(data, camera);
    synchronized (this) {
      frameCount++;
      latestFrame = frame;
    }
  }

  private static @Nullable Picture pictureOf(byte[] data, Camera camera) {
    Camera.Parameters parameters;
    try {
      parameters = camera.getParameters();
    } catch (RuntimeException cameraIsGone) {
      return null;
    }
    Camera.Size size = parameters.getPreviewSize();
    return size != null
            && parameters.getPreviewFormat() == ImageFormat.NV21
            && data.length >= size.width * size.height * 3 / 2
        ? Picture.ofNv21(data, size.width, size.height)
        : null;
  }

  @Override
  public synchronized void onAutoFocus(boolean success, Camera camera) {
    events.add("focus " + success);
  }

  @Override
  public synchronized void onShutter() {
    events.add("shutter");
  }

  @Override
  public synchronized void onPictureTaken(byte @Nullable [] data, Camera camera) {
    events.add(data == null ? "picture null" : "picture");
    if (data != null) {
      jpegs.add(data);
    }
  }

  @Override
  public synchronized void onFaceDetection(Camera.Face[] found, Camera camera) {
    faces.add(found);
  }

  @Override
  public synchronized void onError(int error, Camera camera) {
    events.add("error " + error);
  }
}
