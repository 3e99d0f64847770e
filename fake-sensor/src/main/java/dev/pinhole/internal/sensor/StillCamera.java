package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.imaging.ShotInfo;

/** Says what this phone records about an exposure in a JPEG. */
public record StillCamera(PhoneSpec phone, CameraSpec camera) {
  public static final double F_NUMBER = 2.4;

  // The fields of EXIF's Flash tag.
  private static final int FIRED = 0x01;
  private static final int FORCED = 0x08;
  private static final int SUPPRESSED = 0x10;
  private static final int AUTOMATIC = 0x18;
  private static final int NO_FLASH_UNIT = 0x20;
  private static final int RED_EYE = 0x40;

  public ShotInfo describe(Exposure exposure) {
    return describe(
        exposure, Math.max(0, camera.defaults().getDouble(Keys.FOCAL_LENGTH, 0)), F_NUMBER, 1);
  }

  /** Through a lens of the caller's choice, which does so much of the zooming. */
  public ShotInfo describe(
      Exposure exposure, double focalLength, double fNumber, double opticalZoom) {
    return new ShotInfo(
        phone.make(),
        phone.model(),
        exposure.moment().date().toLocalDateTime(),
        focalLength,
        exposure.shutter().seconds(),
        fNumber,
        (int) Math.round(exposure.shutter().iso()),
        exifFlash(exposure),
        exposure.controls().whiteBalance() != WhiteBalance.AUTO,
        Math.max(1, exposure.optics().zoom() / opticalZoom),
        camera.turnsJpeg());
  }

  private int exifFlash(Exposure exposure) {
    if (!camera.hasFlash()) {
      return NO_FLASH_UNIT;
    }
    int fired = exposure.lamp() == Lamp.OFF ? 0 : FIRED;
    return switch (exposure.controls().flash()) {
      case OFF -> SUPPRESSED;
      case ON, TORCH -> FORCED | fired;
      case AUTO -> AUTOMATIC | fired;
      case RED_EYE -> AUTOMATIC | RED_EYE | fired;
    };
  }
}
