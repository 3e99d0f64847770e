package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for camera2's characteristics: what Pinhole does not emulate is absent everywhere,
 * and is named. Keys that only describe the hardware stay, and so do the vendors'.
 *
 * @param withheld a phrase for each thing that was taken out
 */
record Offer(Metadata characteristics, List<String> withheld) {
  /** For each list of modes, the highest that is emulated. */
  private static final Map<Tag, Integer> LAST_MODES =
      new EnumMap<>(
          Map.ofEntries(
              Map.entry(Tag.COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES, Values.HIGH_QUALITY),
              Map.entry(Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES, Values.ANTIBANDING_AUTO),
              Map.entry(Tag.CONTROL_AE_AVAILABLE_MODES, Values.AE_MODES.size() - 1),
              Map.entry(Tag.CONTROL_AF_AVAILABLE_MODES, Values.AF_MODES.size() - 1),
              Map.entry(Tag.CONTROL_AVAILABLE_EFFECTS, Values.EFFECTS.size() - 1),
              Map.entry(Tag.CONTROL_AVAILABLE_MODES, Values.CONTROL_MODE_USE_SCENE_MODE),
              Map.entry(Tag.CONTROL_AVAILABLE_SETTINGS_OVERRIDES, Values.OFF),
              Map.entry(
                  Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES, Values.STABILIZATION_PREVIEW),
              Map.entry(Tag.CONTROL_AWB_AVAILABLE_MODES, Values.AWB_MODES.size() - 1),
              Map.entry(Tag.DISTORTION_CORRECTION_AVAILABLE_MODES, Values.OFF),
              Map.entry(Tag.EDGE_AVAILABLE_EDGE_MODES, Values.EDGE_MODE_ZERO_SHUTTER_LAG),
              Map.entry(Tag.HOT_PIXEL_AVAILABLE_HOT_PIXEL_MODES, Values.HIGH_QUALITY),
              Map.entry(Tag.LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION, 1),
              Map.entry(
                  Tag.NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES,
                  Values.NOISE_REDUCTION_MODE_ZERO_SHUTTER_LAG),
              Map.entry(Tag.SCALER_AVAILABLE_ROTATE_AND_CROP_MODES, Values.OFF),
              Map.entry(Tag.SCALER_AVAILABLE_STREAM_USE_CASES, Values.USE_CASE_VIDEO_CALL),
              Map.entry(Tag.SENSOR_AVAILABLE_TEST_PATTERN_MODES, Values.TEST_PATTERN_COLOR_BARS),
              Map.entry(Tag.SHADING_AVAILABLE_MODES, Values.HIGH_QUALITY),
              Map.entry(
                  Tag.STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES, Values.FACE_DETECT_MODE_FULL),
              Map.entry(Tag.STATISTICS_INFO_AVAILABLE_OIS_DATA_MODES, Values.OFF),
              Map.entry(Tag.TONEMAP_AVAILABLE_TONE_MAP_MODES, ToneCurves.PRESET)));

  /** Each feature that is not emulated, with a pattern for the names of its keys. */
  private static final Map<String, Pattern> FEATURES =
      new TreeMap<>(
          Map.ofEntries(
              feature("depth streams", "depth\\..*"),
              feature("HEIC and Ultra HDR streams", "(heic|jpegr)\\..*"),
              feature(
                  "ten-bit streams and colour spaces",
                  "request\\..*(DynamicRange|ColorSpace)Profile.*"),
              feature(
                  "the maximum-resolution mode", ".*MaximumResolution|sensor.info.binningFactor"),
              feature("multi-resolution streams", "scaler\\..*[mM]ultiResolution.*"),
              feature("the phone's own recommended streams", "scaler.availableRecommended.*"),
              feature("secure images", "scaler.defaultSecureImageSize"),
              feature("extended scene modes", "control.availableExtendedSceneMode.*"),
              feature("session keys", "request.availableSessionKeys"),
              feature("flash strength", "flash.(single|torch)Strength.*"),
              feature("optical black regions", "sensor.opticalBlackRegions")));

