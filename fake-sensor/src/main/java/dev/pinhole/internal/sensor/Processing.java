package dev.pinhole.internal.sensor;

import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.world.BarsLook;
import dev.pinhole.internal.world.SolidLook;
import org.jspecify.annotations.Nullable;

/**
 * What camera2 lets an app do to a frame, beside 3A.
 *
 * @param light the share of the usual light that the aperture and filter let in
 * @param boost the gain that comes after the RAW image
 * @param grain how much of the scene's noise is left, where the usual reduction leaves 1
 * @param sharpening as {@link Filters#sharpen} takes it; the usual enhancement is 0
 * @param pattern what the sensor puts out in place of the scene
 */
public record Processing(
    Grade grade,
    double light,
    double boost,
    double grain,
    int sharpening,
    @Nullable Drawing pattern) {
  public static final Processing USUAL = new Processing(Grade.NONE, 1, 1, 1, 0, null);

  /** From white to black, across the sensor. */
  public static Drawing colorBars() {
    return new BarsLook();
  }

  /** Takes {@code 0xRRGGBB}. */
  public static Drawing solidColor(int rgb) {
    return new SolidLook(rgb);
  }

  /** Only what is done before the sensor is read out. */
  Processing raw() {
    return new Processing(Grade.NONE, light, 1, 1, 0, pattern);
  }

  public Processing withDetail(double newGrain, int newSharpening) {
    return new Processing(grade, light, boost, newGrain, newSharpening, pattern);
  }
}
