package dev.pinhole.internal.api;

import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Preconditions}: argument checks with Android's messages. */
public final class Checks {
  private Checks() {}

  public static void argument(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }

  /** For the places where Android answers null with an IllegalArgumentException. */
  public static <T> T given(@Nullable T value, String message) {
    if (value == null) {
      throw new IllegalArgumentException(message);
    }
    return value;
  }

  public static float finite(float value, String name) {
    argument(!Float.isNaN(value), name + " must not be NaN");
    argument(!Float.isInfinite(value), name + " must not be infinite");
    return value;
  }

  public static int nonnegative(int value, String name) {
    argument(value >= 0, name + " must be nonnegative");
    return value;
  }

  public static int inRange(int value, int lower, int upper, String name) {
    argument(
        lower <= value && value <= upper,
        name
            + " is out of range of ["
            + lower
            + ", "
            + upper
            + "] (too "
            + (value < lower ? "low)" : "high)"));
    return value;
  }

  /** The checks of most {@code copyTo} methods, and the copy. */
  public static void copy(Object source, int length, @Nullable Object destination, int offset) {
    argument(offset >= 0, "offset must not be negative");
    copyIfRoom(source, length, destination, offset);
  }

  /** The same, but a negative offset is only out of bounds. */
  public static void copyIfRoom(
      Object source, int length, @Nullable Object destination, int offset) {
    if (Array.getLength(Objects.requireNonNull(destination, "destination must not be null"))
            - offset
        < length) {
      throw new ArrayIndexOutOfBoundsException("destination too small to fit elements");
    }
    System.arraycopy(source, 0, destination, offset, length);
  }
}