  private static final Pattern PHYSICAL_KEYS =
      androidKeys("logicalMultiCamera.physicalIds|request.availablePhysicalCameraRequestKeys");

  private static final int LAST_BAYER_ARRANGEMENT = 3;

  private static Map.Entry<String, Pattern> feature(String name, String keys) {
    return Map.entry(name, androidKeys(keys));
  }

  private static Pattern androidKeys(String names) {
    return Pattern.compile("android\\.(" + names + ")");
  }

  static Offer of(Metadata camera) {
    var draft = new Draft(camera);
    draft.keepStreams();
    draft.keepCapabilities();
    LAST_MODES.forEach((list, last) -> draft.keepModes(list, mode -> mode >= 0 && mode <= last));
    draft.keepModes(
        Tag.CONTROL_AVAILABLE_SCENE_MODES,
        mode ->
            mode == Values.SCENE_MODE_FACE_PRIORITY
                || !Values.nameOf(mode, Values.SCENE_MODES).isEmpty());
    FEATURES.forEach(draft::dropKeys);
    draft.simplifyHardware();
    return new Offer(draft.out.build(), List.copyOf(draft.withheld));
  }

  private static final class Draft {
    final Metadata camera;
    final Metadata.Builder out;
    final Set<String> withheld = new LinkedHashSet<>();

    Draft(Metadata camera) {
      this.camera = camera;
      this.out = camera.toBuilder();
    }

    void keepStreams() {
      Map<StreamFormat, List<StreamFormat>> routes =
          new LinkedHashMap<>(new StreamTable(camera).reprocessing());
      routes.keySet().removeIf(input -> !isReprocessed(input));
      if (routes.isEmpty()) {
        out.remove(List.of(Tag.SCALER_AVAILABLE_INPUT_OUTPUT_FORMATS_MAP));
        if (camera.getInt(Tag.REQUEST_MAX_NUM_INPUT_STREAMS, 0) > 0) {
          out.set(Tag.REQUEST_MAX_NUM_INPUT_STREAMS, 0);
        }
      } else {
        out.setInts(Tag.SCALER_AVAILABLE_INPUT_OUTPUT_FORMATS_MAP, StreamTable.flatten(routes));
      }
      Tag streams = Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS;
      List<int[]> kept = new ArrayList<>();
      for (int[] row : camera.rows(streams, 4)) {
        boolean input = row[3] != 0;
        if (input
            ? routes.keySet().stream().anyMatch(format -> format.halFormat() == row[0])
            : StreamFormat.isMade(row[0])) {
          kept.add(row);
        } else {
          withheld.add((input ? "input" : "stream") + " format 0x" + Integer.toHexString(row[0]));
        }
      }
      if (camera.has(streams)) {
        out.setInts(streams, kept.stream().flatMapToInt(Arrays::stream));
      }
    }

    /** Whether the camera has the capability, and all that is needed to use it. */
    private boolean isReprocessed(StreamFormat input) {
      var table = new StreamTable(camera);
      return input.isProcessed()
          && camera.hasCapability(StreamTable.capabilityFor(input))
          && !table.inputSizes(input).isEmpty()
          && !table.reprocessing().getOrDefault(input, List.of()).isEmpty();
    }

