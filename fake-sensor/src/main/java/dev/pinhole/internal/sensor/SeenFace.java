package dev.pinhole.internal.sensor;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.vision.FoundFace;
import dev.pinhole.internal.world.Expression;
import dev.pinhole.internal.world.Placed;
import org.jspecify.annotations.Nullable;

/**
 * A face in one frame. Its box and landmarks are in the stream's pixels, and may overhang the
 * edges. The landmarks are points, as empty boxes.
 *
 * @param placed where it is on the stage. For a face that was found in a picture, the prop is the
 *     picture.
 * @param expression null for a face that was found, since the model cannot tell
 * @param leftEye the one on the left of someone who looks at the face
 */
public record SeenFace(
    Placed placed,
    @Nullable Expression expression,
    Mapping toPixels,
    int score,
    Box leftEye,
    Box rightEye,
    Box mouth) {
  /** Some HALs pass on only scores above 80. */
  private static final int LEAST_FOUND_SCORE = 81;

  static SeenFace declared(Placed placed, Expression expression, Mapping toPixels) {
    // Sure of itself up to a three-quarter view, then falling away to 35 in profile.
    double beyond = Math.max(0, Math.abs(expression.yaw()) - 45);
    Box box = placed.box();
    return new SeenFace(
        placed,
        expression,
        toPixels,
        (int) (98 - 1.4 * beyond),
        toPixels.map(pointOf(box, expression.leftEyeX(), expression.eyesY())),
        toPixels.map(pointOf(box, expression.rightEyeX(), expression.eyesY())),
        toPixels.map(pointOf(box, expression.middleX(), expression.mouthY())));
  }

  static SeenFace found(FoundFace face, Placed picture, Mapping toPixels) {
    Mapping fromPicture = picture.toStage().then(toPixels);
    return new SeenFace(
        picture.part(face.box()),
        null,
        toPixels,
        (int) Math.round(LEAST_FOUND_SCORE + (100 - LEAST_FOUND_SCORE) * face.certainty()),
        fromPicture.map(face.leftEye()),
        fromPicture.map(face.rightEye()),
        fromPicture.map(face.mouth()));
  }

  private static Box pointOf(Box face, double across, double down) {
    return Box.around(face.left() + across * face.width(), face.top() + down * face.height(), 0, 0);
  }

  public Box box() {
    return toPixels.map(placed.box());
  }

  /**
   * How far the line of the eyes is turned clockwise in the stream, above -180 and up to 180
   * degrees.
   */
  public int roll() {
    int degrees =
        (int)
            Math.round(
                Math.toDegrees(
                    StrictMath.atan2(
                        rightEye.top() - leftEye.top(), rightEye.left() - leftEye.left())));
    return degrees == -180 ? 180 : degrees;
  }
}
