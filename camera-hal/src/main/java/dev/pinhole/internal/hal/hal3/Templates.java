package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.sensor.Grade;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * {@code construct_default_request_settings}. A template has every key that is emulated for its
 * camera.
 */
final class Templates {
  /**
   * Each key whose value must be in a list, with that list's key. A camera with the list has the
   * key.
   */
  static final Map<Tag, Tag> LISTED =
      Map.ofEntries(
          Map.entry(Tag.CONTROL_MODE, Tag.CONTROL_AVAILABLE_MODES),
          Map.entry(Tag.CONTROL_AE_MODE, Tag.CONTROL_AE_AVAILABLE_MODES),
          Map.entry(Tag.CONTROL_AE_ANTIBANDING_MODE, Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES),
          Map.entry(Tag.CONTROL_AF_MODE, Tag.CONTROL_AF_AVAILABLE_MODES),
          Map.entry(Tag.CONTROL_AWB_MODE, Tag.CONTROL_AWB_AVAILABLE_MODES),
          Map.entry(Tag.CONTROL_EFFECT_MODE, Tag.CONTROL_AVAILABLE_EFFECTS),
          Map.entry(Tag.CONTROL_SCENE_MODE, Tag.CONTROL_AVAILABLE_SCENE_MODES),
          Map.entry(Tag.CONTROL_SETTINGS_OVERRIDE, Tag.CONTROL_AVAILABLE_SETTINGS_OVERRIDES),
          Map.entry(
              Tag.CONTROL_VIDEO_STABILIZATION_MODE,
              Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES),
          Map.entry(
              Tag.STATISTICS_FACE_DETECT_MODE, Tag.STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES),
          Map.entry(
              Tag.STATISTICS_HOT_PIXEL_MAP_MODE, Tag.STATISTICS_INFO_AVAILABLE_HOT_PIXEL_MAP_MODES),
          Map.entry(
              Tag.STATISTICS_LENS_SHADING_MAP_MODE,
              Tag.STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES),
          Map.entry(Tag.STATISTICS_OIS_DATA_MODE, Tag.STATISTICS_INFO_AVAILABLE_OIS_DATA_MODES),
          Map.entry(
              Tag.COLOR_CORRECTION_ABERRATION_MODE,
              Tag.COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES),
          Map.entry(Tag.DISTORTION_CORRECTION_MODE, Tag.DISTORTION_CORRECTION_AVAILABLE_MODES),
          Map.entry(Tag.NOISE_REDUCTION_MODE, Tag.NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES),
          Map.entry(Tag.EDGE_MODE, Tag.EDGE_AVAILABLE_EDGE_MODES),
          Map.entry(Tag.HOT_PIXEL_MODE, Tag.HOT_PIXEL_AVAILABLE_HOT_PIXEL_MODES),
          Map.entry(Tag.SHADING_MODE, Tag.SHADING_AVAILABLE_MODES),
          Map.entry(Tag.TONEMAP_MODE, Tag.TONEMAP_AVAILABLE_TONE_MAP_MODES),
          Map.entry(Tag.SCALER_ROTATE_AND_CROP, Tag.SCALER_AVAILABLE_ROTATE_AND_CROP_MODES),
          Map.entry(Tag.SENSOR_TEST_PATTERN_MODE, Tag.SENSOR_AVAILABLE_TEST_PATTERN_MODES),
          Map.entry(Tag.LENS_FOCAL_LENGTH, Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS),
          Map.entry(Tag.LENS_APERTURE, Tag.LENS_INFO_AVAILABLE_APERTURES),
          Map.entry(Tag.LENS_FILTER_DENSITY, Tag.LENS_INFO_AVAILABLE_FILTER_DENSITIES),
          Map.entry(
              Tag.LENS_OPTICAL_STABILIZATION_MODE, Tag.LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION));

  static final Metadata IDENTITY_TRANSFORM =
      Metadata.builder()
          .set(Tag.COLOR_CORRECTION_TRANSFORM, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1)
          .build();

  private static final int ANTIBANDING_50HZ = 1;

  private final Metadata camera;
  private final int template;
  private final boolean limited;
  private final boolean video;
  private final int quality;
  private final Metadata.Builder out = Metadata.builder();

