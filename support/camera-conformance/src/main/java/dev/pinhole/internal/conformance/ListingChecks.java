package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.hardware.camera2.CameraCharacteristics;
import android.util.Range;
import android.util.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** What a camera's level and capabilities require of its characteristics. Nothing is opened. */
final class ListingChecks {
  /** A class of cameras, and the keys that each of them has. */
  private record Keys(
      String who, Predicate<Subject> applies, List<CameraCharacteristics.Key<?>> keys) {
    Keys(String who, Predicate<Subject> applies, CameraCharacteristics.Key<?>... keys) {
      this(who, applies, List.of(keys));
    }
  }

  private static final List<Keys> KEYS =
      List.of(
          new Keys(
              "every camera",
              camera -> true,
              INFO_SUPPORTED_HARDWARE_LEVEL,
              LENS_FACING,
              SENSOR_ORIENTATION,
              FLASH_INFO_AVAILABLE,
              REQUEST_AVAILABLE_CAPABILITIES,
              REQUEST_MAX_NUM_OUTPUT_PROC,
              REQUEST_PIPELINE_MAX_DEPTH,
              SCALER_STREAM_CONFIGURATION_MAP,
              SCALER_AVAILABLE_MAX_DIGITAL_ZOOM,
              SCALER_CROPPING_TYPE,
              SENSOR_INFO_ACTIVE_ARRAY_SIZE,
              SENSOR_INFO_PIXEL_ARRAY_SIZE,
              SENSOR_INFO_TIMESTAMP_SOURCE,
              SYNC_MAX_LATENCY),
          new Keys(
              "BACKWARD_COMPATIBLE",
              having(REQUEST_AVAILABLE_CAPABILITIES_BACKWARD_COMPATIBLE),
              COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES,
              CONTROL_AE_AVAILABLE_ANTIBANDING_MODES,
              CONTROL_AE_AVAILABLE_MODES,
              CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES,
              CONTROL_AE_COMPENSATION_RANGE,
              CONTROL_AE_COMPENSATION_STEP,
              CONTROL_AE_LOCK_AVAILABLE,
              CONTROL_AF_AVAILABLE_MODES,
              CONTROL_AVAILABLE_EFFECTS,
              CONTROL_AVAILABLE_MODES,
              CONTROL_AVAILABLE_SCENE_MODES,
              CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES,
              CONTROL_AWB_AVAILABLE_MODES,
              CONTROL_AWB_LOCK_AVAILABLE,
              CONTROL_MAX_REGIONS_AE,
              JPEG_AVAILABLE_THUMBNAIL_SIZES,
              NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES,
              SENSOR_AVAILABLE_TEST_PATTERN_MODES,
              SHADING_AVAILABLE_MODES,
              STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES,
              STATISTICS_INFO_MAX_FACE_COUNT),
          new Keys(
              "a built-in camera",
              camera ->
                  camera.need(INFO_SUPPORTED_HARDWARE_LEVEL)
                      != INFO_SUPPORTED_HARDWARE_LEVEL_EXTERNAL,
              LENS_INFO_AVAILABLE_FOCAL_LENGTHS,
              SENSOR_INFO_PHYSICAL_SIZE),
          new Keys(
              "LIMITED",
              Subject::isLimited,
              LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION,
              LENS_INFO_MINIMUM_FOCUS_DISTANCE,
              SENSOR_INFO_MAX_FRAME_DURATION),
          new Keys(
              "FULL",
              Subject::isFull,
              EDGE_AVAILABLE_EDGE_MODES,
              LENS_INFO_AVAILABLE_APERTURES,
              LENS_INFO_AVAILABLE_FILTER_DENSITIES,
              LENS_INFO_FOCUS_DISTANCE_CALIBRATION,
              LENS_INFO_HYPERFOCAL_DISTANCE,
              REQUEST_MAX_NUM_INPUT_STREAMS,
              SENSOR_INFO_COLOR_FILTER_ARRANGEMENT),
          new Keys(
              "MANUAL_SENSOR",
              having(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR),
              SENSOR_INFO_EXPOSURE_TIME_RANGE,
              SENSOR_INFO_SENSITIVITY_RANGE,
              SENSOR_INFO_MAX_FRAME_DURATION,
              SENSOR_MAX_ANALOG_SENSITIVITY),
          new Keys(
              "MANUAL_POST_PROCESSING",
              having(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_POST_PROCESSING),
              TONEMAP_AVAILABLE_TONE_MAP_MODES,
              TONEMAP_MAX_CURVE_POINTS),
          new Keys(
              "RAW",
              having(REQUEST_AVAILABLE_CAPABILITIES_RAW),
              CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE,
              HOT_PIXEL_AVAILABLE_HOT_PIXEL_MODES,
              SENSOR_BLACK_LEVEL_PATTERN,
              SENSOR_INFO_COLOR_FILTER_ARRANGEMENT,
              SENSOR_INFO_WHITE_LEVEL,
              STATISTICS_INFO_AVAILABLE_HOT_PIXEL_MAP_MODES,
              STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES),
          new Keys(
              "RAW in colour",
              camera -> camera.has(REQUEST_AVAILABLE_CAPABILITIES_RAW) && camera.isInColor(),
              SENSOR_CALIBRATION_TRANSFORM1,
              SENSOR_COLOR_TRANSFORM1,
              SENSOR_FORWARD_MATRIX1,
              SENSOR_REFERENCE_ILLUMINANT1),
          new Keys(
              "reprocessing",
              ReprocessingChecks::isOffered,
              REPROCESS_MAX_CAPTURE_STALL,
              REQUEST_MAX_NUM_INPUT_STREAMS),
          new Keys(
              "LOGICAL_MULTI_CAMERA",
              having(REQUEST_AVAILABLE_CAPABILITIES_LOGICAL_MULTI_CAMERA),
              LOGICAL_MULTI_CAMERA_SENSOR_SYNC_TYPE),
          new Keys(
              "STREAM_USE_CASE",
              having(REQUEST_AVAILABLE_CAPABILITIES_STREAM_USE_CASE),
              SCALER_AVAILABLE_STREAM_USE_CASES));

