package android.util;

import dev.pinhole.internal.api.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All values from one to another, both included. */
public class Range<T extends Comparable<? super T>> {
  private final T lower;
  private final T upper;

  public Range(T lower, T upper) {
    checkEnds(lower, upper);
    this.lower = lower;
    this.upper = upper;
    Checks.argument(lower.compareTo(upper) <= 0, "lower must be less than or equal to upper");
  }

  public static <T extends Comparable<? super T>> Range<T> create(T lower, T upper) {
    return new Range<>(lower, upper);
  }

  public T getLower() {
    return lower;
  }

  public T getUpper() {
    return upper;
  }

  public boolean contains(T value) {
    return Objects.requireNonNull(value, "value must not be null").compareTo(lower) >= 0
        && value.compareTo(upper) <= 0;
  }

  public boolean contains(Range<T> range) {
    return contains(Objects.requireNonNull(range, "value must not be null").lower)
        && contains(range.upper);
  }

  public T clamp(T value) {
    return min(max(Objects.requireNonNull(value, "value must not be null"), lower), upper);
  }

  public Range<T> intersect(Range<T> range) {
    return intersect(Objects.requireNonNull(range, "range must not be null").lower, range.upper);
  }

  public Range<T> intersect(T lower, T upper) {
    checkEnds(lower, upper);
    return new Range<>(max(this.lower, lower), min(this.upper, upper));
  }

  public Range<T> extend(Range<T> range) {
    return extend(Objects.requireNonNull(range, "range must not be null").lower, range.upper);
  }

  public Range<T> extend(T lower, T upper) {
    checkEnds(lower, upper);
    return new Range<>(min(this.lower, lower), max(this.upper, upper));
  }

  public Range<T> extend(T value) {
    return extend(Objects.requireNonNull(value, "value must not be null"), value);
  }

  private static void checkEnds(Object lower, Object upper) {
    Objects.requireNonNull(lower, "lower must not be null");
    Objects.requireNonNull(upper, "upper must not be null");
  }

  private T min(T a, T b) {
    return a.compareTo(b) <= 0 ? a : b;
  }

  private T max(T a, T b) {
    return a.compareTo(b) >= 0 ? a : b;
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof Range<?> other && lower.equals(other.lower) && upper.equals(other.upper);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, upper);
  }

  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
