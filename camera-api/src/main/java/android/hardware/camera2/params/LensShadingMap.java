package android.hardware.camera2.params;

import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.NotOffered;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid of gains that undo the darkening towards a lens's edge. */
public class LensShadingMap {
  public static final float MINIMUM_GAIN_FACTOR = 1.0f;

  private final float[] gains;
  private final int columns;

  /** Not in the SDK. */
  @NotOffered
  public LensShadingMap(float[] gains, int columns) {
    this.gains = gains.clone();
    this.columns = columns;
  }

  public int getRowCount() {
    return gains.length / RggbChannelVector.COUNT / columns;
  }

  public int getColumnCount() {
    return columns;
  }

  public int getGainFactorCount() {
    return gains.length;
  }

  public float getGainFactor(int colorChannel, int column, int row) {
    // Android lets one channel too many pass, which is the next cell's red.
    Checks.argument(
        colorChannel >= 0 && colorChannel <= RggbChannelVector.COUNT, "colorChannel out of range");
    return gains[startOf(column, row) + colorChannel];
  }

  public RggbChannelVector getGainFactorVector(int column, int row) {
    int at = startOf(column, row);
    return new RggbChannelVector(gains[at], gains[at + 1], gains[at + 2], gains[at + 3]);
  }

  private int startOf(int column, int row) {
    Checks.argument(column >= 0 && column < columns, "column out of range");
    Checks.argument(row >= 0 && row < getRowCount(), "row out of range");
    return (row * columns + column) * RggbChannelVector.COUNT;
  }

  public void copyGainFactors(float[] destination, int offset) {
    Checks.copy(gains, gains.length, destination, offset);
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof LensShadingMap other
        && columns == other.columns
        && Arrays.equals(gains, other.gains);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(gains);
  }

  @Override
  public String toString() {
    return "LensShadingMap{R:%s, G_even:%s, G_odd:%s, B:%s}"
        .formatted(rows(0), rows(1), rows(2), rows(3));
  }

  private String rows(int channel) {
    return IntStream.range(0, getRowCount())
        .mapToObj(
            row ->
                IntStream.range(0, columns)
                    .mapToObj(column -> getGainFactor(channel, column, row))
                    .toList()
                    .toString())
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
