package dev.pinhole.internal.core.camera;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * One camera of a phone.
 *
 * @param orientation the clockwise turn that makes the sensor's image upright in portrait
 * @param defaults what a freshly opened camera reports; its lists are what the HAL enforces
 * @param cost the share of the service's budget of 100 that the camera takes while open
 * @param conflicts the ids of cameras that cannot be open beside this one
 * @param turnsJpeg whether {@code rotation} turns the pixels, rather than only setting the EXIF tag
 */
public record CameraSpec(
    Facing facing,
    int orientation,
    CameraParameters defaults,
    int cost,
    Set<Integer> conflicts,
    boolean turnsJpeg,
    Camera2Traits camera2) {

  /** A camera that is FULL through camera2. */
  public CameraSpec(
      Facing facing,
      int orientation,
      CameraParameters defaults,
      int cost,
      Set<Integer> conflicts,
      boolean turnsJpeg) {
    this(facing, orientation, defaults, cost, conflicts, turnsJpeg, Camera2Traits.FULL);
  }

  public CameraSpec withJpegTurning(boolean value) {
    return new CameraSpec(facing, orientation, defaults, cost, conflicts, value, camera2);
  }

  public CameraSpec withCamera2(Camera2Traits value) {
    return new CameraSpec(facing, orientation, defaults, cost, conflicts, turnsJpeg, value);
  }

  /** The sensor's size: that of the largest picture. */
  public Size sensorSize() {
    List<Size> sizes = ValueSyntax.sizes(defaults.get(Keys.values(Keys.PICTURE_SIZE), ""));
    return Collections.max(sizes, Comparator.comparingLong(Size::area));
  }
}
