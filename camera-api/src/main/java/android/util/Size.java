package android.util;

import org.jspecify.annotations.Nullable;

/** A width and a height in pixels. */
public class Size {
  private final int width;
  private final int height;

  public Size(int width, int height) {
    this.width = width;
    this.height = height;
  }

  public static Size parseSize(String string) {
    return TwoNumbers.parse(
        "Size", string, '*', 'x', (w, h) -> new Size(Integer.parseInt(w), Integer.parseInt(h)));
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof Size other && width == other.width && height == other.height;
  }

  @Override
  public int hashCode() {
    return height ^ Integer.rotateLeft(width, 16);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
