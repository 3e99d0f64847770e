package dev.pinhole.benchmarks;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.hardware.camera2.CameraCaptureSession;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.scene.Scene;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** One frame of a preview with faces, whose pixels nobody reads. */
public class UnreadFrames extends OnAPhone {
  @Param({"176x144", "1920x1080"})
  public String size = "";

  @Param({"Camera", "camera2"})
  public String api = "";

  @Override
  Scene scene() {
    return Scene.demo();
  }

  @Override
  void startApp() throws Exception {
    Size preview = Size.parseSize(size);
    if (api.equals("Camera")) {
      Camera camera = Stories.open(preview.getWidth(), preview.getHeight());
      camera.setFaceDetectionListener((faces, source) -> received += faces.length / 2);
      camera.startPreview();
      camera.startFaceDetection();
      return;
    }
    var texture = new SurfaceTexture(0);
    texture.setDefaultBufferSize(preview.getWidth(), preview.getHeight());
    Stories.repeat(
        phone,
        new Surface(texture),
        new CameraCaptureSession.CaptureCallback() {
          @Override
          public void onCaptureCompleted(
              CameraCaptureSession session, CaptureRequest request, TotalCaptureResult result) {
            received +=
                Objects.requireNonNull(result.get(CaptureResult.STATISTICS_FACES)).length / 2;
          }
        });
  }

  @Benchmark
  public long withFaces() {
    return oneFrame();
  }
}
