package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Nv12Image;

/** Full-range BT.601, as in JPEG. Colours are {@code 0xRRGGBB}. */
public final class Colors {
  private static final int HALF = 1 << 15;

  private Colors() {}

  public static int y(int rgb) {
    return (19595 * red(rgb) + 38470 * green(rgb) + 7471 * blue(rgb) + HALF) >> 16;
  }

  public static int u(int rgb) {
    return clamp(128 + ((-11059 * red(rgb) - 21709 * green(rgb) + 32768 * blue(rgb) + HALF) >> 16));
  }

  public static int v(int rgb) {
    return clamp(128 + ((32768 * red(rgb) - 27439 * green(rgb) - 5329 * blue(rgb) + HALF) >> 16));
  }

  public static int fromYuv(int y, int u, int v) {
    int r = y + ((91881 * (v - 128) + HALF) >> 16);
    int g = y - ((22554 * (u - 128) + 46802 * (v - 128) + HALF) >> 16);
    int b = y + ((116130 * (u - 128) + HALF) >> 16);
    return rgb(r, g, b);
  }

  /** The colour of one pixel of an image. */
  public static int at(Nv12Image image, int x, int y) {
    byte[] data = image.data();
    int chroma = image.chromaRow(y / 2) + (x & ~1);
    return fromYuv(data[image.lumaRow(y) + x] & 255, data[chroma] & 255, data[chroma + 1] & 255);
  }

  /** Packs channels, clipping each to 0..255. */
  public static int rgb(int r, int g, int b) {
    return clamp(r) << 16 | clamp(g) << 8 | clamp(b);
  }

  /** The colour that lies {@code share} of the way from one colour to another. */
  public static int mix(int from, int to, double share) {
    return rgb(
        (int) Math.round(red(from) + (red(to) - red(from)) * share),
        (int) Math.round(green(from) + (green(to) - green(from)) * share),
        (int) Math.round(blue(from) + (blue(to) - blue(from)) * share));
  }

  public static int red(int rgb) {
    return rgb >> 16 & 255;
  }

  public static int green(int rgb) {
    return rgb >> 8 & 255;
  }

  public static int blue(int rgb) {
    return rgb & 255;
  }

  public static int clamp(int value) {
    return Math.max(0, Math.min(255, value));
  }
}
