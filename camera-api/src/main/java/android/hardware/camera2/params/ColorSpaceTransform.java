package android.hardware.camera2.params;

import android.util.Rational;
import dev.pinhole.internal.api.Checks;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A 3x3 matrix of fractions, row by row. */
public class ColorSpaceTransform {
  private static final int COUNT = 9;

  /** Numerators and denominators as they were given, not reduced. */
  private final int[] numbers;

  public ColorSpaceTransform(Rational[] elements) {
    Checks.argument(
        Objects.requireNonNull(elements, "elements must not be null").length == COUNT,
        "elements must be 9 length");
    numbers =
        Arrays.stream(elements)
            .flatMapToInt(e -> IntStream.of(e.getNumerator(), e.getDenominator()))
            .toArray();
  }

  /** Takes a numerator and a denominator for each element. */
  public ColorSpaceTransform(int[] elements) {
    Checks.argument(
        Objects.requireNonNull(elements, "elements must not be null").length == 2 * COUNT,
        "elements must be 18 length");
    numbers = elements.clone();
  }

  public Rational getElement(int column, int row) {
    Checks.argument(column >= 0 && column < 3, "column out of range");
    Checks.argument(row >= 0 && row < 3, "row out of range");
    return elements()[3 * row + column];
  }

  public void copyElements(Rational[] destination, int offset) {
    Checks.copy(elements(), COUNT, destination, offset);
  }

  public void copyElements(int[] destination, int offset) {
    Checks.copy(numbers, 2 * COUNT, destination, offset);
  }

  private Rational[] elements() {
    return IntStream.range(0, COUNT)
        .mapToObj(i -> new Rational(numbers[2 * i], numbers[2 * i + 1]))
        .toArray(Rational[]::new);
  }

  @Override
  public boolean equals(@Nullable Object obj) {
    return obj instanceof ColorSpaceTransform other && Arrays.equals(elements(), other.elements());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(elements());
  }

  @Override
  public String toString() {
    return "ColorSpaceTransform([%s/%s, %s/%s, %s/%s], [%s/%s, %s/%s, %s/%s], [%s/%s, %s/%s, %s/%s])"
        .formatted(IntStream.of(numbers).boxed().toArray());
  }
}
