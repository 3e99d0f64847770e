package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a recording is to be.
 *
 * @param orientation the clockwise turn that a player should apply
 * @param location ISO 6709 text; null for none
 * @param sound null for no audio track
 */
public record VideoFormat(
    Size size,
    int frameRate,
    int bitRate,
    int orientation,
    @Nullable String location,
    @Nullable SilentAac sound) {
  public static String iso6709(float latitude, float longitude) {
    return String.format(Locale.ROOT, "%+08.4f%+09.4f/", latitude, longitude);
  }
}
