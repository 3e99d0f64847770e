package dev.pinhole.benchmarks;

import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Whole runs at one size and at ten times that size, in each of four ways. */
@State(Scope.Thread)
public class Scaling {
  @Param({"1", "10"})
  public int times;

  @Benchmark
  public int frames() throws IOException {
    return run(Scene.demo(), 176, 144, 100 * times);
  }

  /** No two preview sizes are exactly ten times apart. These are 9.1. */
  @Benchmark
  public int pixels() throws IOException {
    return times == 1 ? run(Scene.demo(), 352, 288, 30) : run(Scene.demo(), 1280, 720, 30);
  }

  @Benchmark
  public int things() throws IOException {
    var random = new SplittableRandom(1);
    Thing[] things = new Thing[200 * times];
    Arrays.setAll(
        things,
        i ->
            (i % 2 == 0 ? Thing.face() : Thing.ball())
                .at(random.nextDouble(), random.nextDouble())
                .width(0.03));
    return run(Scene.solid(0x808080).with(things), 640, 480, 10);
  }

  /** They all run at once. */
  @Benchmark
  public int emulators() throws IOException {
    List<CameraEmulator> phones = new ArrayList<>();
    int bytes = 0;
    for (int i = 0; i < 4 * times; i++) {
      phones.add(CameraEmulator.start());
      bytes += Stories.firstFrame(phones.get(i)).length;
    }
    phones.forEach(CameraEmulator::close);
    return bytes;
  }

  private static int run(Scene scene, int width, int height, int frames) throws IOException {
    var seen = new AtomicInteger();
    try (CameraEmulator phone = CameraEmulator.builder().scene(scene).start()) {
      Camera camera = Stories.open(width, height);
      camera.setPreviewCallback((data, source) -> seen.incrementAndGet());
      camera.startPreview();
      camera.startFaceDetection();
      phone.advanceFrames(frames);
    }
    return seen.get();
  }
}