  private Templates(Metadata camera, int template) {
    this.camera = camera;
    this.template = template;
    this.limited = !camera.is(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, Values.LEVEL_LEGACY);
    this.video = template == Values.TEMPLATE_RECORD || template == Values.TEMPLATE_VIDEO_SNAPSHOT;
    this.quality = template == Values.TEMPLATE_STILL_CAPTURE ? Values.HIGH_QUALITY : Values.FAST;
  }

  static Metadata create(Metadata camera, int template) {
    var maker = new Templates(camera, template);
    if (!maker.isOffered()) {
      throw Status.BAD_VALUE.because("Template ID " + template + " is invalid or not supported");
    }
    LISTED.forEach(maker::addMode);
    maker.addBasics();
    maker.addManualKeys();
    return maker.out.build();
  }

  private boolean isOffered() {
    return switch (template) {
      case Values.TEMPLATE_PREVIEW, Values.TEMPLATE_STILL_CAPTURE, Values.TEMPLATE_RECORD -> true;
      case Values.TEMPLATE_VIDEO_SNAPSHOT -> limited;
      case Values.TEMPLATE_ZERO_SHUTTER_LAG -> reprocesses();
      case Values.TEMPLATE_MANUAL -> camera.hasCapability(Values.CAPABILITY_MANUAL_SENSOR);
      default -> false;
    };
  }

  private boolean reprocesses() {
    return !new StreamTable(camera).reprocessing().isEmpty();
  }

  /** The first wish that is listed, or else the first value that is. */
  private void addMode(Tag key, Tag list) {
    if (camera.has(list)) {
      out.set(
          key,
          Arrays.stream(wishesFor(key))
              .asDoubleStream()
              .filter(mode -> camera.lists(list, mode))
              .findFirst()
              .orElse(
                  key == Tag.CONTROL_SCENE_MODE ? Values.OFF : camera.getDouble(list, Values.OFF)));
    }
  }

  private int[] wishesFor(Tag key) {
    boolean manual = template == Values.TEMPLATE_MANUAL;
    boolean zsl = template == Values.TEMPLATE_ZERO_SHUTTER_LAG;
    boolean rawStill =
        template == Values.TEMPLATE_STILL_CAPTURE && camera.hasCapability(Values.CAPABILITY_RAW);
    int continuous = video ? Values.AF_MODE_CONTINUOUS_VIDEO : Values.AF_MODE_CONTINUOUS_PICTURE;
    return switch (key) {
      case CONTROL_MODE, CONTROL_AE_MODE, CONTROL_AWB_MODE ->
          new int[] {manual ? Values.OFF : Values.CONTROL_MODE_AUTO, Values.CONTROL_MODE_AUTO};
      case CONTROL_AF_MODE ->
          new int[] {manual ? Values.OFF : continuous, Values.AF_MODE_AUTO, Values.OFF};
      case CONTROL_AE_ANTIBANDING_MODE -> new int[] {Values.ANTIBANDING_AUTO, ANTIBANDING_50HZ};
      case EDGE_MODE -> new int[] {zsl ? Values.EDGE_MODE_ZERO_SHUTTER_LAG : quality, Values.FAST};
      case NOISE_REDUCTION_MODE ->
          new int[] {zsl ? Values.NOISE_REDUCTION_MODE_ZERO_SHUTTER_LAG : quality, Values.FAST};
      case COLOR_CORRECTION_ABERRATION_MODE, HOT_PIXEL_MODE, SHADING_MODE, TONEMAP_MODE ->
          new int[] {quality, Values.FAST};
      case STATISTICS_LENS_SHADING_MAP_MODE -> new int[] {rawStill ? 1 : Values.OFF, Values.OFF};
      default -> new int[] {Values.OFF};
    };
  }

