package dev.pinhole.internal.jni;

import dev.pinhole.internal.core.buffer.StreamFormat;
import java.util.Set;

/**
 * libui's PublicFormat.cpp: between an {@code ImageFormat}, and the HAL's format and data space.
 */
public final class PublicFormats {
  static final int DATASPACE_UNKNOWN = 0;
  static final int DATASPACE_JFIF = 146931712;

  /** Those that an {@code ImageReader} takes. */
  private static final Set<Integer> READABLE =
      Set.of(
          1,
          2,
          3,
          4,
          0x10,
          0x11,
          0x14,
          0x20,
          0x22,
          0x23,
          0x24,
          0x25,
          0x26,
          0x36,
          0x100,
          0x101,
          0x1002,
          0x1003,
          0x1005,
          0x20203859,
          0x20363159,
          0x32315659,
          0x44363159,
          0x48454946,
          0x69656963);

  private static final Set<Integer> UNREADABLE = Set.of(0x16, 0x27, 0x28, 0x29, 0x2A, 0x2B);

  private static final Set<Integer> HARDWARE_BUFFER =
      Set.of(1, 2, 3, 4, 0x16, 0x21, 0x23, 0x2B, 0x30, 0x31, 0x32, 0x33, 0x34, 0x35, 0x36);

  private PublicFormats() {}

  /** Whether {@code ImageFormat} or {@code PixelFormat} has a name for it. */
  public static boolean isPublic(int format) {
    return READABLE.contains(format) || UNREADABLE.contains(format);
  }

  public static boolean isReadable(int imageFormat) {
    return READABLE.contains(imageFormat);
  }

  /** Whether {@code HardwareBuffer} has a name for it. */
  public static boolean isHardwareBufferFormat(int format) {
    return HARDWARE_BUFFER.contains(format);
  }

  public static int halFormat(int imageFormat) {
    StreamFormat known = StreamFormat.ofImageFormat(imageFormat);
    return known == null ? imageFormat : known.halFormat();
  }

  public static int dataSpace(int imageFormat) {
    StreamFormat known = StreamFormat.ofImageFormat(imageFormat);
    return known == StreamFormat.JPEG || known == StreamFormat.YUV_420_888
        ? DATASPACE_JFIF
        : DATASPACE_UNKNOWN;
  }

  public static int imageFormat(int halFormat) {
    return halFormat == StreamFormat.JPEG.halFormat() ? StreamFormat.JPEG.imageFormat() : halFormat;
  }
}
