package android.util;

import dev.pinhole.internal.api.Checks;
import org.jspecify.annotations.Nullable;

/** A width and a height in any unit. */
public final class SizeF {
  private final float width;
  private final float height;

  public SizeF(float width, float height) {
    this.width = Checks.finite(width, "width");
    this.height = Checks.finite(height, "height");
  }

  public static SizeF parseSizeF(String string) {
    return TwoNumbers.parse(
        "SizeF", string, '*', 'x', (w, h) -> new SizeF(Float.parseFloat(w), Float.parseFloat(h)));
  }

  public float getWidth() {
    return width;
  }

  public float getHeight() {
    return height;
  }

  public int describeContents() {
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof SizeF other && width == other.width && height == other.height;
  }

  @Override
  public int hashCode() {
    return Float.floatToIntBits(width) ^ Float.floatToIntBits(height);
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
