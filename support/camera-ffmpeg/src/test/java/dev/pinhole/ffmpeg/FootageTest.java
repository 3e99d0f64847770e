package dev.pinhole.ffmpeg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import dev.pinhole.CameraEmulator;
import dev.pinhole.api.Screenshot;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A preview that is held upright, and files made and judged by the machine's own {@code ffmpeg}.
 */
abstract class FootageTest {
  static final int WIDTH = 640;
  static final int HEIGHT = 480;

  /** Smooth colours that differ at every corner and in every frame. */
  static final String MOVING = "testsrc2=s=320x240:r=30:d=1,gblur=sigma=2";

  /** Sixty frames in two seconds, whose luma counts up from 30 in steps of 3. */
  static final String COUNTER =
      "color=s=128x96:r=30:d=2,format=yuv420p,geq=lum='30+3*N':cb=128:cr=128";

  @TempDir Path folder;
  final SurfaceTexture texture = new SurfaceTexture(0);
  CameraEmulator phone;
  Camera camera;

  @BeforeEach
  void preview() throws IOException {
    phone = CameraEmulator.builder().start();
    phone.rotate(270);
    camera = Camera.open();
    camera.setPreviewTexture(texture);
    camera.startPreview();
    phone.advanceFrames(1);
  }

  @AfterEach
  void closePhone() {
    phone.close();
  }

  /** Runs a program, and returns what it prints. A test that lacks the program is skipped. */
  static byte[] run(String words, Object... values) throws IOException, InterruptedException {
    Iterator<Object> next = List.of(values).iterator();
    List<String> command = new ArrayList<>();
    for (String word : words.trim().split(" +", -1)) {
      command.add(word.equals("?") ? next.next().toString() : word);
    }
    Process process;
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    } catch (IOException e) {
      return Assumptions.abort(command.get(0) + " is not installed");
    }
    byte[] output = process.getInputStream().readAllBytes();
    assertEquals(0, process.waitFor(), command::toString);
    return output;
  }

  Path make(String name, String source, String options) throws Exception {
    Path file = folder.resolve(name);
    run("ffmpeg -nostdin -y -f lavfi -i ? " + options + " ?", source, file);
    return file;
  }

  /** What {@code ffmpeg} makes of a frame, as large as it goes whole in the preview. */
  static Picture decoded(Path file, int frame) throws Exception {
    byte[] planes =
        run(
            "ffmpeg -nostdin -i ? -vf ? -frames:v 1 -f rawvideo -",
            file,
            "select=eq(n\\,"
                + frame
                + "),format=gbrp,scale=iw*sar:ih,setsar=1,scale=640:480:force_original_aspect_ratio=decrease:flags=bilinear,"
                + "pad=640:480:-1:-1,scale=out_color_matrix=bt601:out_range=pc,format=nv21");
    return Picture.ofNv21(planes, WIDTH, HEIGHT);
  }

  Picture look(Path file) {
    phone.show(Scene.from(file).fit(WIDTH, HEIGHT));
    return next();
  }

  Picture next() {
    phone.advanceFrames(1);
    return Picture.of(Screenshot.of(texture));
  }

  /** Which frame of {@link #COUNTER} comes next. */
  int nextCount() {
    return (int) Math.round((next().brightness() * 219 / 255 + 16 - 30) / 3);
  }

  /** The mean, over a grid, of the largest difference in any channel. */
  static double difference(Picture a, Picture b) {
    return IntStream.range(0, 80 * 60)
        .map(
            i ->
                distance(
                    a.rgb(i % 80 * 8 + 3, i / 80 * 8 + 3), b.rgb(i % 80 * 8 + 3, i / 80 * 8 + 3)))
        .average()
        .orElseThrow();
  }

  static int distance(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)))
        .max()
        .orElseThrow();
  }

  static void assertLess(double smaller, double larger) {
    assertTrue(smaller < larger, () -> "expected " + smaller + " to be less than " + larger);
  }

  static void assertRefused(String reason, Path file) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> Scene.from(file)).getMessage();
    assertTrue(message.startsWith(file + " is ") && message.contains(reason), message);
  }

  static Path corpus(String name) {
    Path root = Path.of(System.getProperty("pinhole.corpus", "../../../shared/corpus"));
    assumeTrue(Files.isDirectory(root), "there is no corpus at " + root);
    return root.resolve(name);
  }
}
