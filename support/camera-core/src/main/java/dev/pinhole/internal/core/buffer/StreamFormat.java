package dev.pinhole.internal.core.buffer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a stream's buffers can hold, with the numbers that apps and the HAL know it by. */
public enum StreamFormat {
  /**
   * {@code IMPLEMENTATION_DEFINED} in the HAL. The old HALs' preview buffers are of this kind too.
   */
  PRIVATE(0x22, 0x22),
  YUV_420_888(0x23, 0x23),
  /** {@code BLOB} in the HAL. */
  JPEG(0x100, 0x21),
  RAW_SENSOR(0x20, 0x20),
  RAW10(0x25, 0x25),
  RAW12(0x26, 0x26),
  /** What an app draws. No camera makes it. */
  RGBA_8888(1, 1);

  private final int imageFormat;
  private final int halFormat;

  StreamFormat(int imageFormat, int halFormat) {
    this.imageFormat = imageFormat;
    this.halFormat = halFormat;
  }

  /** Null for a format that no camera here makes. */
  public static @Nullable StreamFormat ofImageFormat(int imageFormat) {
    return Arrays.stream(values())
        .filter(format -> format != RGBA_8888 && format.imageFormat == imageFormat)
        .findFirst()
        .orElse(null);
  }

  /** Whether this is the HAL's number for a format that cameras here make. */
  public static boolean isMade(double halFormat) {
    return Arrays.stream(values())
        .anyMatch(format -> format != RGBA_8888 && format.halFormat == halFormat);
  }

  /** Whether a buffer of this kind holds a picture that can be shown or processed further. */
  public boolean isProcessed() {
    return this == PRIVATE || this == YUV_420_888;
  }

  public boolean isRaw() {
    return rawBits() > 0;
  }

  /** How many bits each sample of a RAW format takes up, and otherwise 0. */
  public int rawBits() {
    return switch (this) {
      case RAW_SENSOR -> 16;
      case RAW10 -> 10;
      case RAW12 -> 12;
      default -> 0;
    };
  }

  public int imageFormat() {
    return imageFormat;
  }

  public int halFormat() {
    return halFormat;
  }
}
