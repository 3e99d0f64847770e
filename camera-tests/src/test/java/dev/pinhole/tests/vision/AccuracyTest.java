package dev.pinhole.tests.vision;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.Camera;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.Sighting;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.testing.CameraRecorder;
import dev.pinhole.tests.support.Corpus;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Portraits;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's figures, through the camera and with the default fit. Each test prints its own. */
@Tag("slow")
class AccuracyTest extends PhoneTest {
  /** From the picture's pixels to the camera's coordinates. */
  private AffineTransform toView;

  @Override
  public DeviceProfile profile() {
    return DeviceProfiles.named("qcamera")
        .withEachCamera(each -> each.parameter("max-num-detected-faces-hw", "35"));
  }

  /** Shows a scene, and learns where its pixels are from three marks, which show the turn too. */
  private void look(Scene scene, int tilt, int width, int height) {
    phone.rotate(tilt);
    phone.show(scene.with(mark("origin", 0, 0), mark("right", 0.9, 0), mark("down", 0, 0.9)));
    if (camera == null) {
      preview();
    }
    phone.advanceFrames(1);
    Point2D origin = centreOf("origin");
    Point2D right = centreOf("right");
    Point2D down = centreOf("down");
    toView =
        new AffineTransform(
            (right.getX() - origin.getX()) / (0.9 * width),
            (right.getY() - origin.getY()) / (0.9 * width),
            (down.getX() - origin.getX()) / (0.9 * height),
            (down.getY() - origin.getY()) / (0.9 * height),
            origin.getX(),
            origin.getY());
    toView.translate(-0.05 * width, -0.05 * height);
    phone.show(scene);
    phone.advanceFrames(1);
  }

  private static Thing mark(String name, double x, double y) {
    return Thing.markedObject(x, y, x + 0.1, y + 0.1).named(name);
  }

  private Point2D centreOf(String name) {
    Sighting.Bounds bounds = phone.locate(name).orElseThrow().inCameraCoordinates();
    return new Point2D.Double(bounds.centerX(), bounds.centerY());
  }

  private Point2D inPicture(double x, double y) {
    return assertDoesNotThrow(() -> toView.inverseTransform(new Point2D.Double(x, y), null));
  }

  private Box inPicture(Rect rect) {
    Point2D one = inPicture(rect.left, rect.top);
    Point2D other = inPicture(rect.right, rect.bottom);
    return Box.around(
        (one.getX() + other.getX()) / 2,
        (one.getY() + other.getY()) / 2,
        Math.abs(one.getX() - other.getX()),
        Math.abs(one.getY() - other.getY()));
  }

