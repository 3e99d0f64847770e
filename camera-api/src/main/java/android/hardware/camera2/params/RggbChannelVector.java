package android.hardware.camera2.params;

import dev.pinhole.internal.api.Checks;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One number for each of the four colours of a Bayer cell. */
public class RggbChannelVector {
  public static final int COUNT = 4;
  public static final int RED = 0;
  public static final int GREEN_EVEN = 1;
  public static final int GREEN_ODD = 2;
  public static final int BLUE = 3;

  private final float[] values;

  public RggbChannelVector(float red, float greenEven, float greenOdd, float blue) {
    values =
        new float[] {
          Checks.finite(red, "red"),
          Checks.finite(greenEven, "greenEven"),
          Checks.finite(greenOdd, "greenOdd"),
          Checks.finite(blue, "blue")
        };
  }

  public float getRed() {
    return values[RED];
  }

  public float getGreenEven() {
    return values[GREEN_EVEN];
  }

  public float getGreenOdd() {
    return values[GREEN_ODD];
  }

  public float getBlue() {
    return values[BLUE];
  }

  public float getComponent(int colorChannel) {
    Checks.argument(colorChannel >= 0 && colorChannel < COUNT, "Color channel out of range");
    return values[colorChannel];
  }

  public void copyTo(float[] destination, int offset) {
    Checks.copyIfRoom(values, COUNT, destination, offset);
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof RggbChannelVector other && Arrays.equals(values, other.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "RggbChannelVector{R:%f, G_even:%f, G_odd:%f, B:%f}",
        getRed(),
        getGreenEven(),
        getGreenOdd(),
        getBlue());
  }
}
