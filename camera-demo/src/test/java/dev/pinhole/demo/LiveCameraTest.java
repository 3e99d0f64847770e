package dev.pinhole.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import dev.pinhole.CameraEmulator;
import dev.pinhole.Sighting;
import dev.pinhole.api.Screenshot;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The live viewfinder's app, in stepped time and with no window. */
class LiveCameraTest implements LiveCamera.Screen {
  private final CameraEmulator phone = CameraEmulator.start();
  private final List<String> statuses = new ArrayList<>();
  private final Set<String> callbacks = new TreeSet<>();
  private List<Rect> faces = List.of();
  private Optional<Rect> tracked = Optional.empty();
  private int frames;
  private LiveCamera camera;

  @TempDir Path folder;

  @BeforeEach
  void start() {
    camera = new LiveCamera(phone, this, folder);
    camera.start();
    pass(1);
  }

  @AfterEach
  void stop() {
    try (phone) {
      camera.stop(() -> {});
      pass(5);
      phone.assertNothingOpen();
    }
  }

  @Test
  void aClickFocusesAndTracks() {
    Sighting.Bounds ball =
        phone.locate("ball").orElseThrow().onScreen(LiveCamera.WIDTH, LiveCamera.HEIGHT);
    camera.touch((int) ball.centerX(), (int) ball.centerY());
    pass(2);

    ball = phone.locate("ball").orElseThrow().onScreen(LiveCamera.WIDTH, LiveCamera.HEIGHT);
    assertTrue(tracked.orElseThrow().contains((int) ball.centerX(), (int) ball.centerY()));
    assertEquals("In focus", statuses.get(statuses.size() - 1));
    assertEquals(
        Set.of(
            "CameraExtension.onObjectTracked",
            "EventHandler.onAutoFocus",
            "EventHandler.onFaceDetection",
            "EventHandler.onPreviewFrame"),
        callbacks);
  }

  @Test
  void zoomEnlargesTheFacesAndOutlastsASwitch() {
    int width = faces.get(0).width();
    camera.zoom(15);
    camera.switchCamera();
    camera.switchCamera();
    pass(1);
    assertTrue(faces.get(0).width() > 1.15 * width, faces::toString);
    assertTrue(statuses.stream().anyMatch(status -> status.startsWith("Camera 1.")));
  }

  @Test
  void photosReplaceNothingAndThePreviewGoesOn() throws IOException {
    Files.writeString(folder.resolve("photo-1.jpg"), "mine");
    camera.touch(240, 300);
    camera.takePicture();
    camera.takePicture();
    pass(3);

    assertEquals("mine", Files.readString(folder.resolve("photo-1.jpg")));
    assertEquals(1280, ImageIO.read(folder.resolve("photo-2.jpg").toFile()).getHeight());
    assertFalse(Files.exists(folder.resolve("photo-3.jpg")));
    assertPreviewing();
  }

  @Test
  @Tag("slow")
  void itGetsOverEveryFault() {
    FaultMenu.of(phone)
        .values()
        .forEach(
            fault -> {
              camera.touch(240, 300);
              pass(1);
              fault.run();
              camera.touch(100, 100);
              camera.takePicture();
              pass(8);
              assertPreviewing();
            });
    for (String told :
        List.of(
            "Camera error 2.",
            "Camera error 100.",
            "autoFocus failed",
            "takePicture failed",
            "The photo never came")) {
      assertTrue(
          statuses.stream().anyMatch(status -> status.startsWith(told)), told + " in " + statuses);
    }
  }

  private void assertPreviewing() {
    int before = frames;
    phone.advanceFrames(3);
    assertEquals(before + 3, frames, statuses::toString);
  }

  private void pass(int seconds) {
    phone.advance(Duration.ofSeconds(seconds));
  }

  @Override
  public void showFrame(Screenshot picture, List<Rect> newFaces, Optional<Rect> newTracked) {
    frames++;
    faces = newFaces;
    tracked = newTracked;
  }

  @Override
  public void showStatus(String status) {
    statuses.add(status);
  }

  @Override
  public void showCall(Trace journey) {
    assertFalse(journey.hops().get(0).isUp());
  }

  @Override
  public void showCallback(Trace journey) {
    journey.last(1).hops().forEach(hop -> callbacks.add(hop.method()));
  }
}