  private final Subject camera;

  private ListingChecks(Subject camera) {
    this.camera = camera;
  }

  static void run(Subject camera) {
    for (Keys row : KEYS) {
      if (row.applies().test(camera)) {
        row.keys().forEach(key -> camera.check("keys of " + row.who(), () -> camera.need(key)));
      }
    }
    var rules = new ListingChecks(camera);
    rules.levels();
    rules.modes();
    rules.numbers();
    if (camera.find(SCALER_STREAM_CONFIGURATION_MAP) != null) {
      rules.sizes();
    }
  }

  private static Predicate<Subject> having(int capability) {
    return camera -> camera.has(capability);
  }

  private void levels() {
    if (camera.isFull()) {
      lists(
          "FULL has manual sensor, manual post-processing and burst capture",
          REQUEST_AVAILABLE_CAPABILITIES,
          REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR,
          REQUEST_AVAILABLE_CAPABILITIES_MANUAL_POST_PROCESSING,
          REQUEST_AVAILABLE_CAPABILITIES_BURST_CAPTURE);
      holds(
          "FULL has per-frame control",
          SYNC_MAX_LATENCY,
          frames -> frames == SYNC_MAX_LATENCY_PER_FRAME_CONTROL);
      holds("FULL has three processed streams", REQUEST_MAX_NUM_OUTPUT_PROC, count -> count >= 3);
    }
    if (camera.isAtLeast(INFO_SUPPORTED_HARDWARE_LEVEL_3)) {
      lists(
          "LEVEL_3 has RAW and YUV reprocessing",
          REQUEST_AVAILABLE_CAPABILITIES,
          REQUEST_AVAILABLE_CAPABILITIES_RAW,
          REQUEST_AVAILABLE_CAPABILITIES_YUV_REPROCESSING);
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR)) {
      lists(
          "a manual sensor reports its settings",
          REQUEST_AVAILABLE_CAPABILITIES,
          REQUEST_AVAILABLE_CAPABILITIES_READ_SENSOR_SETTINGS);
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_BURST_CAPTURE)) {
      holds("a burst can lock exposure", CONTROL_AE_LOCK_AVAILABLE, locks -> locks);
      holds("a burst can lock white balance", CONTROL_AWB_LOCK_AVAILABLE, locks -> locks);
      holds(
          "a burst's settings act within four frames",
          SYNC_MAX_LATENCY,
          frames -> frames >= 0 && frames <= 4);
    } else if (camera.isLimited() && isFitForBursts()) {
      lists(
          "a camera that is fit for bursts says so",
          REQUEST_AVAILABLE_CAPABILITIES,
          REQUEST_AVAILABLE_CAPABILITIES_BURST_CAPTURE);
    }
  }

  private boolean isFitForBursts() {
    int yuv = ImageFormat.YUV_420_888;
    return camera.is(CONTROL_AE_LOCK_AVAILABLE)
        && camera.is(CONTROL_AWB_LOCK_AVAILABLE)
        && new Range<>(0, 4).contains(camera.get(SYNC_MAX_LATENCY, SYNC_MAX_LATENCY_UNKNOWN))
        && camera.sizes(yuv).contains(camera.largest(ImageFormat.JPEG).size())
        && camera.streams().getOutputMinFrameDuration(yuv, camera.largest(yuv).size())
            <= 50_000_000;
  }

  private void modes() {
    lists("exposure can be automatic", CONTROL_AE_AVAILABLE_MODES, CONTROL_AE_MODE_ON);
    lists("white balance can be automatic", CONTROL_AWB_AVAILABLE_MODES, CONTROL_AWB_MODE_AUTO);
    lists("control can be automatic", CONTROL_AVAILABLE_MODES, CONTROL_MODE_AUTO);
    lists("effects can be off", CONTROL_AVAILABLE_EFFECTS, CONTROL_EFFECT_MODE_OFF);
    lists(
        "stabilisation can be off",
        CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES,
        CONTROL_VIDEO_STABILIZATION_MODE_OFF);
    lists(
        "face detection can be off",
        STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES,
        STATISTICS_FACE_DETECT_MODE_OFF);
    lists(
        "test patterns can be off",
        SENSOR_AVAILABLE_TEST_PATTERN_MODES,
        SENSOR_TEST_PATTERN_MODE_OFF);
    holds(
        "antibanding is automatic, or has both mains frequencies",
        CONTROL_AE_AVAILABLE_ANTIBANDING_MODES,
        modes ->
            has(modes, CONTROL_AE_ANTIBANDING_MODE_AUTO)
                || has(modes, CONTROL_AE_ANTIBANDING_MODE_50HZ, CONTROL_AE_ANTIBANDING_MODE_60HZ));
    holds(
        "exposure has flash modes just if there is a flash",
        CONTROL_AE_AVAILABLE_MODES,
        modes ->
            camera.is(FLASH_INFO_AVAILABLE)
                == has(modes, CONTROL_AE_MODE_ON_AUTO_FLASH, CONTROL_AE_MODE_ON_ALWAYS_FLASH));
    holds(
        "a lens that moves has autofocus",
        LENS_INFO_MINIMUM_FOCUS_DISTANCE,
        nearest -> nearest == 0 || camera.canFocus());
    if (camera.modes(STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES).size() > 1) {
      holds(
          "face detection finds at least four",
          STATISTICS_INFO_MAX_FACE_COUNT,
          count -> count >= 4);
    }
    if (camera.isFull()) {
      lists(
          "FULL can turn edge enhancement off",
          EDGE_AVAILABLE_EDGE_MODES,
          EDGE_MODE_OFF,
          EDGE_MODE_FAST);
      lists(
          "FULL can turn noise reduction off",
          NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES,
          NOISE_REDUCTION_MODE_OFF,
          NOISE_REDUCTION_MODE_FAST);
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR)) {
      lists(
          "a manual sensor can turn exposure off", CONTROL_AE_AVAILABLE_MODES, CONTROL_AE_MODE_OFF);
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_POST_PROCESSING)) {
      lists(
          "manual colour can turn white balance off",
          CONTROL_AWB_AVAILABLE_MODES,
          CONTROL_AWB_MODE_OFF);
      holds(
          "manual colour takes a curve, or a gamma and presets",
          TONEMAP_AVAILABLE_TONE_MAP_MODES,
          modes ->
              has(modes, TONEMAP_MODE_CONTRAST_CURVE)
                  || has(modes, TONEMAP_MODE_GAMMA_VALUE, TONEMAP_MODE_PRESET_CURVE));
      holds(
          "a tone curve has room for 64 points", TONEMAP_MAX_CURVE_POINTS, points -> points >= 64);
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_RAW)) {
      lists(
          "RAW comes with a shading map",
          STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES,
          STATISTICS_LENS_SHADING_MAP_MODE_ON);
    }
    if (ReprocessingChecks.isOffered(camera)) {
      lists(
          "reprocessing has its edge mode", EDGE_AVAILABLE_EDGE_MODES, EDGE_MODE_ZERO_SHUTTER_LAG);
      lists(
          "reprocessing has its noise mode",
          NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES,
          NOISE_REDUCTION_MODE_ZERO_SHUTTER_LAG);
      holds("reprocessing has one input", REQUEST_MAX_NUM_INPUT_STREAMS, count -> count == 1);
      holds(
          "reprocessing stalls four frames at most",
          REPROCESS_MAX_CAPTURE_STALL,
          frames -> frames <= 4);
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_STREAM_USE_CASE)) {
      holds(
          "use cases run from DEFAULT to VIDEO_CALL",
          SCALER_AVAILABLE_STREAM_USE_CASES,
          cases ->
              Arrays.stream(cases)
                      .distinct()
                      .filter(
                          use -> use >= 0 && use <= SCALER_AVAILABLE_STREAM_USE_CASES_VIDEO_CALL)
                      .count()
                  > SCALER_AVAILABLE_STREAM_USE_CASES_VIDEO_CALL);
    }
  }

  private void numbers() {
    holds(
        "exposure compensation includes 0",
        CONTROL_AE_COMPENSATION_RANGE,
        range -> range.contains(0));
    holds(
        "frame rates are in frames a second",
        CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES,
        ranges ->
            ranges.length > 0 && Arrays.stream(ranges).allMatch(range -> range.getUpper() < 1000));
    holds("the zoom range includes 1", CONTROL_ZOOM_RATIO_RANGE, range -> range.contains(1f));
    holds(
        "thumbnails can be on and off, and are listed from the smallest up",
        JPEG_AVAILABLE_THUMBNAIL_SIZES,
        sizes ->
            sizes.length > 1
                && sizes[0].equals(new Size(0, 0))
                && Arrays.stream(sizes).sorted(Output.BY_AREA).toList().equals(List.of(sizes)));
    Size pixels = camera.find(SENSOR_INFO_PIXEL_ARRAY_SIZE);
    if (pixels != null) {
      holds(
          "the active array lies in the " + pixels + " pixel array",
          SENSOR_INFO_ACTIVE_ARRAY_SIZE,
          array -> new Rect(0, 0, pixels.getWidth(), pixels.getHeight()).contains(array));
    }
    if (camera.isFull()) {
      holds(
          "FULL exposes from 100 microseconds to 100 ms",
          SENSOR_INFO_EXPOSURE_TIME_RANGE,
          range -> range.contains(new Range<>(100_000L, 100_000_000L)));
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR)) {
      holds(
          "a manual sensor covers ISO 100 to 800",
          SENSOR_INFO_SENSITIVITY_RANGE,
          range -> range.contains(new Range<>(100, 800)));
    }
  }

  private void sizes() {
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_BACKWARD_COMPATIBLE)) {
      for (int format : List.of(ImageFormat.PRIVATE, ImageFormat.YUV_420_888, ImageFormat.JPEG)) {
        camera.check("every camera has PRIVATE, YUV and JPEG", () -> camera.largest(format));
      }
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_RAW)) {
      camera.check("RAW has RAW_SENSOR", () -> camera.largest(ImageFormat.RAW_SENSOR));
    }
    if (camera.isFull()) {
      camera.check(
          "FULL has YUV at each JPEG size",
          () -> {
            List<Size> missing = new ArrayList<>(camera.sizes(ImageFormat.JPEG));
            missing.removeAll(camera.sizes(ImageFormat.YUV_420_888));
            Expect.listing(missing.isEmpty(), "YUV lacks " + missing);
          });
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_BURST_CAPTURE)) {
      camera.check(
          "a burst runs at 10 frames a second in the largest size",
          () -> {
            Size size = camera.largest(ImageFormat.YUV_420_888).size();
            long nanos = camera.streams().getOutputMinFrameDuration(ImageFormat.YUV_420_888, size);
            Expect.listing(nanos <= 100_000_000, "YUV " + size + " takes " + nanos + " ns");
          });
    }
  }

  private void lists(String rule, CameraCharacteristics.Key<int[]> key, int... required) {
    holds(rule, key, listed -> has(listed, required));
  }

  private static boolean has(int[] listed, int... required) {
    return Arrays.stream(required)
        .allMatch(mode -> Arrays.stream(listed).anyMatch(one -> one == mode));
  }

  /** Whether the key must be there at all is for the table of keys to say. */
  private <T> void holds(String rule, CameraCharacteristics.Key<T> key, Predicate<T> test) {
    T value = camera.find(key);
    if (value != null) {
      camera.check(
          rule,
          () -> Expect.listing(test.test(value), key.getName() + " is " + Expect.text(value)));
    }
  }
}
