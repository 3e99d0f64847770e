package dev.pinhole.internal.sensor;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.world.Expression;
import dev.pinhole.internal.world.Placed;

/**
 * A face in one frame. Its box and landmarks are in the stream's pixels, and may overhang the
 * edges.
 */
public record SeenFace(Placed placed, Expression expression, Mapping toPixels, int score) {
  public Box box() {
    return toPixels.map(placed.box());
  }

  /** The eye on the left of someone who looks at the face. A point, as an empty box. */
  public Box leftEye() {
    return landmark(expression.leftEyeX(), expression.eyesY());
  }

  public Box rightEye() {
    return landmark(expression.rightEyeX(), expression.eyesY());
  }

  public Box mouth() {
    return landmark(expression.middleX(), expression.mouthY());
  }

  private Box landmark(double across, double down) {
    Box face = placed.box();
    return toPixels.map(
        Box.around(face.left() + across * face.width(), face.top() + down * face.height(), 0, 0));
  }
}
