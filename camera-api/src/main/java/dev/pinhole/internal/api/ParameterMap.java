package dev.pinhole.internal.api;

import android.graphics.ImageFormat;
import android.util.Log;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The map inside {@code Camera.Parameters}, and how its values read. Keys are kept in the order in
 * which they were last set, because a camera may let the later of two conflicting keys win.
 */
public final class ParameterMap {
  private static final String TAG = "Camera";
  private static final Map<String, Integer> FORMATS =
      Map.of(
          "yuv422sp", ImageFormat.NV16,
          "yuv420sp", ImageFormat.NV21,
          "yuv422i-yuyv", ImageFormat.YUY2,
          "yuv420p", ImageFormat.YV12,
          "rgb565", ImageFormat.RGB_565,
          "jpeg", ImageFormat.JPEG);

  private final Map<String, String> values = new LinkedHashMap<>();

  public String flatten() {
    var text = new StringBuilder();
    values.forEach((key, value) -> text.append(key).append('=').append(value).append(';'));
    // With no keys this throws, as it does on a phone.
    return text.deleteCharAt(text.length() - 1).toString();
  }

  public void unflatten(String flattened) {
    values.clear();
    for (String piece : flattened.split(";", -1)) {
      int equals = piece.indexOf('=');
      if (equals >= 0) {
        values.put(piece.substring(0, equals), piece.substring(equals + 1));
      }
    }
  }

  public void remove(String key) {
    values.remove(key);
  }

  /** Refuses, with only a line in the log, text that would break the flattened form. */
  public void setChecked(String key, String value) {
    if (!isPlain(key)) {
      Log.e(TAG, "Key \"" + key + "\" contains invalid character (= or ; or \\0)");
    } else if (!isPlain(value)) {
      Log.e(TAG, "Value \"" + value + "\" contains invalid character (= or ; or \\0)");
    } else {
      set(key, value);
    }
  }

  public void set(String key, Object value) {
    values.remove(key);
    values.put(key, value.toString());
  }

  public void setFormat(String key, int format) {
    for (Map.Entry<String, Integer> known : FORMATS.entrySet()) {
      if (known.getValue() == format) {
        set(key, known.getKey());
        return;
      }
    }
    throw new IllegalArgumentException("Invalid pixel_format=" + format);
  }

  public @Nullable String get(String key) {
    return values.get(key);
  }

  public boolean isTrue(String key) {
    return "true".equals(get(key));
  }

  public int getInt(String key) {
    return Integer.parseInt(get(key));
  }

  public int getIntOrZero(String key) {
    try {
      return getInt(key);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  public float getFloat(String key) {
    return Float.parseFloat(required(key));
  }

  public float getFloatOrZero(String key) {
    try {
      return getFloat(key);
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  public int getFormat(String key) {
    return FORMATS.getOrDefault(values.getOrDefault(key, ""), ImageFormat.UNKNOWN);
  }

  /** Leaves out the names that Java does not know. */
  public List<Integer> getFormats(String key) {
    List<Integer> formats = new ArrayList<>();
    for (String name : items(required(key))) {
      if (FORMATS.containsKey(name)) {
        formats.add(FORMATS.get(name));
      }
    }
    return formats;
  }

  public @Nullable List<String> getStrings(String key) {
    String value = get(key);
    return value == null ? null : items(value);
  }

  public @Nullable List<Integer> getIntegers(String key) {
    return nullIfEmpty(items(values.getOrDefault(key, "")).stream().map(Integer::valueOf));
  }

  public <T> @Nullable T getSize(String key, BiFunction<Integer, Integer, T> newSize) {
    String value = get(key);
    return value == null ? null : size(value, newSize);
  }

  public <T> @Nullable List<T> getSizes(String key, BiFunction<Integer, Integer, T> newSize) {
    return nullIfEmpty(
        items(values.getOrDefault(key, "")).stream()
            .map(item -> size(item, newSize))
            .filter(Objects::nonNull));
  }

  /** Reads {@code (1,2),(3,4)}. Null if the value is missing or not in brackets. */
  public @Nullable List<int[]> getTuples(String key, int length) {
    String value = get(key);
    if (value == null || value.charAt(0) != '(' || !value.endsWith(")")) {
      return null;
    }
    List<int[]> tuples = new ArrayList<>();
    for (String group : value.substring(1, value.length() - 1).split("\\),\\(", -1)) {
      tuples.add(readInto(new int[length], group));
    }
    return tuples;
  }

  /** Leaves the array as it is if the key is missing. */
  public void getIntegers(String key, int[] output) {
    readInto(output, values.getOrDefault(key, ""));
  }

  public void getFloats(String key, float[] output) {
    List<String> items = items(values.getOrDefault(key, ""));
    for (int i = 0; i < items.size(); i++) {
      output[i] = Float.parseFloat(items.get(i));
    }
  }

  private static int[] readInto(int[] output, String text) {
    List<String> items = items(text);
    for (int i = 0; i < items.size(); i++) {
      output[i] = Integer.parseInt(items.get(i));
    }
    return output;
  }

  private static <T> @Nullable T size(String text, BiFunction<Integer, Integer, T> newSize) {
    int x = text.indexOf('x');
    return x < 0
        ? null
        : newSize.apply(
            Integer.valueOf(text.substring(0, x)), Integer.valueOf(text.substring(x + 1)));
  }

  /** Splits at commas as Android does: an empty item counts, unless it is the last. */
  private static List<String> items(String text) {
    List<String> items = new ArrayList<>(Arrays.asList(text.split(",", -1)));
    if (items.get(items.size() - 1).isEmpty()) {
      items.remove(items.size() - 1);
    }
    return items;
  }

  /** Apps sort these lists in place, so they must be mutable. */
  private static <T> @Nullable List<T> nullIfEmpty(Stream<T> items) {
    List<T> list = items.collect(Collectors.toCollection(ArrayList::new));
    return list.isEmpty() ? null : list;
  }

  private String required(String key) {
    return Objects.requireNonNull(get(key), () -> "This camera has no " + key);
  }

  private static boolean isPlain(String text) {
    return text.indexOf('=') < 0 && text.indexOf(';') < 0 && text.indexOf(0) < 0;
  }
}
