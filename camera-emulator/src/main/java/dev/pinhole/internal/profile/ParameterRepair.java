package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Modes;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.ValueSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes what is broken out of a dump's parameters, and adds the few that a camera cannot work
 * without.
 */
final class ParameterRepair {
  static final List<String> FRAME_SIZES = List.of(Keys.PREVIEW_SIZE, Keys.PICTURE_SIZE);
  static final String NO_AREA = "(0,0,0,0,0)";

  private static final int MAX_VALUE = 65_536;
  private static final Pattern KEY = Pattern.compile("[\\w.-]{1,200}");
  private static final Pattern TUPLE = Pattern.compile("\\([^()]*+\\)");
  private static final Set<String> KNOWN_WORDS =
      Stream.concat(
              Modes.KEYS.stream().flatMap(key -> Modes.standard(key).stream()),
              Stream.of("yuv420sp", "yuv420p", "jpeg"))
          .collect(Collectors.toSet());
  private static final Set<String> WORD_KEYS =
      Stream.concat(Modes.KEYS.stream(), Stream.of(Keys.PREVIEW_FORMAT, Keys.PICTURE_FORMAT))
          .collect(Collectors.toSet());

  private static final Map<String, String> NEUTRAL =
      Map.of(
          Keys.EXPOSURE_COMPENSATION,
          "0",
          Keys.ZOOM,
          "0",
          Keys.AUTO_EXPOSURE_LOCK,
          "false",
          Keys.AUTO_WHITEBALANCE_LOCK,
          "false",
          Keys.EFFECT,
          "none",
          Keys.SCENE_MODE,
          "auto",
          Keys.FOCUS_AREAS,
          NO_AREA,
          Keys.METERING_AREAS,
          NO_AREA,
          Keys.ROTATION,
          "0");
  private static final Set<String> POSITION =
      Set.of(
          Keys.GPS_LATITUDE,
          Keys.GPS_LONGITUDE,
          Keys.GPS_ALTITUDE,
          Keys.GPS_TIMESTAMP,
          Keys.GPS_PROCESSING_METHOD);

  private ParameterRepair() {}

  static CameraParameters repair(Dump.Camera camera, String where, Notes notes) {
    Map<String, String> kept = new HashMap<>();
    for (Map.Entry<String, String> parameter : camera.parameters.entrySet()) {
      String key = parameter.getKey();
      String value = parameter.getValue();
      if (!isStorable(key, value)) {
        notes.drop(
            where + Notes.quote(key) + " is too long, or has characters that no parameter has");
        continue;
      }
      List<String> broken = new ArrayList<>();
      String uncut = camera.cutOff.contains(key) ? withoutLastItem(value, broken) : value;
      String rest = withoutBrokenItems(key, uncut, broken);
      broken.stream().limit(10).forEach(item -> notes.drop(where + describe(item, key)));
      if (key.equals(Keys.ZOOM_RATIOS) && !broken.isEmpty() && !rest.isEmpty()) {
        rest = continueRatios(rest, camera.parameters.getOrDefault(Keys.MAX_ZOOM, ""));
        notes.assume(where + "the zoom ratios go on from the cut in even steps");
      }
      if (broken.isEmpty() || !rest.isEmpty()) {
        kept.put(key, rest);
      }
    }
    neutralize(kept, where, notes);
    return CameraParameters.of(kept);
  }

  /** A dump is often taken after the reporter's app has changed these. */
  private static void neutralize(Map<String, String> parameters, String where, Notes notes) {
    new TreeMap<>(NEUTRAL)
        .forEach(
            (key, neutral) -> {
              String found = parameters.get(key);
              String choices = parameters.get(Keys.values(key));
              boolean offered = choices == null || ValueSyntax.list(choices).contains(neutral);
              if (found != null
                  && !found.isEmpty()
                  && offered
                  && !found.replace(" ", "").equals(neutral)) {
                parameters.put(key, neutral);
                notes.assume(
                    where
                        + key
                        + " starts at "
                        + neutral
                        + ", not at the "
                        + Notes.quote(found)
                        + " that an app had left");
              }
            });
    if (parameters.keySet().removeAll(POSITION)) {
      notes.assume(where + "the GPS position that an app had left is not the camera's own");
    }
  }

  private static String describe(String brokenItem, String key) {
    return brokenItem.isEmpty()
        ? "the end of " + key + " is cut off"
        : Notes.quote(brokenItem) + " in " + key + " is cut off or unusable";
  }

  static boolean isStorable(String key, String value) {
    return KEY.matcher(key).matches()
        && value.length() <= MAX_VALUE
        && value.codePoints().noneMatch(c -> c == ';' || c == '=' || (c >= 0xD800 && c <= 0xDFFF))
        && Text.oneLine(value).equals(value)
        && Dump.clean(value).equals(value);
  }