    void keepCapabilities() {
      var table = new StreamTable(camera);
      Tag list = Tag.REQUEST_AVAILABLE_CAPABILITIES;
      List<Integer> kept = new ArrayList<>();
      for (int capability : camera.ints(list)) {
        String name = Values.nameOf(capability, Values.CAPABILITIES);
        String lack =
            switch (capability) {
              case Values.CAPABILITY_BACKWARD_COMPATIBLE,
                  Values.CAPABILITY_MANUAL_SENSOR,
                  Values.CAPABILITY_MANUAL_POST_PROCESSING,
                  Values.CAPABILITY_READ_SENSOR_SETTINGS,
                  Values.CAPABILITY_BURST_CAPTURE ->
                  null;
              case Values.CAPABILITY_RAW ->
                  needs(!table.sizes(StreamFormat.RAW_SENSOR).isEmpty(), "sizes");
              case Values.CAPABILITY_PRIVATE_REPROCESSING ->
                  needs(isReprocessed(StreamFormat.PRIVATE), "inputs");
              case Values.CAPABILITY_YUV_REPROCESSING ->
                  needs(isReprocessed(StreamFormat.YUV_420_888), "inputs");
              case Values.CAPABILITY_HIGH_SPEED_VIDEO ->
                  needs(!table.highSpeed().isEmpty(), "sizes");
              case Values.CAPABILITY_LOGICAL_MULTI_CAMERA ->
                  needs(!camera.physicalIds().isEmpty(), "physical cameras");
              case Values.CAPABILITY_STREAM_USE_CASE ->
                  needs(camera.has(Tag.SCALER_AVAILABLE_STREAM_USE_CASES), "use cases");
              default -> "";
            };
        if (lack == null) {
          kept.add(capability);
        } else {
          withheld.add((name.isEmpty() ? "capability " + capability : name) + lack);
        }
      }
      if (camera.has(list)) {
        out.setInts(list, kept.stream().mapToInt(Integer::intValue));
      }
      if (!kept.contains(Values.CAPABILITY_LOGICAL_MULTI_CAMERA)) {
        dropKeys("physical cameras", PHYSICAL_KEYS);
      }
    }

    private static @Nullable String needs(boolean has, String what) {
      return has ? null : " (the profile lists no " + what + " for it)";
    }

    void keepModes(Tag list, IntPredicate emulated) {
      int[] idle = Arrays.stream(camera.ints(list)).filter(emulated.negate()).toArray();
      if (idle.length > 0) {
        withheld.add(list.keyName() + " " + Arrays.toString(idle));
        int[] kept = Arrays.stream(camera.ints(list)).filter(emulated).toArray();
        out.setInts(list, kept.length == 0 ? IntStream.of(Values.OFF) : Arrays.stream(kept));
      }
    }

    void dropKeys(String feature, Pattern keys) {
      out.retain(
          name -> {
            if (keys.matcher(name).matches()) {
              withheld.add(feature);
              return false;
            }
            return true;
          });
    }

    /** The emulated sensor and lens are plainer than a phone's, and say so. */
    void simplifyHardware() {
      replace("torch strength", Tag.FLASH_INFO_STRENGTH_MAXIMUM_LEVEL, 1);
      replace("torch strength", Tag.FLASH_INFO_STRENGTH_DEFAULT_LEVEL, 1);
      replace("autoframing", Tag.CONTROL_AUTOFRAMING_AVAILABLE, 0);
      replace("readout timestamps", Tag.SENSOR_READOUT_TIMESTAMP, 0);
      replace("lens distortion", Tag.LENS_DISTORTION, new double[5]);
      replace("lens distortion", Tag.LENS_RADIAL_DISTORTION, 1, 0, 0, 0, 0, 0);
      if (camera.getInt(Tag.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT, 0) > LAST_BAYER_ARRANGEMENT) {
        replace("a sensor without a Bayer filter", Tag.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT, 0);
      }
      for (String name : StaticMetadata.COLOR_MATRICES.names()) {
        Tag matrix = Objects.requireNonNull(Tag.named(name));
        replace(
            "the sensor's own colour matrices",
            matrix,
            StaticMetadata.COLOR_MATRICES.doubles(matrix));
      }
    }

    private void replace(String phrase, Tag tag, double... plain) {
      double[] given = camera.doubles(tag);
      if (given.length > 0 && !Arrays.equals(given, plain)) {
        out.set(tag, plain);
        withheld.add(phrase);
      }
    }
  }
}
