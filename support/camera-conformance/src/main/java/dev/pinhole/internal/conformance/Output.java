package dev.pinhole.internal.conformance;

import android.graphics.ImageFormat;
import android.util.Size;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stream to ask for.
 *
 * @param lens the physical camera that it comes from, if any
 */
record Output(int format, Size size, long useCase, @Nullable String lens) {
  static final Comparator<Size> BY_AREA =
      Comparator.comparingLong(size -> (long) size.getWidth() * size.getHeight());

  private static final Map<Integer, String> NAMES =
      Map.of(
          Sink.TEXTURE, "texture",
          ImageFormat.PRIVATE, "PRIVATE",
          ImageFormat.YUV_420_888, "YUV",
          ImageFormat.JPEG, "JPEG",
          ImageFormat.RAW_SENSOR, "RAW_SENSOR",
          ImageFormat.RAW10, "RAW10",
          ImageFormat.RAW12, "RAW12");

  Output(int format, Size size) {
    this(format, size, 0, null);
  }

  static String nameOf(int format) {
    return NAMES.getOrDefault(format, "format 0x" + Integer.toHexString(format));
  }

  Output usedFor(long newUseCase) {
    return new Output(format, size, newUseCase, lens);
  }

  Output through(String newLens) {
    return new Output(format, size, useCase, newLens);
  }

  @Override
  public String toString() {
    return nameOf(format)
        + " "
        + size
        + (useCase == 0 ? "" : " for use case " + useCase)
        + (lens == null ? "" : " from camera " + lens);
  }
}
