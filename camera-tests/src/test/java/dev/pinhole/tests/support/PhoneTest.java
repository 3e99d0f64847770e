package dev.pinhole.tests.support;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import android.media.CamcorderProfile;
import android.media.MediaRecorder;
import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.function.Executable;

/** A phone for each test, and the few steps that nearly every story begins with. */
public abstract class PhoneTest {
  public static final Duration SECOND = Duration.ofSeconds(1);
  public static final Rect WHOLE_VIEW = new Rect(-1000, -1000, 1000, 1000);
  public static final int RED = 0xE53935;
  public static final int BLUE = 0x2050E0;
  public static final int GREY = 0x707070;

  /** Held at this angle, the back camera's frames are upright. */
  public static final int UPRIGHT = 270;

  /** A red ball at the top left and a blue one at the top right, which show any turn or flip. */
  public static final Scene CORNERS =
      Scene.solid(GREY)
          .with(Thing.ball(RED).at(0.2, 0.2).width(0.3), Thing.ball(BLUE).at(0.8, 0.2).width(0.3));

  public final SurfaceTexture texture = new SurfaceTexture(0);
  public final List<String> heard = new ArrayList<>();
  public CameraEmulator phone;
  public Camera camera;

  public DeviceProfile profile() {
    return DeviceProfiles.named("omap4");
  }

  @BeforeEach
  public void startPhone() {
    phone = CameraEmulator.builder().profile(profile()).start();
  }

  @AfterEach
  public void closePhoneAndCountBuffers() {
    phone.close();
    assertContains("Graphic buffers: 0 allocated", phone.dump());
  }

  public boolean isHal3() {
    return Set.of("hal3", "flagship").contains(profile().name());
  }

  /**
   * For what the old API lacks, or does differently, over HAL3. {@code OldApiOverHal3Test} has that
   * side.
   */
  public void assumeHal1() {
    assumeTrue(!isHal3(), "HAL1 only");
  }

  /** Over HAL3 a change waits behind the requests that are already in the pipeline. */
  public void passPipeline() {
    if (isHal3()) {
      phone.advanceFrames(4);
    }
  }

  public void restart(CameraEmulator.Builder builder) {
    phone.close();
    phone = builder.start();
  }

  /** Opens a camera with a preview target, but does not start it. */
  public void open(int cameraId) {
    camera = Camera.open(cameraId);
    assertDoesNotThrow(() -> camera.setPreviewTexture(texture));
  }

  public void preview() {
    open(0);
    camera.startPreview();
  }

  /** Starts a preview of a scene, with the phone held so that the frames are upright. */
  public void preview(Scene scene) {
    phone.rotate(UPRIGHT);
    phone.show(scene);
    preview();
  }

  public void set(Consumer<Camera.Parameters> change) {
    Camera.Parameters parameters = camera.getParameters();
    change.accept(parameters);
    camera.setParameters(parameters);
  }

  public byte[] nextBytes() {
    List<byte[]> frames = new ArrayList<>();
    camera.setOneShotPreviewCallback((data, source) -> frames.add(data));
    phone.advanceUntil(() -> !frames.isEmpty());
    return frames.get(0);
  }

  public Frame nextFrame() {
    Camera.Size size = camera.getParameters().getPreviewSize();
    return Frame.nv21(nextBytes(), size.width, size.height);
  }

  /** A frame from after the settings have taken hold and 3A has settled. */
  public Frame settledFrame() {
    phone.advanceFrames(20);
    return nextFrame();
  }

  public byte[] takeJpeg() {
    List<byte[]> pictures = new ArrayList<>();
    camera.takePicture(null, null, (data, source) -> pictures.add(data));
    phone.advanceUntil(() -> !pictures.isEmpty());
    return pictures.get(0);
  }

  public boolean focus() {
    List<Boolean> results = new ArrayList<>();
    camera.autoFocus((sharp, source) -> results.add(sharp));
    phone.advanceUntil(() -> !results.isEmpty());
    return results.get(0);
  }

  /** Sets a repeating preview callback, and counts its calls over one second. */
  public int framesInASecond() {
    var count = new AtomicInteger();
    camera.setPreviewCallback((data, source) -> count.incrementAndGet());
    passPipeline();
    count.set(0);
    phone.advance(SECOND);
    camera.setPreviewCallback(null);
    return count.get();
  }

  public Camera.PictureCallback hear(String name) {
    return (data, source) -> heard.add(name + (data == null ? " null" : ""));
  }

  public void hearErrors() {
    camera.setErrorCallback((error, source) -> heard.add("error " + error));
  }

  /** A recorder for the open camera, prepared as Android's guide prepares one. */
  public MediaRecorder recorder(Path file, Consumer<MediaRecorder> change) throws IOException {
    camera.unlock();
    var recorder = new MediaRecorder();
    recorder.setCamera(camera);
    recorder.setAudioSource(MediaRecorder.AudioSource.CAMCORDER);
    recorder.setVideoSource(MediaRecorder.VideoSource.CAMERA);
    recorder.setProfile(CamcorderProfile.get(CamcorderProfile.QUALITY_LOW));
    recorder.setOutputFile(file.toString());
    change.accept(recorder);
    recorder.prepare();
    return recorder;
  }

  /** Expects Android's plain RuntimeException, and returns our explanation. */
  public static String assertFails(String message, Executable call) {
    RuntimeException thrown = assertThrowsExactly(RuntimeException.class, call);
    assertEquals(message, thrown.getMessage());
    return thrown.getCause() == null ? "" : thrown.getCause().getMessage();
  }

  public static void assertContains(String expected, String actual) {
    assertTrue(
        actual.contains(expected), () -> "expected to find <" + expected + "> in <" + actual + ">");
  }

  public static void assertLess(double smaller, double larger) {
    assertTrue(smaller < larger, () -> "expected " + smaller + " to be less than " + larger);
  }

  /** The corners in which the red and the blue ball lie, such as "TL TR" for an upright picture. */
  public static String corners(Frame frame) {
    return corner(frame, RED) + " " + corner(frame, BLUE);
  }

  private static String corner(Frame frame, int color) {
    Rect ball = frame.find(color);
    assertFalse(ball.isEmpty());
    return (ball.centerY() < frame.height / 2 ? "T" : "B")
        + (ball.centerX() < frame.width / 2 ? "L" : "R");
  }
}
