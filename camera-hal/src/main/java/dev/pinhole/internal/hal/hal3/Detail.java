package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.raster.Filters;
import dev.pinhole.internal.sensor.Processing;

/**
 * What the edge and noise reduction modes do. A scene is as sharp and as noisy as FAST shows it.
 */
final class Detail {
  /** In sixteenths. Without enhancement, a sensor's picture is soft. */
  private static final int SOFTNESS = -12;

  private static final int HIGH_QUALITY_EDGES = 8;

  /** What makes a soft picture about as sharp as FAST would have. */
  private static final int RESTORED_EDGES = 16;

  private Detail() {}

  /**
   * The zero-shutter-lag modes leave a stream that may be reprocessed as it is, and treat the
   * others as FAST does.
   */
  static Processing applied(Metadata request, boolean mayBeReprocessed, Processing to) {
    double grain =
        switch (request.getInt(Tag.NOISE_REDUCTION_MODE, Values.FAST)) {
          case Values.OFF -> 2;
          case Values.HIGH_QUALITY -> 0.5;
          case Values.NOISE_REDUCTION_MODE_MINIMAL -> 1.5;
          case Values.NOISE_REDUCTION_MODE_ZERO_SHUTTER_LAG -> mayBeReprocessed ? 1.5 : 1;
          default -> 1;
        };
    int sharpening =
        switch (request.getInt(Tag.EDGE_MODE, Values.FAST)) {
          case Values.OFF -> SOFTNESS;
          case Values.HIGH_QUALITY -> HIGH_QUALITY_EDGES;
          case Values.EDGE_MODE_ZERO_SHUTTER_LAG -> mayBeReprocessed ? SOFTNESS : 0;
          default -> 0;
        };
    return to.withDetail(grain, sharpening);
  }

  /** Filters an image that the app has sent back, in place. */
  static Nv12Image reprocess(Metadata request, Nv12Image image) {
    int noise = request.getInt(Tag.NOISE_REDUCTION_MODE, Values.OFF);
    int passes = noise == Values.FAST || noise == Values.HIGH_QUALITY ? noise : 0;
    // A picture that the app has merged from several needs less.
    if (request.getDouble(Tag.REPROCESS_EFFECTIVE_EXPOSURE_FACTOR, 1) >= 2) {
      passes--;
    }
    for (int i = 0; i < passes; i++) {
      Filters.denoise(image);
    }
    Filters.sharpen(
        image,
        switch (request.getInt(Tag.EDGE_MODE, Values.OFF)) {
          case Values.FAST -> RESTORED_EDGES;
          case Values.HIGH_QUALITY -> RESTORED_EDGES + HIGH_QUALITY_EDGES;
          default -> 0;
        });
    return image;
  }
}
