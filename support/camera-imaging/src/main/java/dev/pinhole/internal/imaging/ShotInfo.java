package dev.pinhole.internal.imaging;

import java.time.LocalDateTime;

/**
 * The device and the values used for a shot, as EXIF records them.
 *
 * @param turnsPixels whether the device applies a rotation, rather than only recording it
 */
public record ShotInfo(
    String make,
    String model,
    LocalDateTime time,
    double focalLength,
    double exposureSeconds,
    double fNumber,
    int iso,
    int exifFlash,
    boolean manualWhiteBalance,
    double zoom,
    boolean turnsPixels) {}