  private void addBasics() {
    for (Tag off :
        List.of(
            Tag.FLASH_MODE,
            Tag.CONTROL_AE_LOCK,
            Tag.CONTROL_AE_EXPOSURE_COMPENSATION,
            Tag.CONTROL_AF_TRIGGER,
            Tag.CONTROL_AWB_LOCK,
            Tag.JPEG_ORIENTATION)) {
      out.set(off, 0);
    }
    Size array = new StreamTable(camera).activeArray();
    int[] thumbnail =
        camera.rows(Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES, 2).stream()
            .limit(2)
            .reduce((none, smallest) -> smallest)
            .orElse(new int[2]);
    out.set(Tag.CONTROL_CAPTURE_INTENT, template)
        .setInts(Tag.CONTROL_AE_TARGET_FPS_RANGE, Arrays.stream(fpsRange()))
        .set(Tag.CONTROL_ZOOM_RATIO, 1)
        .set(Tag.SCALER_CROP_REGION, 0, 0, array.width(), array.height())
        .set(Tag.JPEG_QUALITY, 95)
        .set(Tag.JPEG_THUMBNAIL_QUALITY, 85)
        .set(Tag.JPEG_THUMBNAIL_SIZE, thumbnail[0], thumbnail[1]);
    int[] maxRegions = camera.ints(Tag.CONTROL_MAX_REGIONS);
    for (int i = 0; i < maxRegions.length; i++) {
      if (maxRegions[i] > 0) {
        out.set(RequestChecker.REGION_TAGS.get(i), new double[5]);
      }
    }
    if (limited) {
      out.set(Tag.CONTROL_AE_PRECAPTURE_TRIGGER, 0).set(Tag.LENS_FOCUS_DISTANCE, 0);
    } else {
      out.remove(List.of(Tag.SHADING_MODE));
    }
    if (camera.lists(Tag.SENSOR_AVAILABLE_TEST_PATTERN_MODES, Values.TEST_PATTERN_SOLID_COLOR)) {
      out.set(Tag.SENSOR_TEST_PATTERN_DATA, new double[4]);
    }
  }

  /** A mode that is listed needs its keys, whatever the capabilities say. */
  private void addManualKeys() {
    if (camera.hasCapability(Values.CAPABILITY_MANUAL_SENSOR)
        || camera.lists(Tag.CONTROL_AE_AVAILABLE_MODES, Values.OFF)) {
      out.set(Tag.BLACK_LEVEL_LOCK, 0)
          .set(Tag.SENSOR_EXPOSURE_TIME, within(Tag.SENSOR_INFO_EXPOSURE_TIME_RANGE, 12_500_000))
          .set(Tag.SENSOR_FRAME_DURATION, StaticMetadata.THIRTIETH)
          .set(Tag.SENSOR_SENSITIVITY, within(Tag.SENSOR_INFO_SENSITIVITY_RANGE, 100));
    }
    if (camera.hasCapability(Values.CAPABILITY_MANUAL_POST_PROCESSING)) {
      out.set(Tag.COLOR_CORRECTION_MODE, quality)
          .set(Tag.COLOR_CORRECTION_GAINS, 1, 1, 1, 1)
          .addAll(IDENTITY_TRANSFORM);
    }
    Tag tones = Tag.TONEMAP_AVAILABLE_TONE_MAP_MODES;
    if (camera.lists(tones, ToneCurves.CONTRAST_CURVE)) {
      out.addAll(ToneCurves.USUAL);
    }
    if (camera.lists(tones, ToneCurves.GAMMA_VALUE)) {
      out.set(Tag.TONEMAP_GAMMA, (float) Grade.GAMMA);
    }
    if (camera.lists(tones, ToneCurves.PRESET)) {
      out.set(Tag.TONEMAP_PRESET_CURVE, 0);
    }
    if (camera.has(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE)) {
      out.set(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST, 100);
    }
    if (camera.hasCapability(Values.CAPABILITY_YUV_REPROCESSING)) {
      out.set(Tag.REPROCESS_EFFECTIVE_EXPOSURE_FACTOR, 1);
    }
  }

  private double within(Tag range, double value) {
    double[] ends = camera.doubles(range);
    return ends.length == 2 ? Math.max(ends[0], Math.min(ends[1], value)) : value;
  }

  /** The range that ends nearest 30: fixed for video, and otherwise as wide as there is. */
  private int[] fpsRange() {
    return Collections.max(
        camera.rows(Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES, 2),
        Comparator.<int[]>comparingInt(range -> -Math.abs(range[1] - 30))
            .thenComparingInt(range -> video ? range[0] : -range[0]));
  }
}
