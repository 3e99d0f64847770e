package android.hardware.camera2.params;

import android.graphics.ColorSpace;
import android.graphics.ImageFormat;
import dev.pinhole.internal.api.Checks;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The colour spaces that a camera offers. No emulated camera has any. Its sets of objects hold
 * {@code ColorSpace.Named} values.
 */
public class ColorSpaceProfiles {
  public static final int UNSPECIFIED = -1;

  private final long[] elements;

  /** Takes triples: a colour space, an image format and a mask of dynamic range profiles. */
  public ColorSpaceProfiles(long[] elements) {
    Checks.argument(
        elements.length % 3 == 0,
        "Color space profile map length " + elements.length + " is not divisible by 3!");
    this.elements = elements.clone();
  }

  public Set<Object> getSupportedColorSpaces(int imageFormat) {
    return getSupportedColorSpacesForDynamicRange(imageFormat, -1);
  }

  public Set<Object> getSupportedColorSpacesForDynamicRange(
      int imageFormat, long dynamicRangeProfile) {
    return rows(imageFormat)
        .filter(at -> (elements[at + 2] & dynamicRangeProfile) != 0)
        .mapToObj(this::colorSpaceAt)
        .collect(Collectors.toSet());
  }

  public Set<Integer> getSupportedImageFormatsForColorSpace(ColorSpace.Named colorSpace) {
    return rows(ImageFormat.UNKNOWN)
        .filter(at -> colorSpaceAt(at) == colorSpace)
        .mapToObj(at -> (int) elements[at + 1])
        .collect(Collectors.toSet());
  }

  public Set<Long> getSupportedDynamicRangeProfiles(ColorSpace.Named colorSpace, int imageFormat) {
    long mask =
        rows(imageFormat)
            .filter(at -> colorSpaceAt(at) == colorSpace)
            .mapToLong(at -> elements[at + 2])
            .reduce(0, (a, b) -> a | b);
    return LongStream.range(0, Long.SIZE)
        .map(bit -> mask & (1L << bit))
        .filter(profile -> profile != 0)
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Where each triple for a format begins. */
  private IntStream rows(int imageFormat) {
    return IntStream.iterate(0, at -> at < elements.length, at -> at + 3)
        .filter(at -> imageFormat == ImageFormat.UNKNOWN || imageFormat == elements[at + 1]);
  }

  private ColorSpace.Named colorSpaceAt(int at) {
    ColorSpace.Named[] known = ColorSpace.Named.values();
    if (elements[at] >= known.length) {
      throw new IllegalStateException(
          "Colour space " + elements[at] + " needs an SDK jar that knows it.");
    }
    return known[(int) elements[at]];
  }
}
