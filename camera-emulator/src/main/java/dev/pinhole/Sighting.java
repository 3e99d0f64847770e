package dev.pinhole;

import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;

/** Where a thing truly is in a camera's latest frame. Its box may overhang the frame's edges. */
public final class Sighting {
  /** A box, with y pointing down. */
  public record Bounds(double left, double top, double right, double bottom) {
    public double centerX() {
      return (left + right) / 2;
    }

    public double centerY() {
      return (top + bottom) / 2;
    }
  }

  private final Box pixels;
  private final Size frame;
  private final Transform display;

  Sighting(Box pixels, Size frame, Transform display) {
    this.pixels = pixels;
    this.frame = frame;
    this.display = display;
  }

  /** In the pixels of a preview callback's frame. */
  public Bounds inFrame() {
    return new Bounds(pixels.left(), pixels.top(), pixels.right(), pixels.bottom());
  }

  /** From -1000 to 1000, as faces, focus areas and tracking results are. */
  public Bounds inCameraCoordinates() {
    double across = 2000.0 / frame.width();
    double down = 2000.0 / frame.height();
    return new Bounds(
        pixels.left() * across - 1000,
        pixels.top() * down - 1000,
        pixels.right() * across - 1000,
        pixels.bottom() * down - 1000);
  }

  /** In the pixels of a view of this size that shows the preview, mirrored and turned as it is. */
  public Bounds onScreen(int width, int height) {
    Bounds camera = inCameraCoordinates();
    Box turned =
        Mapping.viewToScreen(
            new Box(camera.left, camera.top, camera.right, camera.bottom), display);
    return new Bounds(
        turned.left() * width,
        turned.top() * height,
        turned.right() * width,
        turned.bottom() * height);
  }

  @Override
  public String toString() {
    return inFrame() + " of " + frame;
  }
}
