package android.hardware.camera2.params;

import android.graphics.ColorSpace;
import android.graphics.ImageFormat;
import dev.pinhole.internal.api.Checks;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The colour spaces that a camera offers. No emulated camera has any. Its sets of objects hold
 * {@code ColorSpace.Named} values.
 */
public class ColorSpaceProfiles {
  public static final int UNSPECIFIED = -1;

  /** As many as API 34 has. The SDK jar may know more. */
  private static final int KNOWN_COLOR_SPACES = 18;

  private final long[] elements;

  /** Takes triples: a colour space, an image format and a mask of dynamic range profiles. */
  public ColorSpaceProfiles(long[] elements) {
    Checks.argument(
        elements.length % 3 == 0,
        "Color space profile map length " + elements.length + " is not divisible by 3!");
    int known = Math.max(KNOWN_COLOR_SPACES, ColorSpace.Named.values().length);
    for (int at = 0; at < elements.length; at += 3) {
      int space = (int) elements[at];
      Checks.argument(space >= 0 && space < known, "Unknown ColorSpace " + space);
    }
    this.elements = elements.clone();
  }

  public Set<Object> getSupportedColorSpaces(int imageFormat) {
    return rows(imageFormat).mapToObj(this::colorSpaceAt).collect(Collectors.toSet());
  }

  public Set<Object> getSupportedColorSpacesForDynamicRange(
      int imageFormat, long dynamicRangeProfile) {
    return rows(imageFormat)
        .filter(at -> profilesAt(at).contains(dynamicRangeProfile))
        .mapToObj(this::colorSpaceAt)
        .collect(Collectors.toSet());
  }

  public Set<Integer> getSupportedImageFormatsForColorSpace(ColorSpace.Named colorSpace) {
    Set<Integer> formats =
        rows(ImageFormat.UNKNOWN)
            .filter(at -> colorSpaceAt(at) == colorSpace)
            .mapToObj(at -> (int) elements[at + 1])
            .collect(Collectors.toSet());
    return formats.isEmpty() ? formats : Set.copyOf(formats);
  }

  public Set<Long> getSupportedDynamicRangeProfiles(ColorSpace.Named colorSpace, int imageFormat) {
    return rows(imageFormat)
        .filter(at -> colorSpaceAt(at) == colorSpace)
        .boxed()
        .flatMap(at -> profilesAt(at).stream())
        .collect(Collectors.toSet());
  }

  private Set<Long> profilesAt(int at) {
    return DynamicRangeProfiles.inMask(elements[at + 2]);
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
