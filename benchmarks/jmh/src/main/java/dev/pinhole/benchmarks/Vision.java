package dev.pinhole.benchmarks;

import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * One frame of a 640x480 video that is searched. It is uncompressed, so that the search is what
 * counts.
 */
public class Vision extends OnAPhone {
  @Param({"faces", "tracking", "lost"})
  public String work = "";

  private boolean lost;

  @Override
  Scene scene() {
    return Scene.video(Footage.SMALL_CLIP);
  }

  @Override
  void startApp() throws IOException {
    Camera camera = Stories.open(640, 480);
    camera.startPreview();
    if (work.equals("faces")) {
      camera.setFaceDetectionListener((faces, source) -> received++);
      camera.startFaceDetection();
      return;
    }
    phone.advanceFrames(1);
    camera.setObjectTrackingLowPassFilterPrameters(
        (result, source) -> {
          received++;
          lost = result.mIsLost;
        },
        0,
        0);
    camera.startObjectTracking();
    camera.selectObject(0, 0);
    if (work.equals("lost")) {
      phone.show(Scene.video(Footage.OTHER_CLIP));
    }
  }

  @Benchmark
  public long searchedFrame() {
    if (work.equals("faces")) {
      phone.show(scene()); // A scene remembers its faces, and a new one has yet to find them.
    } else if (lost != work.equals("lost")) {
      throw new IllegalStateException("The target is " + (lost ? "lost." : "found."));
    }
    return oneFrame();
  }
}
