package android.hardware.camera2.params;

import android.graphics.Point;
import android.graphics.Rect;
import android.util.Size;
import dev.pinhole.internal.api.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A weighted region of the active array. */
public class MeteringRectangle {
  public static final int METERING_WEIGHT_MIN = 0;
  public static final int METERING_WEIGHT_MAX = 1000;
  public static final int METERING_WEIGHT_DONT_CARE = 0;

  private final int x;
  private final int y;
  private final int width;
  private final int height;
  private final int weight;

  public MeteringRectangle(int x, int y, int width, int height, int meteringWeight) {
    this.x = Checks.nonnegative(x, "x");
    this.y = Checks.nonnegative(y, "y");
    this.width = Checks.nonnegative(width, "width");
    this.height = Checks.nonnegative(height, "height");
    this.weight =
        Checks.inRange(meteringWeight, METERING_WEIGHT_MIN, METERING_WEIGHT_MAX, "meteringWeight");
  }

  public MeteringRectangle(Point xy, Size dimensions, int meteringWeight) {
    this(
        Objects.requireNonNull(xy, "xy must not be null").x,
        xy.y,
        Objects.requireNonNull(dimensions, "dimensions must not be null").getWidth(),
        dimensions.getHeight(),
        meteringWeight);
  }

  public MeteringRectangle(Rect rect, int meteringWeight) {
    this(
        Objects.requireNonNull(rect, "rect must not be null").left,
        rect.top,
        rect.width(),
        rect.height(),
        meteringWeight);
  }

  public int getX() {
    return x;
  }

  public int getY() {
    return y;
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }

  public int getMeteringWeight() {
    return weight;
  }

  public Point getUpperLeftPoint() {
    return new Point(x, y);
  }

  public Size getSize() {
    return new Size(width, height);
  }

  public Rect getRect() {
    return new Rect(x, y, x + width, y + height);
  }

  @SuppressWarnings("NonOverridingEquals") // The SDK has this overload.
  public boolean equals(@Nullable MeteringRectangle other) {
    return other != null && getRect().equals(other.getRect()) && weight == other.weight;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MeteringRectangle region && equals(region);
  }

  @Override
  public int hashCode() {
    return Objects.hash(x, y, width, height, weight);
  }

  @Override
  public String toString() {
    return "(x:" + x + ", y:" + y + ", w:" + width + ", h:" + height + ", wt:" + weight + ")";
  }
}
