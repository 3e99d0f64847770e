package dev.pinhole.internal.core.camera;

import dev.pinhole.internal.core.metadata.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The old API's modes that the sensor acts on, and vendors' names for the same ones. */
public final class Modes {
  /** The parameters whose value is a mode. */
  public static final List<String> KEYS =
      List.of(
          Keys.EFFECT,
          Keys.WHITE_BALANCE,
          Keys.SCENE_MODE,
          Keys.FOCUS_MODE,
          Keys.FLASH_MODE,
          Keys.ANTIBANDING);

  private static final Map<String, Set<String>> STANDARD =
      Map.of(
          Keys.EFFECT, named(Values.EFFECTS),
          Keys.WHITE_BALANCE, named(Values.AWB_MODES),
          Keys.SCENE_MODE, named(Values.SCENE_MODES),
          Keys.FOCUS_MODE, named(Values.AF_MODES, "fixed"),
          Keys.FLASH_MODE, named(Values.AE_MODES, "torch"),
          Keys.ANTIBANDING, named(Values.ANTIBANDING_MODES));

  private static final Map<String, Map<String, String>> SYNONYMS =
      Map.of(
          Keys.EFFECT, Map.of("black-and-white", "mono"),
          Keys.SCENE_MODE, Map.of("normal", "auto", "off", "auto"),
          Keys.FOCUS_MODE,
              Map.of(
                  "normal",
                  "auto",
                  "fullscan",
                  "auto",
                  "mw-continuous-picture",
                  "continuous-picture"));

  private Modes() {}

  /** Android's own names for the modes of one of the {@link #KEYS}. */
  public static Set<String> standard(String key) {
    return STANDARD.getOrDefault(key, Set.of());
  }

  /** Android's name for what a value does. Null if it does nothing here. */
  public static @Nullable String meaning(String key, String value) {
    String name = value.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    return standard(key).contains(name) ? name : SYNONYMS.getOrDefault(key, Map.of()).get(name);
  }

  /** The parameters with each mode under Android's name, which is the one that the sensor knows. */
  public static CameraParameters standardized(CameraParameters parameters) {
    Map<String, String> renamed = new HashMap<>();
    for (String key : KEYS) {
      String value = parameters.get(key, "");
      String meaning = meaning(key, value);
      if (meaning != null && !meaning.equals(value)) {
        renamed.put(key, meaning);
      }
    }
    return renamed.isEmpty() ? parameters : parameters.with(renamed);
  }

  private static Set<String> named(List<String> byNumber, String... others) {
    return Stream.concat(byNumber.stream(), Stream.of(others))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toUnmodifiableSet());
  }
}