  private static String withoutLastItem(String value, List<String> broken) {
    int end =
        value.startsWith("(") ? value.lastIndexOf(')') + 1 : Math.max(0, value.lastIndexOf(','));
    broken.add(value.substring(end).replaceFirst("^,", ""));
    return value.substring(0, end);
  }

  /** Gives the value itself if nothing in it is broken, so that its oddities stay. */
  static String withoutBrokenItems(String key, String value, List<String> broken) {
    String base =
        key.endsWith("-values") ? key.substring(0, key.length() - "-values".length()) : key;
    if (value.isEmpty()) {
      return value;
    } else if (key.equals(Keys.values(Keys.PREVIEW_FPS_RANGE))) {
      if (ValueSyntax.tuples(value, 2) != null) {
        return value;
      }
      broken.add(value.substring(value.lastIndexOf(')') + 1).replaceFirst("^,", ""));
      return TUPLE
          .matcher(value)
          .results()
          .map(MatchResult::group)
          .filter(range -> ValueSyntax.tuples(range, 2) != null)
          .collect(Collectors.joining(","));
    } else if (key.equals(Keys.PREVIEW_FPS_RANGE)) {
      int[] ends = ValueSyntax.integers(value, 2);
      return keep(List.of(value), item -> ends != null && ends[0] <= ends[1], value, broken);
    }
    List<String> items =
        base.equals(key) && !key.equals(Keys.ZOOM_RATIOS)
            ? List.of(value)
            : ValueSyntax.list(value);
    if (base.equals(Keys.PICTURE_SIZE)) {
      return keep(items, item -> Sizes.isPlausible(Size.parse(item.strip())), value, broken);
    } else if (base.equals(Keys.PREVIEW_SIZE) || base.equals(Keys.VIDEO_SIZE)) {
      return keep(items, item -> Sizes.isUsable(Size.parse(item.strip())), value, broken);
    } else if (base.equals(Keys.JPEG_THUMBNAIL_SIZE)) {
      return keep(
          items,
          item -> item.equals("0x0") || Sizes.isPlausible(Size.parse(item.strip())),
          value,
          broken);
    } else if (key.equals(Keys.ZOOM_RATIOS)) {
      return keep(items, item -> item.matches("[1-9]\\d{2,4}"), value, broken);
    } else if (key.endsWith("-supported")) {
      return keep(items, item -> !item.matches("t|tr|tru|f|fa|fal|fals"), value, broken);
    } else if (WORD_KEYS.contains(base)) {
      // Only the last word can have been cut.
      return keep(items, item -> !value.endsWith(item) || !isStartOfAWord(item), value, broken);
    }
    return value;
  }

  private static boolean isStartOfAWord(String item) {
    return !item.isEmpty()
        && !KNOWN_WORDS.contains(item)
        && !Set.of("continuous", "cloudy", "yuv420").contains(item)
        && KNOWN_WORDS.stream().anyMatch(word -> word.startsWith(item));
  }

  private static String keep(
      List<String> items, Predicate<String> good, String whole, List<String> broken) {
    List<String> kept = new ArrayList<>();
    items.forEach(item -> (good.test(item) ? kept : broken).add(item));
    return kept.size() == items.size() ? whole : String.join(",", kept);
  }

  private static String continueRatios(String known, String maxZoom) {
    List<String> ratios = ValueSyntax.list(known);
    int[] max = ValueSyntax.integers(maxZoom, 1);
    int count = ratios.size();
    int last = Integer.parseInt(ratios.get(count - 1));
    double step =
        count < 2 ? 0 : Math.max(0, (last - Integer.parseInt(ratios.get(0))) / (count - 1.0));
    for (int index = count; max != null && index <= Math.min(max[0], 1000); index++) {
      ratios.add(Long.toString(Math.min(99_999, Math.round(last + step * (index - count + 1)))));
    }
    return String.join(",", ratios);
  }

  /**
   * A camera needs a size and a list of sizes for previews and for pictures. The fallback may have
   * them.
   */
  static CameraParameters complete(
      CameraParameters given, CameraParameters fallback, String where, Notes notes) {
    CameraParameters result = given;
    for (String key : FRAME_SIZES) {
      String list = Keys.values(key);
      if (result.sizeChoices(key).isEmpty()) {
        result = result.with(list, fallback.get(list, result.get(key, "640x480")).strip());
        notes.assume(where + list + " is " + Notes.quote(result.get(list, "")));
      }
      if (result.get(key) == null) {
        List<Size> sizes = result.sizeChoices(key);
        result = result.with(key, Sizes.nearestToVga(sizes));
        notes.assume(where + key + " is " + result.get(key));
      }
    }
    return result;
  }
}
