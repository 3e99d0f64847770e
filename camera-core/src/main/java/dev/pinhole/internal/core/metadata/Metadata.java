package dev.pinhole.internal.core.metadata;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.ValueSyntax;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * {@code CameraMetadata}: values by key name, each a row of numbers or a text. Immutable.
 * Rectangles are x, y, width, height; regions are left, top, right, bottom, weight.
 */
public final class Metadata {
  public static final Metadata EMPTY = new Metadata(Map.of());

  private static final double[] NONE = {};

  private final Map<String, Object> values;

  private Metadata(Map<String, Object> values) {
    this.values = values;
  }

  public static Builder builder() {
    return EMPTY.toBuilder();
  }

  /** Numbers with spaces between. A fraction is printed as the float that it is on a phone. */
  public static String format(double[] row) {
    return Arrays.stream(row)
        .mapToObj(
            number ->
                number != Math.rint(number)
                    ? Float.toString((float) number)
                    : Math.abs(number) < 1e18
                        ? Long.toString((long) number)
                        : Double.toString(number))
        .collect(Collectors.joining(" "));
  }

  public Builder toBuilder() {
    return new Builder(values);
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** The vendors' keys in order, each with the array type that its numbers fit. */
  public Map<String, Class<?>> vendorKeys() {
    Map<String, Class<?>> keys = new TreeMap<>();
    values.forEach(
        (name, value) -> {
          if (!name.startsWith("android.") && value instanceof double[] row) {
            keys.put(
                name,
                Arrays.stream(row).allMatch(number -> number == (int) number)
                    ? int[].class
                    : float[].class);
          }
        });
    return keys;
  }

  public boolean has(Tag tag) {
    return values.containsKey(tag.keyName());
  }

  /** Null if the key is absent or is a text. */
  public double @Nullable [] numbers(String name) {
    return values.get(name) instanceof double[] row ? row.clone() : null;
  }

  public @Nullable String text(String name) {
    return values.get(name) instanceof String text ? text : null;
  }

  /** The names in a tag that lists other keys. Empty if it is absent. */
  public Set<String> keyNames(Tag list) {
    return new HashSet<>(ValueSyntax.list(Objects.requireNonNullElse(text(list.keyName()), "")));
  }

  /** Empty if the tag is absent. */
  public double[] doubles(Tag tag) {
    return row(tag).clone();
  }

  /** Empty if the tag is absent. */
  public int[] ints(Tag tag) {
    return Arrays.stream(row(tag)).mapToInt(number -> (int) number).toArray();
  }

  /** The tag's numbers, cut into rows of one length. */
  public List<int[]> rows(Tag tag, int length) {
    return rows(ints(tag), length);
  }

  public static List<int[]> rows(int[] all, int length) {
    return IntStream.range(0, all.length / length)
        .mapToObj(i -> Arrays.copyOfRange(all, i * length, (i + 1) * length))
        .toList();
  }

  public double getDouble(Tag tag, double fallback) {
    double[] row = row(tag);
    return row.length == 0 ? fallback : row[0];
  }

  public int getInt(Tag tag, int fallback) {
    return (int) getDouble(tag, fallback);
  }

  /** Whether the tag is present with this as its first number. */
  public boolean is(Tag tag, int value) {
    return getDouble(tag, Double.NaN) == value;
  }

  /** Whether any of the tag's numbers is this one. */
  public boolean lists(Tag tag, double value) {
    return Arrays.stream(row(tag)).anyMatch(number -> number == value);
  }

  private double[] row(Tag tag) {
    return values.get(tag.keyName()) instanceof double[] row ? row : NONE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metadata that
        && values.size() == that.values.size()
        && values.entrySet().stream()
            .allMatch(
                entry -> Objects.deepEquals(entry.getValue(), that.values.get(entry.getKey())));
  }

  @Override
  public int hashCode() {
    return values.keySet().hashCode();
  }

  /** One line for each key, in the order of their names. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    new TreeMap<>(values)
        .forEach(
            (name, value) ->
                text.append(name)
                    .append(": ")
                    .append(
                        value instanceof double[] row
                            ? Arrays.toString(row).replaceAll("\\.0\\b", "")
                            : Text.oneLine(value.toString()))
                    .append('\n'));
    return text.toString();
  }

  /** Collects values. It may be used again after {@link #build}. */
  public static final class Builder {
    private final Map<String, Object> values;

    private Builder(Map<String, Object> start) {
      values = new HashMap<>(start);
    }

    /** A double holds any time of under 104 days to the nanosecond. */
    public Builder set(String name, double... numbers) {
      values.put(name, numbers.clone());
      return this;
    }

    public Builder set(Tag tag, double... numbers) {
      return set(tag.keyName(), numbers);
    }

    public Builder setInts(Tag tag, IntStream numbers) {
      return set(tag, numbers.asDoubleStream().toArray());
    }

    public Builder set(Tag tag, boolean flag) {
      return set(tag, flag ? 1 : 0);
    }

    public Builder setText(String name, String text) {
      values.put(name, text);
      return this;
    }

    public Builder remove(String name) {
      values.remove(name);
      return this;
    }

    public Builder addAll(Metadata other) {
      values.putAll(other.values);
      return this;
    }

    public Builder retain(Predicate<String> names) {
      values.keySet().removeIf(names.negate());
      return this;
    }

    public Metadata build() {
      return new Metadata(new HashMap<>(values));
    }
  }
}
