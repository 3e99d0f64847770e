package dev.pinhole.tests.vision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import android.hardware.Camera;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Camera2Test;
import dev.pinhole.tests.support.Portraits;
import dev.pinhole.tests.support.Stories;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A portrait that slides across a clip, and is gone in frames 20 to 29. */
@Tag("slow")
class MovingPicturesTest extends Camera2Test {
  @TempDir static Path clip;

  private final List<Camera.ObjectTrackingResult> tracked = new ArrayList<>();

  @BeforeAll
  static void makeTheClip() throws IOException {
    BufferedImage portrait =
        ImageIO.read(
            new ByteArrayInputStream(
                Portraits.photograph(Scene.solid(GREY).fill().with(Thing.face().width(0.4)))));
    for (int i = 0; i < 40; i++) {
      var frame = new BufferedImage(320, 240, BufferedImage.TYPE_INT_RGB);
      Graphics2D pen = frame.createGraphics();
      pen.setColor(new Color(GREY));
      pen.fillRect(0, 0, 320, 240);
      if (i / 10 != 2) {
        pen.drawImage(portrait, centreAt(i) - 80, 60, 160, 120, null);
      }
      ImageIO.write(frame, "png", clip.resolve(i + ".png").toFile());
    }
  }

  private static int centreAt(int frame) {
    return 80 + 4 * frame;
  }

  private void track(Scene scene, int x, int y) {
    preview(scene);
    phone.advanceFrames(1);
    camera.setObjectTrackingLowPassFilterPrameters((result, source) -> tracked.add(result), 0, 0);
    camera.startObjectTracking();
    camera.selectObject(x, y);
  }

  @Test
  void whatLayUnderThePointIsFollowedLostAndFoundAgain() {
    track(Scene.video(clip).fill(), -500, 0);
    phone.advanceFrames(37);

    assertEquals(
        "found lost found",
        tracked.stream()
            .map(result -> result.mIsLost ? "lost " : "found ")
            .collect(Collectors.joining())
            .replaceAll("(\\w+ )\\1+", "$1")
            .strip());
    assertEquals(10.0, (double) tracked.stream().filter(result -> result.mIsLost).count(), 1);
    assertEquals(
        centreAt(38) * 2000 / 320.0 - 1000,
        tracked.get(tracked.size() - 1).mRectOfTrackedObject.centerX(),
        60);
  }

  @Test
  void aPartOfAStillIsLostBehindAThingAndFoundInAnotherPicture() {
    Scene still = Scene.image(clip.resolve("0.png")).fill();
    track(still, -500, 0);

    for (Scene scene :
        List.of(
            still,
            still.with(Thing.ball().at(0.25, 0.5)),
            Scene.colorBars(),
            Scene.image(clip.resolve("39.png")).fill())) {
      phone.show(scene);
      phone.advanceFrames(3);
      Camera.ObjectTrackingResult last = tracked.get(tracked.size() - 1);
      heard.add(last.mIsLost ? "lost" : last.mRectOfTrackedObject.centerX() < 0 ? "left" : "right");
    }

    assertEquals(List.of("left", "lost", "lost", "right"), heard);
  }

  @Test
  void throughCamera2AMovingFaceKeepsItsId() throws CameraAccessException {
    Portraits.assumeModel();
    CaptureRequest.Builder request = look(Scene.video(clip));
    request.set(
        CaptureRequest.STATISTICS_FACE_DETECT_MODE,
        CameraMetadata.STATISTICS_FACE_DETECT_MODE_FULL);
    repeat(request);
    phone.advanceFrames(18);

    assertEquals(
        List.of(List.of(1)),
        results.stream()
            .map(
                result ->
                    Stream.of(result.get(CaptureResult.STATISTICS_FACES))
                        .map(face -> face.getId())
                        .toList())
            .distinct()
            .toList());
  }

  @Test
  void aTestThatAsksForNoFacesLoadsNoneOfThis() throws Exception {
    String loaded =
        Stories.inNewJvm(Stories.thisJdk(), List.of("-verbose:class"), NoFaces.class, clip);

    assertContains("PhotoLook", loaded);
    assertFalse(loaded.contains("internal.vision"));
  }

  static final class NoFaces {
    private NoFaces() {}

    public static void main(String[] args) {
      Portraits.photograph(Scene.image(Path.of(args[0], "0.png")));
    }
  }
}
