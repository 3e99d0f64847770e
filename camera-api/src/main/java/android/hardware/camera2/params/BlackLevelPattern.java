package android.hardware.camera2.params;

import dev.pinhole.internal.api.Checks;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The raw value of black in each cell of the 2x2 colour filter. */
public class BlackLevelPattern {
  public static final int COUNT = 4;

  private final int[] offsets;

  public BlackLevelPattern(int[] offsets) {
    Checks.argument(
        Objects.requireNonNull(offsets, "Null offsets array passed to constructor").length >= COUNT,
        "Invalid offsets array length");
    this.offsets = Arrays.copyOf(offsets, COUNT);
  }

  public int getOffsetForIndex(int column, int row) {
    Checks.argument(row >= 0 && column >= 0, "column, row arguments must be positive");
    return offsets[row % 2 * 2 + column % 2];
  }

  public void copyTo(int[] destination, int offset) {
    Objects.requireNonNull(destination, "destination must not be null");
    Checks.argument(offset >= 0, "Null offset passed to copyTo");
    Checks.copyIfRoom(offsets, COUNT, destination, offset);
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof BlackLevelPattern other && Arrays.equals(offsets, other.offsets);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(offsets);
  }

  @Override
  public String toString() {
    return "BlackLevelPattern(["
        + offsets[0]
        + ", "
        + offsets[1]
        + "], ["
        + offsets[2]
        + ", "
        + offsets[3]
        + "])";
  }
}
