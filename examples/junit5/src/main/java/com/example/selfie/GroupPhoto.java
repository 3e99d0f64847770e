package com.example.selfie;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.util.Log;
import java.io.IOException;

/** Waits until enough people are in view, focuses, and takes their photo. */
public final class GroupPhoto implements AutoCloseable {
  /** Told once how it went. */
  public interface Listener {
    void onPhoto(byte[] jpeg);

    void onCameraLost();
  }

  private final Camera camera = Camera.open();
  private final int people;
  private final Listener listener;
  private boolean shooting;

  public GroupPhoto(int people, Listener listener) {
    this.people = people;
    this.listener = listener;
  }

  public void start() throws IOException {
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPictureSize(640, 480);
    camera.setParameters(parameters);
    camera.setErrorCallback((error, source) -> listener.onCameraLost());
    camera.setFaceDetectionListener((faces, source) -> onFaces(faces.length));
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.startPreview();
    camera.startFaceDetection();
  }

  private void onFaces(int count) {
    if (count >= people && !shooting) {
      shooting = true;
      Log.i("GroupPhoto", "Everyone is here");
      camera.autoFocus((sharp, source) -> shoot());
    }
  }

  private void shoot() {
    camera.takePicture(null, null, (jpeg, source) -> listener.onPhoto(jpeg));
  }

  @Override
  public void close() {
    camera.release();
  }
}
