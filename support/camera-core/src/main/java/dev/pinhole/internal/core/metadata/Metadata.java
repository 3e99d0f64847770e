package dev.pinhole.internal.core.metadata;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.ValueSyntax;
import java.util.ArrayList;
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

  private static final double[] NONE = {};

  private static final String PHYSICAL = "physical camera ";
  public static final Metadata EMPTY = new Metadata(new TagValues(), Map.of());

  private final TagValues byTag;

  /** The keys that no tag names, such as the vendors', and each physical camera's values. */
  private final Map<String, Object> others;

  private Metadata(TagValues byTag, Map<String, Object> others) {
    this.byTag = byTag;
    this.others = others;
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
    return new Builder(this);
  }

  /** In order. They are gathered anew on each call. */
  public Set<String> names() {
    return Collections.unmodifiableSet(byName().keySet());
  }

  private Map<String, Object> byName() {
    Map<String, Object> values = new TreeMap<>(others);
    byTag.forEach((tag, value) -> values.put(tag.keyName(), value));
    return values;
  }

  private @Nullable Object get(String name) {
    Tag tag = Tag.named(name);
    return tag == null ? others.get(name) : byTag.get(tag);
  }

  /** The vendors' keys in order, each with the array type that its numbers fit. */
  public Map<String, Class<?>> vendorKeys() {
    Map<String, Class<?>> keys = new TreeMap<>();
    others.forEach(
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

  /** What a logical camera's request or result holds for its physical cameras, by their ids. */
  public Map<String, Metadata> physical() {
    if (others.isEmpty()) {
      return Map.of();
    }
    Map<String, Metadata> cameras = new TreeMap<>();
    others.forEach(
        (name, value) -> {
          if (value instanceof Metadata own) {
            cameras.put(name.substring(PHYSICAL.length()), own);
          }
        });
    return cameras;
  }

  public Metadata withoutPhysical() {
    return others.isEmpty() ? this : toBuilder().retain(name -> !name.startsWith(PHYSICAL)).build();
  }

  /** The ids that a logical camera lists, which are stored as C strings. */
  public List<String> physicalIds() {
    var text = new StringBuilder();
    Arrays.stream(ints(Tag.LOGICAL_MULTI_CAMERA_PHYSICAL_IDS))
        .forEach(letter -> text.append((char) letter));
    return Arrays.stream(text.toString().split("\0", -1))
        .filter(id -> id.matches("[\\w.-]{1,40}"))
        .distinct()
        .limit(16)
        .toList();
  }

  public boolean hasCapability(int capability) {
    return lists(Tag.REQUEST_AVAILABLE_CAPABILITIES, capability);
  }

  public boolean has(String name) {
    return get(name) != null;
  }

  public boolean has(Tag tag) {
    return byTag.get(tag) != null;
  }

  /** Null if the key is absent or is a text. */
  public double @Nullable [] numbers(String name) {
    return get(name) instanceof double[] row ? row.clone() : null;
  }

  public @Nullable String text(String name) {
    return get(name) instanceof String text ? text : null;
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
    double[] row = row(tag);
    int[] ints = new int[row.length];
    for (int i = 0; i < row.length; i++) {
      ints[i] = (int) row[i];
    }
    return ints;
  }

  /** The tag's numbers, cut into rows of one length. */
  public List<int[]> rows(Tag tag, int length) {
    return rows(ints(tag), length);
  }

  public static List<int[]> rows(int[] all, int length) {
    List<int[]> rows = new ArrayList<>();
    for (int at = 0; at + length <= all.length; at += length) {
      rows.add(Arrays.copyOfRange(all, at, at + length));
    }
    return rows;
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
    return byTag.get(tag) instanceof double[] row ? row : NONE;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metadata that
        && byTag.equals(that.byTag)
        && others.keySet().equals(that.others.keySet())
        && others.keySet().stream()
            .allMatch(name -> Objects.deepEquals(others.get(name), that.others.get(name)));
  }

  @Override
  public int hashCode() {
    return byTag.hashCode();
  }

  /** One line for each key, in the order of their names. */
  @Override
  public String toString() {
    var text = new StringBuilder();
    byName()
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
    private TagValues byTag;
    private Map<String, Object> others;

    /**
     * Whether a {@link Metadata} has these very values, which must then be copied before a change.
     */
    private boolean shared = true;

    private boolean othersShared = true;

    private Builder(Metadata start) {
      byTag = start.byTag;
      others = start.others;
    }

    /** A double holds any time of under 104 days to the nanosecond. */
    public Builder set(String name, double... numbers) {
      return put(name, numbers.clone());
    }

    public Builder set(Tag tag, double... numbers) {
      if (!(byTag.get(tag) instanceof double[] old && Arrays.equals(old, numbers))) {
        own().put(tag, numbers.clone());
      }
      return this;
    }

    public Builder setInts(Tag tag, IntStream numbers) {
      return set(tag, numbers.asDoubleStream().toArray());
    }

    public Builder set(Tag tag, boolean flag) {
      return set(tag, flag ? 1 : 0);
    }

    public Builder setText(String name, String text) {
      return put(name, text);
    }

    public Builder setPhysical(String cameraId, Metadata values) {
      return put(PHYSICAL + cameraId, values);
    }

    public Builder remove(String name) {
      return put(name, null);
    }

    public Builder addAll(Metadata other) {
      own().putAll(other.byTag);
      if (!other.others.isEmpty()) {
        ownOthers().putAll(other.others);
      }
      return this;
    }

    public Builder retain(Predicate<String> names) {
      own()
          .forEach(
              (tag, value) -> {
                if (!names.test(tag.keyName())) {
                  byTag.put(tag, null);
                }
              });
      if (!others.isEmpty()) {
        ownOthers().keySet().removeIf(names.negate());
      }
      return this;
    }

    public Builder remove(List<Tag> tags) {
      for (Tag tag : tags) {
        own().put(tag, null);
      }
      return this;
    }

    /** Removes some tags, and returns what they held. */
    public Metadata take(List<Tag> tags) {
      var taken = new TagValues();
      for (Tag tag : tags) {
        taken.put(tag, byTag.get(tag));
      }
      remove(tags);
      return new Metadata(taken, Map.of());
    }

    public Metadata build() {
      shared = true;
      othersShared = true;
      return new Metadata(byTag, others);
    }

    private Builder put(String name, @Nullable Object value) {
      Tag tag = Tag.named(name);
      if (tag != null) {
        own().put(tag, value);
      } else {
        ownOthers().compute(name, (key, old) -> value);
      }
      return this;
    }

    private TagValues own() {
      if (shared) {
        byTag = new TagValues(byTag);
        shared = false;
      }
      return byTag;
    }

    private Map<String, Object> ownOthers() {
      if (othersShared) {
        others = new HashMap<>(others);
        othersShared = false;
      }
      return others;
    }
  }
}
