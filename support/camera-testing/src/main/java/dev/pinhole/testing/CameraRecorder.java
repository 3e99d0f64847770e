package dev.pinhole.testing;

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
  private byte @Nullable [] latestFrame;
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
   * The latest frame, read as NV21 of this size. No others are kept, so a long preview does not
   * fill the heap.
   *
   * @throws AssertionError if none has come, or its length is not that of this size
   */
  public synchronized Picture latestFrame(int width, int height) {
    if (latestFrame == null || latestFrame.length != (long) width * height * 3 / 2) {
      throw new AssertionError(
          "Expected an NV21 frame of "
              + width
              + "x"
              + height
              + ", but "
              + (latestFrame == null
                  ? "there is none."
                  : "it has " + latestFrame.length + " bytes."));
    }
    return Picture.ofNv21(latestFrame, width, height);
  }

  public synchronized List<byte[]> jpegs() {
    return List.copyOf(jpegs);
  }

  public synchronized List<Camera.Face[]> faces() {
    return List.copyOf(faces);
  }

  @Override
  public synchronized void onPreviewFrame(byte @Nullable [] data, Camera camera) {
    frameCount++;
    latestFrame = data == null ? null : data.clone();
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
