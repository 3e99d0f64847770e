package android.hardware.camera2.params;

import android.graphics.ImageFormat;
import dev.pinhole.internal.api.Checks;
import java.util.HashSet;
import java.util.Set;

/**
 * The colour spaces that a camera offers. No emulated camera has any. The sets hold {@code
 * ColorSpace.Named} values, so that class must be on the class path unless they are empty.
 */
public final class ColorSpaceProfiles {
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
    Set<Object> found = new HashSet<>();
    for (int i = 0; i < elements.length; i += 3) {
      if ((imageFormat == ImageFormat.UNKNOWN || imageFormat == elements[i + 1])
          && (elements[i + 2] & dynamicRangeProfile) != 0) {
        try {
          found.add(
              Class.forName("android.graphics.ColorSpace$Named")
                  .getEnumConstants()[(int) elements[i]]);
        } catch (ClassNotFoundException e) {
          throw new IllegalStateException("Pinhole does not ship android.graphics.ColorSpace.", e);
        }
      }
    }
    return found;
  }
}
