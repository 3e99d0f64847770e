package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;

/** How large a user's file may be, whichever decoder reads it. */
public final class Limits {
  public static final long PICTURE_PIXELS = 250_000_000;

  /** A larger picture is thinned out as it is decoded, which bounds the memory that it takes. */
  public static final long KEPT_PIXELS = 26_000_000;

  public static final long VIDEO_PIXELS = 4096 * 4096;

  /** Over a day at 30 frames a second. */
  public static final int VIDEO_FRAMES = 4_000_000;

  private Limits() {}

  public static IllegalArgumentException pictureTooLarge(Source source, Size size) {
    return source.refusal("is " + size + ", over the limit of 250 megapixels. Scale it down.");
  }

  public static IllegalArgumentException videoTooLarge(Source source, Size size) {
    return source.refusal(
        "is " + size + ", and a video of over 16 megapixels is refused. Scale it down.");
  }
}
