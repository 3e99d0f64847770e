package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.camera.Size;

/**
 * {@code HAL_TRANSFORM_*}: how a window shows a buffer. The mirroring comes before the turn.
 *
 * @param inverseDisplay {@code NATIVE_WINDOW_TRANSFORM_INVERSE_DISPLAY}: the turn is meant for the
 *     display's natural orientation, and the compositor is to keep the picture so
 */
public record Transform(boolean mirrored, int degrees, boolean inverseDisplay) {
  public static final Transform NONE = new Transform(false, 0);

  public Transform(boolean mirrored, int degrees) {
    this(mirrored, degrees, false);
  }

  /** What the compositor applies while the display has a {@code Surface.ROTATION_*}. */
  public Transform onDisplay(int rotation) {
    return new Transform(mirrored, inverseDisplay ? (degrees + 270 * rotation) % 360 : degrees);
  }

  /** The size of a picture once it is transformed. */
  public Size apply(Size size) {
    return size.turned(degrees);
  }

  /** The buffer's x that is shown at (x, y). All three run from 0 to 1. */
  public double sourceX(double x, double y) {
    double unturned =
        switch (degrees) {
          case 90 -> y;
          case 180 -> 1 - x;
          case 270 -> 1 - y;
          default -> x;
        };
    return mirrored ? 1 - unturned : unturned;
  }

  /** The buffer's y that is shown at (x, y). All three run from 0 to 1. */
  public double sourceY(double x, double y) {
    return switch (degrees) {
      case 90 -> 1 - x;
      case 180 -> 1 - y;
      case 270 -> x;
      default -> y;
    };
  }
}
