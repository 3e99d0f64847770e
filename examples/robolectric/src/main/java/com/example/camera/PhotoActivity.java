package com.example.camera;

import android.app.Activity;
import android.graphics.ImageFormat;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CameraManager;
import android.hardware.camera2.CaptureRequest;
import android.media.Image;
import android.media.ImageReader;
import android.os.Bundle;
import android.os.Handler;
import android.os.HandlerThread;
import android.view.Surface;
import android.view.TextureView;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;

/** A camera2 viewfinder. A tap on it saves photo.jpg. The title tells how things stand. */
public class PhotoActivity extends Activity implements TextureView.SurfaceTextureListener {
  private static final String CAMERA = "0";

  TextureView viewfinder;
  private Handler background;
  private ImageReader photos;
  private Surface preview;
  private volatile CameraDevice device;
  private volatile CameraCaptureSession session;

  private interface CameraCall {
    void run() throws CameraAccessException, IOException;
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    viewfinder = new TextureView(this);
    viewfinder.setSurfaceTextureListener(this);
    viewfinder.setOnClickListener(view -> attempt(this::takePhoto));
    setContentView(viewfinder);
  }

  @Override
  protected void onResume() {
    super.onResume();
    var thread = new HandlerThread("camera");
    thread.start();
    background = new Handler(thread.getLooper());
    if (viewfinder.isAvailable()) {
      attempt(this::open);
    }
  }

  @Override
  protected void onPause() {
    if (device != null) {
      device.close();
      photos.close();
      preview.release();
      device = null;
    }
    background.getLooper().quitSafely();
    super.onPause();
  }

  private void open() throws CameraAccessException {
    getSystemService(CameraManager.class)
        .openCamera(
            CAMERA,
            new CameraDevice.StateCallback() {
              @Override
              public void onOpened(CameraDevice opened) {
                attempt(() -> configure(opened));
              }

              @Override
              public void onDisconnected(CameraDevice lost) {
                lost.close();
                show("Disconnected");
              }

              @Override
              public void onError(CameraDevice failed, int error) {
                failed.close();
                show("Error " + error);
              }
            },
            background);
  }

  @SuppressWarnings("deprecation") // This overload works from Android 5.
  private void configure(CameraDevice opened) throws CameraAccessException {
    viewfinder.getSurfaceTexture().setDefaultBufferSize(640, 480);
    preview = new Surface(viewfinder.getSurfaceTexture());
    photos = ImageReader.newInstance(1280, 960, ImageFormat.JPEG, 2);
    photos.setOnImageAvailableListener(reader -> attempt(this::save), background);
    device = opened;
    opened.createCaptureSession(
        List.of(preview, photos.getSurface()),
        new CameraCaptureSession.StateCallback() {
          @Override
          public void onConfigured(CameraCaptureSession configured) {
            session = configured;
            attempt(PhotoActivity.this::startPreview);
          }

          @Override
          public void onConfigureFailed(CameraCaptureSession failed) {
            show("Cannot configure");
          }
        },
        background);
  }

  private void startPreview() throws CameraAccessException {
    CaptureRequest.Builder request = device.createCaptureRequest(CameraDevice.TEMPLATE_PREVIEW);
    request.addTarget(preview);
    session.setRepeatingRequest(request.build(), null, background);
    show("Ready");
  }

  private void takePhoto() throws CameraAccessException {
    CameraCharacteristics camera =
        getSystemService(CameraManager.class).getCameraCharacteristics(CAMERA);
    CaptureRequest.Builder request =
        device.createCaptureRequest(CameraDevice.TEMPLATE_STILL_CAPTURE);
    request.addTarget(photos.getSurface());
    request.set(
        CaptureRequest.JPEG_ORIENTATION, camera.get(CameraCharacteristics.SENSOR_ORIENTATION));
    session.capture(request.build(), null, background);
  }

  private void save() throws IOException {
    try (Image image = photos.acquireNextImage();
        var file = new FileOutputStream(new File(getFilesDir(), "photo.jpg"))) {
      file.getChannel().write(image.getPlanes()[0].getBuffer());
    }
    show("Saved");
  }

  private void attempt(CameraCall call) {
    try {
      call.run();
    } catch (CameraAccessException | IOException e) {
      show(e.getMessage());
    } catch (SecurityException e) {
      show("No permission");
    }
  }

  private void show(String status) {
    runOnUiThread(() -> setTitle(status));
  }

  @Override
  public void onSurfaceTextureAvailable(SurfaceTexture texture, int width, int height) {
    attempt(this::open);
  }

  @Override
  public void onSurfaceTextureSizeChanged(SurfaceTexture texture, int width, int height) {}

  @Override
  public boolean onSurfaceTextureDestroyed(SurfaceTexture texture) {
    return true;
  }

  @Override
  public void onSurfaceTextureUpdated(SurfaceTexture texture) {}
}
