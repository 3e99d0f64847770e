package dev.pinhole.internal.core.camera;

import org.jspecify.annotations.Nullable;

/** A width and height in pixels, written {@code 640x480}. */
public record Size(int width, int height) {
  /** Null unless the text is a size. */
  public static @Nullable Size parse(String text) {
    int x = text.indexOf('x');
    try {
      return x < 0
          ? null
          : new Size(Integer.parseInt(text, 0, x, 10), Integer.parseInt(text.substring(x + 1)));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  public long area() {
    return (long) width * height;
  }

  /** The size after a turn by a multiple of 90 degrees. */
  public Size turned(int degrees) {
    return degrees % 180 == 0 ? this : new Size(/* width= */ height, /* height= */ width);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
