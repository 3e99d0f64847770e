package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Painter;

/**
 * A part of the backdrop that the user has declared to be a face or an object. It draws nothing.
 *
 * @param aspect its height as a share of the stage's height, over its width as a share of the width
 */
public record MarkLook(boolean face, double aspect) implements Look {
  private record ObjectMark(double height) implements Drawing {
    @Override
    public void paint(Painter painter) {}

    @Override
    public Box extent() {
      return new Box(0, 0, 1, height);
    }
  }

  private record FaceMark(double height) implements ShowsFace {
    @Override
    public void paint(Painter painter) {}

    @Override
    public Box extent() {
      return new Box(0, 0, 1, height);
    }

    @Override
    public Expression expression() {
      return Expression.NEUTRAL;
    }
  }

  @Override
  public Drawing at(long nanos) {
    return face ? new FaceMark(aspect) : new ObjectMark(aspect);
  }

  /** The same mark with its height in the stage's own units. */
  MarkLook onStage(double stageHeight) {
    return new MarkLook(face, aspect * stageHeight);
  }
}
