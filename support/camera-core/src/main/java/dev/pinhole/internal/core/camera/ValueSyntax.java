package dev.pinhole.internal.core.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/** The grammar of parameter values, which both the Java and the native side must read. */
public final class ValueSyntax {
  private ValueSyntax() {}

  /** The non-empty items of a comma-separated list. */
  public static List<String> list(String text) {
    List<String> items = new ArrayList<>();
    for (var tokens = new StringTokenizer(text, ","); tokens.hasMoreTokens(); ) {
      items.add(tokens.nextToken());
    }
    return items;
  }

  /** The sizes in a list. Other items are left out. */
  public static List<Size> sizes(String text) {
    return list(text).stream().map(Size::parse).filter(Objects::nonNull).toList();
  }

  /** Reads {@code (1,2),(3,4)}. Null unless each group holds exactly {@code length} integers. */
  public static @Nullable List<int[]> tuples(String text, int length) {
    if (!text.startsWith("(") || !text.endsWith(")")) {
      return null;
    }
    List<int[]> tuples = new ArrayList<>();
    for (String group : text.substring(1, text.length() - 1).split("\\) *, *\\(", -1)) {
      int[] numbers = integers(group, length);
      if (numbers == null) {
        return null;
      }
      tuples.add(numbers);
    }
    return tuples;
  }

  /** Reads {@code 1,2,3}. Null unless the text is exactly {@code length} integers. */
  public static int @Nullable [] integers(String text, int length) {
    String[] items = text.split(",", -1);
    if (items.length != length) {
      return null;
    }
    int[] numbers = new int[length];
    try {
      for (int i = 0; i < length; i++) {
        numbers[i] = Integer.parseInt(items[i].strip());
      }
    } catch (NumberFormatException e) {
      return null;
    }
    return numbers;
  }

  /** Null unless the text is a list of areas. */
  public static @Nullable List<Area> areas(String text) {
    List<int[]> tuples = tuples(text, 5);
    return tuples == null
        ? null
        : tuples.stream().map(n -> new Area(n[0], n[1], n[2], n[3], n[4])).toList();
  }
}
