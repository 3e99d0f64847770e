package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.sensor.Grade;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The curves from linear light to levels, for each {@code TONEMAP_MODE}. */
final class ToneCurves {
  static final int CONTRAST_CURVE = 0;
  static final int GAMMA_VALUE = 3;
  static final int PRESET = 4;

  private static final int PRESET_REC709 = 1;
  private static final int POINTS = 33;

  /** What the sensor uses when left alone. */
  static final Metadata USUAL = gamma(Grade.GAMMA);

  private ToneCurves() {}

  /** Null where the request leaves the curves to the camera. */
  static @Nullable Metadata chosenBy(Metadata request) {
    return switch (request.getInt(Tag.TONEMAP_MODE, Values.FAST)) {
      case CONTRAST_CURVE -> request.toBuilder().take(Tag.CURVES);
      case GAMMA_VALUE -> gamma(request.getDouble(Tag.TONEMAP_GAMMA, Grade.GAMMA));
      case PRESET ->
          request.is(Tag.TONEMAP_PRESET_CURVE, PRESET_REC709)
              ? sampled(
                  level ->
                      level < 0.081
                          ? level / 4.5
                          : StrictMath.pow((level + 0.099) / 1.099, 1 / 0.45))
              : sampled(
                  level ->
                      level <= 0.04045
                          ? level / 12.92
                          : StrictMath.pow((level + 0.055) / 1.055, 2.4));
      default -> null;
    };
  }

  private static Metadata gamma(double gamma) {
    return sampled(level -> StrictMath.pow(level, gamma));
  }

  /** The points are evenly spaced in level, and so lie closest where the curve bends most. */
  private static Metadata sampled(DoubleUnaryOperator lightAt) {
    double[] points = new double[2 * POINTS];
    for (int i = 0; i < POINTS; i++) {
      double level = i / (POINTS - 1.0);
      points[2 * i] = (float) lightAt.applyAsDouble(level);
      points[2 * i + 1] = (float) level;
    }
    Metadata.Builder curves = Metadata.builder();
    Tag.CURVES.forEach(tag -> curves.set(tag, points));
    return curves.build();
  }
}
