package com.example.camera;

import android.app.Activity;
import android.hardware.Camera;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.view.SurfaceHolder;
import android.view.SurfaceView;
import java.io.IOException;

/**
 * Shows the front camera while it is resumed. If it cannot have the camera, it tries each second.
 */
@SuppressWarnings("deprecation")
public class MirrorActivity extends Activity implements SurfaceHolder.Callback {
  private final Handler retries = new Handler(Looper.getMainLooper());
  SurfaceView mirror;
  private Camera camera;
  private boolean resumed;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    mirror = new SurfaceView(this);
    mirror.getHolder().addCallback(this);
    setContentView(mirror);
  }

  @Override
  protected void onResume() {
    super.onResume();
    resumed = true;
    start();
  }

  @Override
  protected void onPause() {
    resumed = false;
    stop("Paused");
    super.onPause();
  }

  @Override
  public void surfaceCreated(SurfaceHolder holder) {
    start();
  }

  @Override
  public void surfaceChanged(SurfaceHolder holder, int format, int width, int height) {}

  @Override
  public void surfaceDestroyed(SurfaceHolder holder) {
    stop("Hidden");
  }

  private void start() {
    if (camera != null || !resumed || !mirror.getHolder().getSurface().isValid()) {
      return;
    }
    try {
      camera = Camera.open(1);
      camera.setErrorCallback((error, source) -> retryLater());
      camera.setOneShotPreviewCallback((frame, source) -> setTitle("Live"));
      camera.setDisplayOrientation(90);
      camera.setPreviewDisplay(mirror.getHolder());
      camera.startPreview();
    } catch (IOException | RuntimeException e) {
      retryLater();
    }
  }

  private void retryLater() {
    stop("Waiting for the camera");
    retries.postDelayed(this::start, 1000);
  }

  private void stop(String status) {
    retries.removeCallbacksAndMessages(null);
    if (camera != null) {
      camera.release();
      camera = null;
    }
    setTitle(status);
  }
}
