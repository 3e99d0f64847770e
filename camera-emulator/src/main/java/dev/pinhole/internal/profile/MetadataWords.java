package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.metadata.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The names that dumps print for the values of enumerations. */
final class MetadataWords {
  static final List<String> LEVELS = List.of("LIMITED", "FULL", "LEGACY", "LEVEL_3", "EXTERNAL");

  private static final List<String> ILLUMINANTS =
      split(
          "- DAYLIGHT FLUORESCENT TUNGSTEN FLASH - - - - FINE_WEATHER CLOUDY_WEATHER SHADE DAYLIGHT_FLUORESCENT DAY_WHITE_FLUORESCENT"
              + " COOL_WHITE_FLUORESCENT WHITE_FLUORESCENT - STANDARD_A STANDARD_B STANDARD_C D55 D65 D75 D50 ISO_STUDIO_TUNGSTEN");

  /** By the last part of the key's name. A word's value is its place. */
  private static final Map<String, List<String>> WORDS =
      Map.ofEntries(
          Map.entry("facing", split("FRONT BACK EXTERNAL")),
          Map.entry("supportedHardwareLevel", LEVELS),
          Map.entry("availableCapabilities", Values.CAPABILITIES),
          Map.entry(
              "availableStreamUseCases",
              split(
                  "DEFAULT PREVIEW STILL_CAPTURE VIDEO_RECORD PREVIEW_VIDEO_STILL VIDEO_CALL CROPPED_RAW")),
          Map.entry("croppingType", split("CENTER_ONLY FREEFORM")),
          Map.entry("colorFilterArrangement", split("RGGB GRBG GBRG BGGR RGB MONO NIR")),
          Map.entry("timestampSource", split("UNKNOWN REALTIME")),
          Map.entry("focusDistanceCalibration", split("UNCALIBRATED APPROXIMATE CALIBRATED")),
          Map.entry("poseReference", split("PRIMARY_CAMERA GYROSCOPE UNDEFINED AUTOMOTIVE")),
          Map.entry("sensorSyncType", split("APPROXIMATE CALIBRATED")),
          Map.entry("readoutTimestamp", split("NOT_SUPPORTED HARDWARE")),
          Map.entry("referenceIlluminant1", ILLUMINANTS),
          Map.entry("referenceIlluminant2", ILLUMINANTS));

  private static final Map<String, Integer> ANYWHERE =
      Map.of(
          "FALSE",
          0,
          "TRUE",
          1,
          "OFF",
          0,
          "ON",
          1,
          "OUTPUT",
          0,
          "INPUT",
          1,
          "PER_FRAME_CONTROL",
          0,
          "UNKNOWN",
          -1);
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?\\d{1,40}+(\\.\\d{0,40}+)?([eE][+-]?\\d{1,2}+)?");

  private MetadataWords() {}

  /** Empty for a word that is neither a number nor a known name. */
  static OptionalDouble numberOf(String key, String word) {
    if (NUMBER.matcher(word).matches()) {
      double number = Double.parseDouble(word);
      return Float.isFinite((float) number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
    String name = word.toUpperCase(Locale.ROOT);
    int place =
        word.equals("-")
            ? -1
            : WORDS.getOrDefault(key.substring(key.lastIndexOf('.') + 1), List.of()).indexOf(name);
    Integer value = place >= 0 ? Integer.valueOf(place) : ANYWHERE.get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static List<String> split(String words) {
    return List.of(words.split(" ", -1));
  }
}
