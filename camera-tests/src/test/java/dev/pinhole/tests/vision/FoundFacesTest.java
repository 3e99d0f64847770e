package dev.pinhole.tests.vision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.Camera;
import dev.pinhole.scene.Scene;
import dev.pinhole.scene.Thing;
import dev.pinhole.tests.support.Frame;
import dev.pinhole.tests.support.FullPhoneTest;
import dev.pinhole.tests.support.Portraits;
import java.util.List;
import java.util.stream.Stream;
import org.codeaurora.camera.ExtendedFace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FoundFacesTest extends FullPhoneTest {
  private static byte[] jpeg;
  private static Scene photo;

  private Camera.Face[] latest;

  @BeforeAll
  static void takeAPhoto() {
    Portraits.assumeModel();
    jpeg = Portraits.photograph(Portraits.TWO);
    photo = Scene.image(jpeg).fill();
  }

  private List<Camera.Face> facesIn(Scene scene) {
    phone.show(scene);
    if (camera == null) {
      preview(scene);
      camera.setFaceDetectionListener((faces, source) -> latest = faces);
      camera.startFaceDetection();
    }
    phone.advanceFrames(15);
    return List.of(latest);
  }

  @Test
  void theyLieWhereTheDeclaredOnesDid() {
    List<Camera.Face> drawn = facesIn(Portraits.TWO);
    List<Camera.Face> found = facesIn(photo);

    assertEquals(2, found.size());
    for (int i = 0; i < 2; i++) {
      Camera.Face face = found.get(i);
      assertTrue(face.score > 80 && face.score <= 100);
      assertEquals(drawn.get(i).rect.centerX(), face.rect.centerX(), 40);
      assertEquals(drawn.get(i).rect.centerY(), face.rect.centerY(), 90);
      assertEquals(drawn.get(i).rect.width(), face.rect.width(), 100);
      assertEquals(drawn.get(i).leftEye == null, face.leftEye == null);
      if (face.leftEye != null) {
        assertNear(drawn.get(i).leftEye, face.leftEye);
        assertNear(drawn.get(i).rightEye, face.rightEye);
        assertNear(drawn.get(i).mouth, face.mouth);
      }
    }
  }

  private static void assertNear(Point expected, Point actual) {
    assertLess(Math.hypot(expected.x - actual.x, expected.y - actual.y), 50);
  }

  @Test
  void theyFollowATurnAndTheFrontCamerasMirrorAsMarksDo() {
    for (int id = 0; id < 2; id++) {
      open(id);
      camera.startPreview();
      camera.setFaceDetectionListener((faces, source) -> latest = faces);
      camera.startFaceDetection();
      for (int tilt = 0; tilt < 360; tilt += 90) {
        phone.rotate(tilt);
        Rect marked = facesIn(photo.fit().with(Thing.markedFace(0.2, 0.3, 0.4, 0.6))).get(0).rect;
        Rect found = facesIn(photo.fit()).get(0).rect;
        assertNear(
            new Point(marked.centerX(), marked.centerY()),
            new Point(found.centerX(), found.centerY()));
      }
      camera.release();
    }
  }

  @Test
  void idsHoldThroughShakeAndZoom() {
    List<Integer> ids = facesIn(photo.fit().handShake(0.02)).stream().map(face -> face.id).toList();
    camera.setFaceDetectionListener(
        (faces, source) -> assertEquals(ids, Stream.of(faces).map(face -> face.id).toList()));
    set(parameters -> parameters.setZoom(5));

    phone.advance(SECOND);

    assertEquals(2, ids.size());
    assertTrue(ids.get(0) == -1 || !ids.get(0).equals(ids.get(1)));
  }

  @Test
  void aFaceThatIsCoveredDarkOrCroppedIsNotReported() {
    assertEquals(1, facesIn(photo.with(Thing.ball().at(0.3, 0.45).width(0.25))).size());
    assertEquals(0, facesIn(photo.light(0.01)).size());
    assertEquals(2, facesIn(photo).size());

    set(parameters -> parameters.setZoom(parameters.getMaxZoom()));
    assertEquals(0, facesIn(photo).size());
  }

  @Test
  void declaredFacesWinAndTheSearchCanBeSwitchedOff() {
    assertEquals(1, facesIn(photo.with(Thing.markedFace(0.2, 0.3, 0.4, 0.6))).size());
    assertEquals(2, facesIn(photo.with(Thing.face().at(0.3, 0.45).width(0.2))).size());
    assertEquals(3, facesIn(photo.with(Thing.face().at(0.5, 0.1).width(0.1))).size());
    assertEquals(2, facesIn(photo.with(Thing.markedObject(0, 0, 1, 1))).size());
    assertEquals(0, facesIn(photo.withoutFaceSearch()).size());
  }

  @Test
  void aFaceInAPlacedPictureSteersExposureAndFocus() {
    assumeHal1();
    Scene scene =
        Scene.solid(GREY).with(Thing.picture(jpeg).at(0.2, 0.2).width(0.4).shaded(2).distance(0.2));

    assertEquals(0, facesIn(scene.withoutFaceSearch()).size());
    focus();
    Frame before = settledFrame();
    camera.cancelAutoFocus();
    assertEquals(2, facesIn(scene).size());
    focus();

    assertLess(before.meanLuma() * 1.3, settledFrame().meanLuma());
    float[] metres = new float[3];
    camera.getParameters().getFocusDistances(metres);
    assertEquals(0.2, metres[Camera.Parameters.FOCUS_DISTANCE_OPTIMAL_INDEX], 0.05);
  }

  @Test
  void aSmileIsNotKnown() {
    assumeTrue(profileName.equals("qcamera"));

    assertNotEquals(0, ((ExtendedFace) facesIn(Portraits.TWO).get(0)).smileScore);
    assertEquals(0, ((ExtendedFace) facesIn(photo).get(0)).smileScore);
  }
}
