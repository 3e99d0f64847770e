package dev.pinhole.benchmarks;

import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** One frame of real footage that fills a 1080p callback buffer, and is drawn whole each time. */
public class RealFrames extends OnAPhone {
  @Param({"video", "shake", "shakeLarge", "zoom", "blur", "noise"})
  public String work = "";

  private int zoom;

  @Override
  Scene scene() {
    Scene filling =
        Scene.from(
                switch (work) {
                  case "video" -> Footage.CLIP;
                  case "shakeLarge" -> Footage.LARGE_PHOTO;
                  default -> Footage.PHOTO;
                })
            .fill();
    return switch (work) {
      case "shake", "shakeLarge" -> filling.handShake(0.01);
      case "blur" -> filling.handShake(0.01).distance(0.15);
      case "noise" -> filling.noise(3);
      default -> filling;
    };
  }

  @Override
  void startApp() throws IOException {
    phone.rotate(270);
    Camera camera = Stories.open(Frames.WIDTH, Frames.HEIGHT);
    Camera.Parameters parameters = camera.getParameters();
    parameters.setFocusMode(Camera.Parameters.FOCUS_MODE_INFINITY);
    camera.setParameters(parameters);
    camera.addCallbackBuffer(new byte[Frames.BYTES]);
    camera.setPreviewCallbackWithBuffer(
        (data, source) -> {
          received++;
          source.addCallbackBuffer(data);
          if (work.equals("zoom")) {
            parameters.setZoom(++zoom % 20);
            source.setParameters(parameters);
          }
        });
    camera.startPreview();
  }

  @Benchmark
  public long realFrame() {
    return oneFrame();
  }
}
