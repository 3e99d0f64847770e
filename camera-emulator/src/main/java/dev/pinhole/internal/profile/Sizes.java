package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.camera.Size;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells a real frame size from one that was cut off. */
final class Sizes {
  static final Size VGA = new Size(640, 480);

  private static final int LONGEST_SIDE = 20_000;

  private Sizes() {}

  /** A height that has lost a digit makes a frame over four times as wide as it is high. */
  static boolean isPlausible(@Nullable Size size) {
    if (size == null) {
      return false;
    }
    int shorter = Math.min(size.width(), size.height());
    int longer = Math.max(size.width(), size.height());
    return shorter >= 16 && longer <= LONGEST_SIDE && longer <= 4 * shorter;
  }

  static Size nearestToVga(List<Size> sizes) {
    return sizes.stream()
        .min(Comparator.comparingLong(size -> Math.abs(size.area() - VGA.area())))
        .orElse(VGA);
  }

  /** Frames are YUV 4:2:0, so both sides must be even too. A JPEG's need not be. */
  static boolean isUsable(@Nullable Size size) {
    return size != null && isPlausible(size) && size.width() % 2 == 0 && size.height() % 2 == 0;
  }
}
