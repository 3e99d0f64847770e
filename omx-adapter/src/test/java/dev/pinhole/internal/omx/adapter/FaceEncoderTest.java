package dev.pinhole.internal.omx.adapter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.CameraFace;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.omx.il.ExtraData.FaceResult;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FaceEncoderTest {
  /** One pixel is one unit, which keeps the tolerances easy to read. */
  private static final Size UNITS = new Size(2048, 2048);

  private final FaceEncoder encoder = new FaceEncoder();

  private CameraFace encode(int score, int left, int width) {
    return encoder.encode(List.of(new FaceResult(score, left, 0, width, 256)), UNITS, 0).get(0);
  }

  @Test
  void pixelsBecomeViewCoordinatesWithTisRounding() {
    var face = List.of(new FaceResult(90, 100, 50, 90, 90));
    var vga = new Size(640, 480);
    assertEquals(
        List.of(CameraFace.box(-687, -791, -405, -416, 90)), encoder.encode(face, vga, 90));
    assertEquals(-406, new FaceEncoder().encode(face, vga, 180).get(0).right());
  }

  @Test
  void onlyScoresAboveEightyAreKept() {
    var faces = List.of(new FaceResult(80, 0, 0, 9, 9), new FaceResult(81, 0, 0, 9, 9));
    assertEquals(
        List.of(81), encoder.encode(faces, UNITS, 0).stream().map(CameraFace::score).toList());
  }

  @Test
  void aFaceThatBarelyMovesIsRepeatedUntilItMovesFurtherOrVanishes() {
    CameraFace first = encode(90, 0, 256);
    assertEquals(first, encode(99, 38, 256));
    assertEquals(first, encode(99, 0, 284));
    assertNotEquals(first, encode(90, 42, 256));

    encoder.encode(List.of(), UNITS, 0);
    assertEquals(95, encode(95, 42, 256).score());
  }

  @Property(seed = "13")
  void boxesAreNeverEmptyOrOutsideTheView(
      @ForAll @IntRange(min = -900, max = 900) int start,
      @ForAll @IntRange(max = 1500) int length) {
    for (CameraFace face :
        new FaceEncoder()
            .encode(
                List.of(new FaceResult(90, start, start, length, length)),
                new Size(640, 480),
                180)) {
      assertTrue(
          new Area(face.left(), face.top(), face.right(), face.bottom(), 1).isValid(),
          face.toString());
    }
  }
}
