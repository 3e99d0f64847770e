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

/** {@code construct_default_request_settings}. A template has every key that a request may set. */
final class Templates {
  private static final int FAST = 1;
  private static final int HIGH_QUALITY = 2;
  private static final int ANTIBANDING_AUTO = 3;

  static final Metadata IDENTITY_TRANSFORM =
      Metadata.builder()
          .set(Tag.COLOR_CORRECTION_TRANSFORM, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1)
          .build();

  static final Metadata GAMMA_CURVES = gammaCurves();

  private Templates() {}

  static Metadata create(Metadata camera, int template) {
    boolean limited = !camera.is(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, Values.LEVEL_LEGACY);
    boolean full =
        camera.lists(Tag.REQUEST_AVAILABLE_CAPABILITIES, Values.CAPABILITY_MANUAL_SENSOR);
    boolean manual = template == Values.TEMPLATE_MANUAL;
    boolean video =
        template == Values.TEMPLATE_RECORD || template == Values.TEMPLATE_VIDEO_SNAPSHOT;
    if (manual
        ? !full
        : template < Values.TEMPLATE_PREVIEW
            || template > (limited ? Values.TEMPLATE_VIDEO_SNAPSHOT : Values.TEMPLATE_RECORD)) {
      throw Status.BAD_VALUE.because("Template ID " + template + " is invalid or not supported");
    }
    int quality = template == Values.TEMPLATE_STILL_CAPTURE ? HIGH_QUALITY : FAST;
    int continuous = video ? Values.AF_MODE_CONTINUOUS_VIDEO : Values.AF_MODE_CONTINUOUS_PICTURE;
    Size array = new StreamTable(camera).activeArray();
    int[] thumbnail =
        camera.rows(Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES, 2).stream()
            .limit(2)
            .reduce((none, smallest) -> smallest)
            .orElse(new int[2]);

    Metadata.Builder out = Metadata.builder();
    for (Tag off :
        List.of(
            Tag.FLASH_MODE,
            Tag.STATISTICS_FACE_DETECT_MODE,
            Tag.CONTROL_SCENE_MODE,
            Tag.CONTROL_EFFECT_MODE,
            Tag.CONTROL_VIDEO_STABILIZATION_MODE,
            Tag.CONTROL_AE_LOCK,
            Tag.CONTROL_AE_EXPOSURE_COMPENSATION,
            Tag.CONTROL_AF_TRIGGER,
            Tag.CONTROL_AWB_LOCK,
            Tag.JPEG_ORIENTATION)) {
      out.set(off, 0);
    }
    out.set(Tag.CONTROL_CAPTURE_INTENT, template)
        .set(Tag.CONTROL_MODE, !manual)
        .set(Tag.CONTROL_AE_MODE, !manual)
        .set(Tag.CONTROL_AWB_MODE, !manual)
        .set(
            Tag.CONTROL_AF_MODE,
            manual
                ? Values.OFF
                : firstOffered(
                    camera,
                    Tag.CONTROL_AF_AVAILABLE_MODES,
                    continuous,
                    Values.AF_MODE_AUTO,
                    Values.OFF))
        .set(
            Tag.CONTROL_AE_ANTIBANDING_MODE,
            firstOffered(
                camera, Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES, ANTIBANDING_AUTO, Values.OFF))
        .set(
            Tag.COLOR_CORRECTION_ABERRATION_MODE,
            firstOffered(camera, Tag.COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES, quality, FAST))
        .setInts(Tag.CONTROL_AE_TARGET_FPS_RANGE, Arrays.stream(fpsRange(camera, video)))
        .set(Tag.CONTROL_ZOOM_RATIO, 1)
        .set(Tag.SCALER_CROP_REGION, 0, 0, array.width(), array.height())
        .set(Tag.LENS_FOCAL_LENGTH, camera.getDouble(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, 0))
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
      out.set(Tag.CONTROL_AE_PRECAPTURE_TRIGGER, 0)
          .set(Tag.LENS_OPTICAL_STABILIZATION_MODE, 0)
          .set(Tag.NOISE_REDUCTION_MODE, quality)
          .set(Tag.LENS_FOCUS_DISTANCE, 0);
    }
    if (full) {
      addManualKeys(out, camera, quality);
    }
    return out.build();
  }

  private static void addManualKeys(Metadata.Builder out, Metadata camera, int quality) {
    out.set(Tag.EDGE_MODE, quality)
        .set(Tag.SHADING_MODE, quality)
        .set(Tag.TONEMAP_MODE, quality)
        .set(Tag.COLOR_CORRECTION_MODE, quality)
        .set(Tag.BLACK_LEVEL_LOCK, 0)
        .set(Tag.STATISTICS_LENS_SHADING_MAP_MODE, 0)
        .set(Tag.SENSOR_EXPOSURE_TIME, 12_500_000)
        .set(Tag.SENSOR_FRAME_DURATION, 33_333_333)
        .set(Tag.SENSOR_SENSITIVITY, 100)
        .set(Tag.LENS_APERTURE, camera.getDouble(Tag.LENS_INFO_AVAILABLE_APERTURES, 0))
        .set(Tag.LENS_FILTER_DENSITY, 0)
        .set(Tag.COLOR_CORRECTION_GAINS, 1, 1, 1, 1)
        .addAll(IDENTITY_TRANSFORM)
        .addAll(GAMMA_CURVES);
  }

  /**
   * The curve that the sensor uses when left alone, with its points closest where it bends most.
   */
  private static Metadata gammaCurves() {
    double[] points = new double[2 * 33];
    Arrays.setAll(
        points, i -> (float) StrictMath.pow((i >> 1) / 32.0, i % 2 == 0 ? Grade.GAMMA : 1));
    Metadata.Builder curves = Metadata.builder();
    Tag.CURVES.forEach(tag -> curves.set(tag, points));
    return curves.build();
  }

  /** The range that ends nearest 30: fixed for video, and otherwise as wide as there is. */
  private static int[] fpsRange(Metadata camera, boolean video) {
    return Collections.max(
        camera.rows(Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES, 2),
        Comparator.<int[]>comparingInt(range -> -Math.abs(range[1] - 30))
            .thenComparingInt(range -> video ? range[0] : -range[0]));
  }

  private static int firstOffered(Metadata camera, Tag offered, int... wishes) {
    return Arrays.stream(wishes)
        .filter(mode -> camera.lists(offered, mode))
        .findFirst()
        .orElse(Values.OFF);
  }
}
