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

  /** As on a phone, this and the next take a weight above the maximum. */
  public MeteringRectangle(Point xy, Size dimensions, int meteringWeight) {
    Objects.requireNonNull(xy, "xy must not be null");
    Objects.requireNonNull(dimensions, "dimensions must not be null");
    x = Checks.nonnegative(xy.x, "x");
    y = Checks.nonnegative(xy.y, "y");
    width = Checks.nonnegative(dimensions.getWidth(), "width");
    height = Checks.nonnegative(dimensions.getHeight(), "height");
    weight = Checks.nonnegative(meteringWeight, "meteringWeight");
  }

  public MeteringRectangle(Rect rect, int meteringWeight) {
    Objects.requireNonNull(rect, "rect must not be null");
    x = Checks.nonnegative(rect.left, "rect.left");
    y = Checks.nonnegative(rect.top, "rect.top");
    width = Checks.nonnegative(rect.width(), "rect.width");
    height = Checks.nonnegative(rect.height(), "rect.height");
    weight = Checks.nonnegative(meteringWeight, "meteringWeight");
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
