package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.ValueSyntax;
import dev.pinhole.internal.omx.il.OMXConfig;
import java.util.Arrays;
import java.util.List;

/** TICameraParameters.h: the vendor keys that shape a capture. */
public record TICameraParameters(CameraParameters all) {
  static final String CAP_MODE = "mode";
  public static final String BURST = "burst-capture";
  static final String EXP_BRACKETING_RANGE = "exp-bracketing-range";
  static final String ZOOM_BRACKETING_RANGE = "zoom-bracketing-range";
  public static final String TEMP_BRACKETING = "temporal-bracketing";
  static final String TEMP_BRACKETING_RANGE_NEG = "temporal-bracketing-range-negative";
  static final String TEMP_BRACKETING_RANGE_POS = "temporal-bracketing-range-positive";
  public static final String MEASUREMENT = "measurement";

  /** Pinhole's own key. TI reaches the reprocess port through methods that the SDK lacks. */
  public static final String REPROCESS = "reprocess";

  private static final int MAX_BRACKET_VALUES = 10;
  private static final int MAX_BURST = 100;

  /** Refuses a value that is out of range. */
  public void check() {
    all.checkIntegerIfSet(BURST, 0, MAX_BURST);
    all.checkIntegerIfSet(TEMP_BRACKETING_RANGE_NEG, 1, MAX_BRACKET_VALUES);
    all.checkIntegerIfSet(TEMP_BRACKETING_RANGE_POS, 0, MAX_BRACKET_VALUES);
    checkList(EXP_BRACKETING_RANGE, -100, 100);
    checkList(ZOOM_BRACKETING_RANGE, 0, all.getInt(Keys.MAX_ZOOM, 0));
  }

  public int burstCount() {
    return Math.max(1, all.getInt(BURST, 1));
  }

  /** How many frames from before the shutter temporal bracketing keeps. */
  public int framesBefore() {
    return all.getInt(TEMP_BRACKETING_RANGE_NEG, 1);
  }

  int framesAfter() {
    return all.getInt(TEMP_BRACKETING_RANGE_POS, 1);
  }

  List<Double> exposureBracketStops() {
    return numbers(EXP_BRACKETING_RANGE).stream().map(tenths -> tenths / 10.0).toList();
  }

  List<Integer> zoomBracket() {
    return numbers(ZOOM_BRACKETING_RANGE);
  }

  OMXConfig.OperatingMode operatingMode() {
    return switch (all.get(CAP_MODE, "high-quality")) {
      case "high-performance" -> OMXConfig.OperatingMode.HIGH_SPEED;
      case "video-mode" -> OMXConfig.OperatingMode.VIDEO;
      default -> OMXConfig.OperatingMode.HIGH_QUALITY;
    };
  }

  private List<Integer> numbers(String key) {
    return all.getList(key).stream().map(item -> Integer.valueOf(item.strip())).toList();
  }

  private void checkList(String key, int min, int max) {
    int length = all.getList(key).size();
    int[] numbers = length == 0 ? new int[0] : ValueSyntax.integers(all.get(key, ""), length);
    if (numbers == null
        || length > MAX_BRACKET_VALUES
        || Arrays.stream(numbers).anyMatch(n -> n < min || n > max)) {
      throw Status.BAD_VALUE.because(
          key + "=" + all.get(key) + " must be up to 10 integers from " + min + " to " + max + ".");
    }
  }
}
