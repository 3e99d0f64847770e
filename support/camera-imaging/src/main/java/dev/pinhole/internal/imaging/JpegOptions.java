package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What an app asked of a picture.
 *
 * @param thumbnail 0x0 for none
 */
public record JpegOptions(
    Size size, int quality, int rotation, Size thumbnail, int thumbnailQuality, Gps gps) {

  /** Each part is null unless the app set it. */
  public record Gps(
      @Nullable Double latitude,
      @Nullable Double longitude,
      @Nullable Double altitude,
      @Nullable Instant time,
      @Nullable String method) {}

  /** From parameters that a HAL has accepted. */
  public static JpegOptions of(CameraParameters parameters) {
    Double seconds = number(parameters, Keys.GPS_TIMESTAMP);
    return new JpegOptions(
        parameters.getSize(Keys.PICTURE_SIZE),
        parameters.getInt(Keys.JPEG_QUALITY, 95),
        parameters.getInt(Keys.ROTATION, 0),
        new Size(
            parameters.getInt(Keys.JPEG_THUMBNAIL_WIDTH, 0),
            parameters.getInt(Keys.JPEG_THUMBNAIL_HEIGHT, 0)),
        parameters.getInt(Keys.JPEG_THUMBNAIL_QUALITY, 60),
        new Gps(
            number(parameters, Keys.GPS_LATITUDE),
            number(parameters, Keys.GPS_LONGITUDE),
            number(parameters, Keys.GPS_ALTITUDE),
            seconds == null ? null : Instant.ofEpochSecond(seconds.longValue()),
            parameters.get(Keys.GPS_PROCESSING_METHOD)));
  }

  private static @Nullable Double number(CameraParameters parameters, String key) {
    return parameters.get(key) == null ? null : parameters.getDouble(key, 0);
  }
}
