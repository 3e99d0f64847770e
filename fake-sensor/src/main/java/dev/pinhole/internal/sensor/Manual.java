package dev.pinhole.internal.sensor;

import org.jspecify.annotations.Nullable;

/**
 * What camera2 lets an app take out of 3A's hands. A part is null where 3A keeps it.
 *
 * @param whiteBalanceOff whether the sensor takes all light for daylight
 * @param steadied whether the lens moves against the shake of the hand
 */
public record Manual(
    @Nullable Shutter shutter,
    @Nullable Double dioptres,
    boolean whiteBalanceOff,
    boolean steadied,
    Processing processing) {
  public static final Manual NONE = new Manual(null, null, false, false, Processing.USUAL);
}
