package android.util;

import android.os.Parcel;
import android.os.Parcelable;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.ParcelCreator;
import org.jspecify.annotations.Nullable;

/** A width and a height in any unit. */
public class SizeF implements Parcelable {
  public static final Parcelable.Creator<SizeF> CREATOR =
      new ParcelCreator<>(SizeF.class) {
        @Override
        public SizeF createFromParcel(Parcel in) {
          return new SizeF(in.readFloat(), in.readFloat());
        }
      };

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

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  public void writeToParcel(Parcel out, int flags) {
    out.writeFloat(width);
    out.writeFloat(height);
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
