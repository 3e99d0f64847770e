package com.example.camerax;

import android.os.Bundle;
import androidx.camera.core.ImageCapture;
import androidx.camera.core.ImageCaptureException;
import androidx.camera.view.CameraController;
import androidx.camera.view.LifecycleCameraController;
import androidx.camera.view.PreviewView;
import java.io.File;

/** A long press on the viewfinder saves what it shows as photo.jpg. */
public class PhotoActivity extends LifecycleActivity {
  PreviewView viewfinder;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    var camera = new LifecycleCameraController(this);
    camera.bindToLifecycle(this);
    viewfinder = new PreviewView(this);
    viewfinder.setController(camera);
    viewfinder.setOnLongClickListener(
        view -> {
          takePhoto(camera);
          return true;
        });
    setContentView(viewfinder);
  }

  File photo() {
    return new File(getFilesDir(), "photo.jpg");
  }

  private void takePhoto(CameraController camera) {
    camera.takePicture(
        new ImageCapture.OutputFileOptions.Builder(photo()).build(),
        getMainExecutor(),
        new ImageCapture.OnImageSavedCallback() {
          @Override
          public void onImageSaved(ImageCapture.OutputFileResults results) {
            setTitle("Saved");
          }

          @Override
          public void onError(ImageCaptureException failure) {
            setTitle("Failed");
          }
        });
  }
}
