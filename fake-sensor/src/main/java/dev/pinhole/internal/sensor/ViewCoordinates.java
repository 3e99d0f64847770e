package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.raster.Box;

/** Between a stream's pixels and the old API's -1000..1000. */
public final class ViewCoordinates {
  private ViewCoordinates() {}

  public static int fromPixels(double position, int length) {
    return (int) Math.round(position / length * 2000 - 1000);
  }

  public static double toPixels(double position, int length) {
    return (position + 1000) / 2000 * length;
  }

  /** Clamped to the view, and never empty. */
  public static ViewRect fromPixels(Box box, Size stream) {
    int left = clamp(fromPixels(box.left(), stream.width()), -1000, 999);
    int top = clamp(fromPixels(box.top(), stream.height()), -1000, 999);
    return new ViewRect(
        left,
        top,
        clamp(fromPixels(box.right(), stream.width()), left + 1, 1000),
        clamp(fromPixels(box.bottom(), stream.height()), top + 1, 1000));
  }

  private static int clamp(int value, int min, int max) {
    return Math.max(min, Math.min(max, value));
  }
}