  private List<Camera.Face> facesIn(BufferedImage picture, int tilt) throws IOException {
    Portraits.assumeModel();
    var file = new ByteArrayOutputStream();
    ImageIO.write(picture, "bmp", file);
    look(Scene.image(file.toByteArray()), tilt, picture.getWidth(), picture.getHeight());
    var heard = new CameraRecorder();
    camera.setFaceDetectionListener(heard);
    camera.startFaceDetection();
    phone.advanceUntil(() -> !heard.faces().isEmpty());
    camera.stopFaceDetection();
    return Stream.of(heard.faces().get(0))
        .sorted(Comparator.comparingInt(face -> -face.score))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Removes the face that matches a label. */
  private Optional<Camera.Face> take(List<Camera.Face> faces, double x, double y, double side) {
    Optional<Camera.Face> match =
        faces.stream()
            .filter(face -> inPicture(face.rect).overlap(Box.around(x, y, side, side)) >= 0.3)
            .findFirst();
    match.ifPresent(faces::remove);
    return match;
  }

  /** For each file, rows of: centre, side, side at 640x480, and perhaps both eyes and the mouth. */
  private static Map<Path, List<double[]>> labels() throws IOException {
    return Files.readAllLines(Corpus.file("vision/faces/faces.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .collect(
            Collectors.groupingBy(
                row -> Corpus.file("vision/faces/" + row[0]),
                TreeMap::new,
                Collectors.mapping(
                    row ->
                        Stream.of(row)
                            .skip(1)
                            .filter(cell -> cell.matches("[\\d.]+"))
                            .mapToDouble(Double::parseDouble)
                            .toArray(),
                    Collectors.toList())));
  }

  /** Turns a picture about its middle, on a canvas that holds all of it. */
  private static BufferedImage read(Path file, double degrees, AffineTransform turn)
      throws IOException {
    BufferedImage source = ImageIO.read(file.toFile());
    turn.setToRotation(Math.toRadians(degrees));
    var bounds = turn.createTransformedShape(source.getRaster().getBounds()).getBounds();
    turn.preConcatenate(AffineTransform.getTranslateInstance(-bounds.x, -bounds.y));
    var picture = new BufferedImage(bounds.width, bounds.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = picture.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(source, turn, null);
    return picture;
  }

  @Test
  void labelledFacesAreFoundWithTheirEyesAndMouths() throws IOException {
    List<Boolean> large = new ArrayList<>();
    List<Boolean> small = new ArrayList<>();
    List<Boolean> landmarks = new ArrayList<>();
    int tilt = 0;
    for (Map.Entry<Path, List<double[]>> file : labels().entrySet()) {
      List<Camera.Face> faces = facesIn(read(file.getKey(), 0, new AffineTransform()), tilt += 90);
      for (double[] label : file.getValue()) {
        Optional<Camera.Face> face = take(faces, label[0], label[1], label[2]);
        if (label[3] >= 32) {
          (label[3] >= 48 ? large : small).add(face.isPresent());
          List<Point> points =
              face.filter(found -> label.length == 10)
                  .map(found -> List.of(found.leftEye, found.rightEye, found.mouth))
                  .orElse(List.of());
          for (int i = 0; i < points.size(); i++) {
            landmarks.add(
                inPicture(points.get(i).x, points.get(i).y)
                        .distance(label[4 + 2 * i], label[5 + 2 * i])
                    <= Point2D.distance(label[4], label[5], label[6], label[7]) / 4);
          }
        }
      }
    }
    assertShare("faces of 48 px or more", large, 0.9);
    assertShare("faces of 32 to 48 px", small, 0.75);
    assertShare("eyes and mouths", landmarks, 0.9);
  }

  @Test
  void tiltedFacesAreFound() throws IOException {
    List<Boolean> found = new ArrayList<>();
    for (Map.Entry<Path, List<double[]>> file : labels().entrySet()) {
      for (int degrees :
          file.getKey().getParent().endsWith("voc") ? List.of(30, -30) : List.<Integer>of()) {
        var turn = new AffineTransform();
        List<Camera.Face> faces = facesIn(read(file.getKey(), degrees, turn), 0);
        for (double[] label : file.getValue()) {
          Point2D centre = turn.transform(new Point2D.Double(label[0], label[1]), null);
          if (label[3] >= 32) {
            found.add(take(faces, centre.getX(), centre.getY(), label[2]).isPresent());
          }
        }
      }
    }
    assertShare("tilted faces", found, 0.95);
  }

  @Test
  void emptyScenesHaveAlmostNoFaces() throws IOException {
    int found = 0;
    for (Path file : Corpus.files("vision/faces/none", ".jpg")) {
      found += facesIn(read(file, 0, new AffineTransform()), 0).size();
    }
    System.out.println("false faces: " + found);
    assertLess(found, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "juice, juice, 0.98",
    "corridor, corridor-left, 0.7",
    "corridor, corridor-right, 0.7",
    "juice-cut, juice-cut, 0.95",
    "juice-covered, juice-covered, 0.95"
  })
  void aTargetIsFollowedHoweverThePhoneIsHeld(String clip, String track, double share)
      throws IOException {
    List<double[]> truth =
        Files.readAllLines(Corpus.file("vision/tracking/" + track + ".txt")).stream()
            .map(line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    Scene scene = Scene.video(Corpus.file("vision/tracking/" + clip + ".mp4")).holdingLastFrame();
    for (int tilt : List.of(0, UPRIGHT)) {
      List<Camera.ObjectTrackingResult> results = follow(scene, tilt, truth);
      List<Boolean> hits = new ArrayList<>();
      List<Boolean> saidLost = new ArrayList<>();
      for (int frame = 1; frame < truth.size(); frame++) {
        double[] box = truth.get(frame);
        Camera.ObjectTrackingResult result = results.get(frame - 1);
        Box found = inPicture(result.mRectOfTrackedObject);
        if (box[3] > 0) {
          hits.add(
              !result.mIsLost
                  && new Box(box[1], box[2], box[1] + box[3], box[2] + box[4])
                      .contains(found.centerX(), found.centerY()));
        } else if (box[3] == 0) {
          saidLost.add(result.mIsLost);
        }
      }
      assertShare(track + " at " + tilt, hits, share);
      if (clip.contains("-")) {
        assertShare(track + ", hidden", saidLost, 0.95);
        assertLess(Collections.frequency(hits, false), 5);
      }
    }
  }

  /**
   * A result for each of the clip's frames after the first. It has 25 a second, and the camera 30.
   */
  private List<Camera.ObjectTrackingResult> follow(Scene scene, int tilt, List<double[]> truth) {
    look(scene, tilt, 320, 240);
    double[] first = truth.get(0);
    Point2D tap =
        toView.transform(
            new Point2D.Double(first[1] + first[3] / 2, first[2] + first[4] / 2), null);
    List<Camera.ObjectTrackingResult> results = new ArrayList<>();
    camera.setObjectTrackingLowPassFilterPrameters((result, source) -> results.add(result), 0, 0);
    camera.startObjectTracking();
    camera.selectObject((int) Math.round(tap.getX()), (int) Math.round(tap.getY()));
    phone.advanceFrames(truth.size() * 30 / 25);
    camera.stopObjectTracking();
    phone.advanceFrames(2);
    return IntStream.range(1, truth.size())
        .mapToObj(frame -> results.get(Math.max(0, (frame * 30 + 24) / 25 - 2)))
        .toList();
  }

  private static void assertShare(String what, List<Boolean> outcomes, double least) {
    int good = Collections.frequency(outcomes, true);
    String figure = what + ": " + good + " of " + outcomes.size();
    System.out.println(figure);
    assertTrue(!outcomes.isEmpty() && good >= least * outcomes.size(), figure);
  }
}
