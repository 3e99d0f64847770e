package dev.pinhole.internal.core.camera;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.Text;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The native {@code CameraParameters}: keys in sorted order, so that a HAL cannot tell in which
 * order the app set them. Unlike the original it is immutable, which is what lets a HAL check a
 * whole set before it applies any.
 */
public final class CameraParameters {
  private final SortedMap<String, String> values;

  /** By key, the values that are accepted though the key's list leaves them out. Not flattened. */
  private final Map<String, List<String>> tolerated;

  private CameraParameters(SortedMap<String, String> values, Map<String, List<String>> tolerated) {
    this.values = values;
    this.tolerated = tolerated;
  }

  /** A key runs to the next {@code =}, and its value to the next {@code ;}. */
  public static CameraParameters unflatten(String text) {
    SortedMap<String, String> values = new TreeMap<>();
    int start = 0;
    for (int equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', start)) {
      int semicolon = text.indexOf(';', equals);
      int end = semicolon < 0 ? text.length() : semicolon;
      values.put(text.substring(start, equals), text.substring(equals + 1, end));
      start = end + 1;
    }
    return new CameraParameters(values, Map.of());
  }

  /** Leaves out what {@link #with(Map)} does. */
  public static CameraParameters of(Map<String, String> values) {
    return unflatten("").with(values);
  }

  public String flatten() {
    var text = new StringJoiner(";");
    values.forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }

  public SortedMap<String, String> asMap() {
    return Collections.unmodifiableSortedMap(values);
  }

  /** A copy with one key set. Ignored if the key or value holds {@code =} or {@code ;}. */
  public CameraParameters with(String key, Object value) {
    return with(Map.of(key, value.toString()));
  }

  public CameraParameters with(Map<String, String> changes) {
    SortedMap<String, String> copy = new TreeMap<>(values);
    changes.forEach(
        (key, value) -> {
          if (isPlain(key) && isPlain(value)) {
            copy.put(key, value);
          }
        });
    return new CameraParameters(copy, tolerated);
  }

  /** A copy without the keys that match. */
  public CameraParameters without(Predicate<String> keys) {
    SortedMap<String, String> copy = new TreeMap<>(values);
    copy.keySet().removeIf(keys);
    return new CameraParameters(copy, tolerated);
  }

  /** A copy whose camera accepts these values for a key, though it does not list them. */
  public CameraParameters tolerating(String key, List<String> unlisted) {
    Map<String, List<String>> copy = new HashMap<>(tolerated);
    copy.put(key, List.copyOf(unlisted));
    return new CameraParameters(values, copy);
  }

  public boolean tolerates(String key, String value) {
    return tolerated.getOrDefault(key, List.of()).contains(value);
  }

  /** Null for a missing key, and for an empty value. */
  public @Nullable String get(String key) {
    String value = values.get(key);
    return value == null || value.isEmpty() ? null : value;
  }

  public String get(String key, String fallback) {
    return Objects.requireNonNullElse(get(key), fallback);
  }

  public boolean isTrue(String key) {
    return "true".equals(get(key));
  }

  public boolean supports(String feature) {
    return isTrue(Keys.supported(feature));
  }

  /** The fallback stands in for a value that is missing or no integer. */
  public int getInt(String key, int fallback) {
    int[] number = ValueSyntax.integers(get(key, ""), 1);
    return number == null ? fallback : number[0];
  }

  /** The fallback stands in for a value that is missing or no finite number. */
  public double getDouble(String key, double fallback) {
    try {
      String value = get(key);
      double number = value == null ? fallback : Double.parseDouble(value);
      return Double.isFinite(number) ? number : fallback;
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  /**
   * For a vendor's own keys: throws BAD_VALUE if the key has a value that is no integer in range.
   */
  public void checkIntegerIfSet(String key, int min, int max) {
    int number = getInt(key, Integer.MIN_VALUE);
    if (get(key) != null && (number < min || number > max)) {
      throw Status.BAD_VALUE.because(
          Text.oneLine(key + "=" + get(key) + " is refused. Allowed: " + min + " to " + max + "."));
    }
  }

  /** A size that the HAL has already checked. */
  public Size getSize(String key) {
    Size size = Size.parse(get(key, ""));
    if (size == null) {
      throw Status.BAD_VALUE.because(key + " must be a size such as 640x480.");
    }
    return size;
  }

  public List<String> getList(String key) {
    return ValueSyntax.list(get(key, ""));
  }

  /** The choices that the camera lists for a key. Empty if it lists none. */
  public List<String> choices(String key) {
    return getList(Keys.values(key));
  }

  /** The sizes that the camera lists for a key. Empty if it lists none. */
  public List<Size> sizeChoices(String key) {
    return ValueSyntax.sizes(get(Keys.values(key), ""));
  }

  public @Nullable FpsRange getFpsRange() {
    int[] ends = ValueSyntax.integers(get(Keys.PREVIEW_FPS_RANGE, ""), 2);
    return ends == null ? null : new FpsRange(ends[0], ends[1]);
  }

  public List<FpsRange> fpsRangeChoices() {
    List<int[]> ranges = ValueSyntax.tuples(get(Keys.values(Keys.PREVIEW_FPS_RANGE), ""), 2);
    return ranges == null
        ? List.of()
        : ranges.stream().map(ends -> new FpsRange(ends[0], ends[1])).toList();
  }

  /** The areas that the app chose. Empty if it left the choice to the camera. */
  public List<Area> getAreas(String key) {
    List<Area> areas = ValueSyntax.areas(get(key, ""));
    return areas == null ? List.of() : areas.stream().filter(Area::isValid).toList();
  }

  /** The size of recorded frames, which is the preview's on a camera with no video sizes. */
  public Size videoSize() {
    boolean ownSize = get(Keys.VIDEO_SIZE) != null && !choices(Keys.VIDEO_SIZE).isEmpty();
    return getSize(ownSize ? Keys.VIDEO_SIZE : Keys.PREVIEW_SIZE);
  }

  /** A copy with the two values that change by themselves, if this camera reports them. */
  public CameraParameters withLiveValues(int zoomIndex, String focusDistances) {
    Map<String, String> live =
        new HashMap<>(
            Map.of(Keys.ZOOM, Integer.toString(zoomIndex), Keys.FOCUS_DISTANCES, focusDistances));
    live.keySet().retainAll(values.keySet());
    return with(live);
  }

  /** The magnification at a zoom index. */
  public double zoomRatio(int index) {
    List<String> ratios = getList(Keys.ZOOM_RATIOS);
    return ratios.isEmpty()
        ? 1
        : Integer.parseInt(ratios.get(Math.max(0, Math.min(index, ratios.size() - 1)))) / 100.0;
  }

  private static boolean isPlain(String text) {
    return text.indexOf('=') < 0 && text.indexOf(';') < 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CameraParameters parameters
        && values.equals(parameters.values)
        && tolerated.equals(parameters.tolerated);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return flatten();
  }
}
