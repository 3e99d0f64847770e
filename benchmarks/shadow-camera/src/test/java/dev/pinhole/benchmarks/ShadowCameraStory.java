package dev.pinhole.benchmarks;

import static org.junit.Assert.assertEquals;
import static org.robolectric.Shadows.shadowOf;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import java.io.IOException;
import java.util.ArrayList;
import org.junit.Test;
import org.junit.runner.JUnitCore;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/**
 * The first-frame story on Robolectric's own shadow, which hands over the array that it is given.
 */
@RunWith(RobolectricTestRunner.class)
@SuppressWarnings("deprecation")
public class ShadowCameraStory {
  @Test
  public void firstFrame() throws IOException {
    var frames = new ArrayList<byte[]>();
    Camera camera = Camera.open();
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.setOneShotPreviewCallback((data, source) -> frames.add(data));
    camera.startPreview();
    shadowOf(camera).invokePreviewCallback(new byte[640 * 480 * 3 / 2]);
    camera.release();
    assertEquals(1, frames.size());
  }

  /** Runs the test so many times, and prints the mean nanoseconds of the later half. */
  public static void main(String[] args) {
    int runs = Integer.parseInt(args[0]);
    long start = 0;
    for (int run = 0; run < runs; run++) {
      start = run == runs / 2 ? System.nanoTime() : start;
      if (!JUnitCore.runClasses(ShadowCameraStory.class).wasSuccessful()) {
        System.exit(1);
      }
    }
    System.out.println((System.nanoTime() - start) / (runs - runs / 2));
    System.exit(0);
  }
}
