package dev.pinhole.benchmarks;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.media.Image;
import android.media.ImageReader;
import dev.pinhole.scene.Scene;
import java.io.IOException;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One 1080p frame through every layer, and the two baselines. */
public class Frames {
  static final int WIDTH = 1920;
  static final int HEIGHT = 1080;
  static final int BYTES = WIDTH * HEIGHT * 3 / 2;

  public abstract static class OfAScene extends OnAPhone {
    @Param({"still", "moving"})
    public String scene = "";

    @Override
    Scene scene() {
      return scene.equals("still") ? Scene.qrCode("still") : Scene.demo();
    }
  }

  public static class WithBuffer extends OfAScene {
    @Override
    void startApp() throws IOException {
      Camera camera = Stories.open(WIDTH, HEIGHT);
      camera.addCallbackBuffer(new byte[BYTES]);
      camera.setPreviewCallbackWithBuffer(
          (data, source) -> {
            received++;
            source.addCallbackBuffer(data);
          });
      camera.startPreview();
    }
  }

  public static class WithReader extends OfAScene {
    @Override
    void startApp() throws CameraAccessException {
      ImageReader reader = ImageReader.newInstance(WIDTH, HEIGHT, ImageFormat.YUV_420_888, 2);
      reader.setOnImageAvailableListener(
          source -> {
            try (Image image = Objects.requireNonNull(source.acquireNextImage())) {
              received += image.getPlanes().length / 3;
            }
          },
          null);
      Stories.repeat(phone, reader.getSurface(), null);
    }
  }

  @State(Scope.Thread)
  public static class TwoArrays {
    final byte[] from = new byte[BYTES];
    final byte[] to = new byte[BYTES];
  }

  @Benchmark
  public long callbackBuffer(WithBuffer app) {
    return app.oneFrame();
  }

  @Benchmark
  public long image(WithReader app) {
    return app.oneFrame();
  }

  @Benchmark
  public byte[] arraycopy(TwoArrays arrays) {
    System.arraycopy(arrays.from, 0, arrays.to, 0, BYTES);
    return arrays.to;
  }

  @Benchmark
  public byte[] java2d(Java2dPark park) {
    return park.nextFrame();
  }
}
