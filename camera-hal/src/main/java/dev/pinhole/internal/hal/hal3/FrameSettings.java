package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.imaging.JpegOptions;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.sensor.Controls;
import dev.pinhole.internal.sensor.FlashMode;
import dev.pinhole.internal.sensor.FocusMode;
import dev.pinhole.internal.sensor.Grade;
import dev.pinhole.internal.sensor.Manual;
import dev.pinhole.internal.sensor.Processing;
import dev.pinhole.internal.sensor.Shutter;
import dev.pinhole.internal.sensor.ViewCoordinates;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A checked request, read as the sensor needs it. */
final class FrameSettings {
  private static final int TRANSFORM_MATRIX = 0;

  final Metadata used;
  final Controls controls;
  final Manual manual;

  /** The crop region, in the coordinates that the app sees: x, y, width, height. */
  final int[] crop;

  /** A stream of the crop's own size, whose pixels are therefore the app's coordinates. */
  final Size view;

  /**
   * What the sensor really reads out: the crop, shrunk about the centre by the zoom ratio and the
   * focal length.
   */
  final Box sensorCrop;

  /** What the request sets for each physical camera that has a stream, by its id. */
  final Map<String, FrameSettings> physical;

  /** Null where the camera chooses them. */
  final @Nullable Metadata curves;

  private final Metadata camera;
  private final boolean automatic;

  FrameSettings(Metadata camera, Metadata used, Map<String, FrameSettings> physical) {
    this.physical = physical;
    this.curves = ToneCurves.chosenBy(used);
    this.camera = camera;
    this.used = used;
    this.automatic = !used.is(Tag.CONTROL_MODE, Values.OFF);
    this.crop = used.ints(Tag.SCALER_CROP_REGION);
    this.view = new Size(crop[2], crop[3]);
    this.sensorCrop = readSensorCrop();
    this.controls = readControls();
    this.manual =
        new Manual(
            mode(Tag.CONTROL_AE_MODE) == Values.OFF ? manualShutter() : null,
            manualFocus(),
            mode(Tag.CONTROL_AWB_MODE) == Values.OFF,
            used.is(Tag.LENS_OPTICAL_STABILIZATION_MODE, 1),
            Detail.applied(
                used, false, new Processing(grade(), light(), boost() / 100, 1, 0, testPattern())));
  }

  /** A 3A routine's mode, which is OFF for all three when {@code CONTROL_MODE} is. */
  int mode(Tag routine) {
    return automatic ? used.getInt(routine, Values.OFF) : Values.OFF;
  }

  int scene() {
    return used.is(Tag.CONTROL_MODE, Values.CONTROL_MODE_USE_SCENE_MODE)
        ? used.getInt(Tag.CONTROL_SCENE_MODE, 0)
        : 0;
  }

  private Box readSensorCrop() {
    Size array = new StreamTable(camera).activeArray();
    double zoom =
        used.getDouble(Tag.CONTROL_ZOOM_RATIO, 1)
            * relative(Tag.LENS_FOCAL_LENGTH, Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS);
    double scale = 1 / (zoom * array.width());
    return new Mapping(0, scale, -array.width() / 2.0 * scale, -array.height() / 2.0 * scale)
        .map(new Box(crop[0], crop[1], crop[0] + crop[2], crop[1] + crop[3]));
  }

  /**
   * Whether this frame is exposed as a still is: metered afresh, and with the flash if it is due.
   */
  boolean isStill() {
    return used.is(Tag.CONTROL_CAPTURE_INTENT, Values.TEMPLATE_STILL_CAPTURE)
        || (mode(Tag.CONTROL_AE_MODE) <= Values.AE_MODE_ON && controls.flash() == FlashMode.ON);
  }

  JpegOptions jpegOptions(Size size, int qualityCap) {
    int[] thumbnail = used.ints(Tag.JPEG_THUMBNAIL_SIZE);
    double[] place = used.doubles(Tag.JPEG_GPS_COORDINATES);
    boolean located = place.length == 3;
    var gps =
        new JpegOptions.Gps(
            located ? place[0] : null,
            located ? place[1] : null,
            located ? place[2] : null,
            used.has(Tag.JPEG_GPS_TIMESTAMP)
                ? Instant.ofEpochSecond((long) used.getDouble(Tag.JPEG_GPS_TIMESTAMP, 0))
                : null,
            used.text(Tag.JPEG_GPS_PROCESSING_METHOD.keyName()));
    return new JpegOptions(
        size,
        Math.min(qualityCap, used.getInt(Tag.JPEG_QUALITY, 95)),
        used.getInt(Tag.JPEG_ORIENTATION, 0),
        new Size(thumbnail[0], thumbnail[1]),
        used.getInt(Tag.JPEG_THUMBNAIL_QUALITY, 85),
        gps);
  }

  /** Most modes have a name in the old API, so they are read as its parameters are. */
  private Controls readControls() {
    int[] fps = used.ints(Tag.CONTROL_AE_TARGET_FPS_RANGE);
    double[] step = camera.doubles(Tag.CONTROL_AE_COMPENSATION_STEP);
    boolean fixedLens = camera.getDouble(Tag.LENS_INFO_MINIMUM_FOCUS_DISTANCE, 0) == 0;
    int focus = mode(Tag.CONTROL_AF_MODE);
    Map<String, String> values = new HashMap<>();
    values.put(Keys.PREVIEW_FPS_RANGE, new FpsRange(fps[0] * 1000, fps[1] * 1000).toString());
    values.put(
        Keys.EXPOSURE_COMPENSATION,
        Integer.toString(used.getInt(Tag.CONTROL_AE_EXPOSURE_COMPENSATION, 0)));
    values.put(Keys.EXPOSURE_COMPENSATION_STEP, Double.toString(step[0] / step[1]));
    values.put(Keys.AUTO_EXPOSURE_LOCK, Boolean.toString(used.is(Tag.CONTROL_AE_LOCK, 1)));
    values.put(Keys.AUTO_WHITEBALANCE_LOCK, Boolean.toString(used.is(Tag.CONTROL_AWB_LOCK, 1)));
    values.put(
        Keys.VIDEO_STABILIZATION,
        Boolean.toString(used.getInt(Tag.CONTROL_VIDEO_STABILIZATION_MODE, 0) != Values.OFF));
    values.put(
        Keys.ANTIBANDING,
        Values.nameOf(used.getInt(Tag.CONTROL_AE_ANTIBANDING_MODE, 0), Values.ANTIBANDING_MODES));
    values.put(Keys.WHITE_BALANCE, Values.nameOf(mode(Tag.CONTROL_AWB_MODE), Values.AWB_MODES));
    values.put(Keys.EFFECT, Values.nameOf(used.getInt(Tag.CONTROL_EFFECT_MODE, 0), Values.EFFECTS));
    values.put(Keys.SCENE_MODE, Values.nameOf(scene(), Values.SCENE_MODES));
    values.put(
        Keys.FOCUS_MODE,
        focus == Values.OFF && fixedLens ? "fixed" : Values.nameOf(focus, Values.AF_MODES));
    values.put(Keys.FLASH_MODE, flashMode());
    values.put(Keys.FOCUS_AREAS, areas(Tag.CONTROL_AF_REGIONS));
    values.put(Keys.METERING_AREAS, areas(Tag.CONTROL_AE_REGIONS));
    return Controls.of(CameraParameters.of(values));
  }

  /** {@code FLASH_MODE} counts only while AE does not control the flash. */
  private String flashMode() {
    int exposure = mode(Tag.CONTROL_AE_MODE);
    return exposure > Values.AE_MODE_ON
        ? Values.nameOf(exposure, Values.AE_MODES)
        : List.of("off", "on", "torch").get(used.getInt(Tag.FLASH_MODE, 0));
  }

  private String areas(Tag regions) {
    var text = new StringJoiner(",");
    for (int[] region : used.rows(regions, 5)) {
      ViewRect box =
          ViewCoordinates.fromPixels(
              new Box(
                  region[0] - crop[0],
                  region[1] - crop[1],
                  region[2] - crop[0],
                  region[3] - crop[1]),
              view);
      text.add(new Area(box.left(), box.top(), box.right(), box.bottom(), region[4]).toString());
    }
    return text.toString();
  }

  private Shutter manualShutter() {
    double nanos = used.getDouble(Tag.SENSOR_EXPOSURE_TIME, 12_500_000);
    return new Shutter(
        nanos / 1e9,
        used.getInt(Tag.SENSOR_SENSITIVITY, 100),
        (long) Math.max(nanos, used.getDouble(Tag.SENSOR_FRAME_DURATION, 0)));
  }

  private @Nullable Double manualFocus() {
    return controls.focusMode() == FocusMode.INFINITY
        ? used.getDouble(Tag.LENS_FOCUS_DISTANCE, 0)
        : null;
  }

  boolean hasManualColors() {
    return mode(Tag.CONTROL_AWB_MODE) == Values.OFF
        && used.is(Tag.COLOR_CORRECTION_MODE, TRANSFORM_MATRIX);
  }

  /** In percent. Like the aperture and the filter, it counts only while AE is off. */
  double boost() {
    return mode(Tag.CONTROL_AE_MODE) == Values.OFF
        ? used.getDouble(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST, 100)
        : 100;
  }

  private double light() {
    double stopped = relative(Tag.LENS_APERTURE, Tag.LENS_INFO_AVAILABLE_APERTURES);
    return mode(Tag.CONTROL_AE_MODE) == Values.OFF
        ? StrictMath.pow(2, -used.getDouble(Tag.LENS_FILTER_DENSITY, 0)) / (stopped * stopped)
        : 1;
  }

  /** A value over the first that the camera lists for it. */
  private double relative(Tag key, Tag list) {
    double ratio = used.getDouble(key, 0) / camera.getDouble(list, 0);
    return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
  }

  private @Nullable Drawing testPattern() {
    return switch (used.getInt(Tag.SENSOR_TEST_PATTERN_MODE, Values.OFF)) {
      case Values.TEST_PATTERN_SOLID_COLOR -> {
        int[] rggb = Arrays.copyOf(used.ints(Tag.SENSOR_TEST_PATTERN_DATA), 4);
        yield Processing.solidColor(level(rggb[0]) << 16 | level(rggb[1]) << 8 | level(rggb[3]));
      }
      case Values.TEST_PATTERN_COLOR_BARS -> Processing.colorBars();
      default -> null;
    };
  }

  /** Takes a linear sample that fills 32 bits. */
  private static int level(int sample) {
    return (int)
        Math.round(255 * StrictMath.pow(Integer.toUnsignedLong(sample) / 0x1p32, 1 / Grade.GAMMA));
  }

  private Grade grade() {
    List<Double> matrix = Grade.NONE.matrix();
    if (hasManualColors()) {
      double[] rggb = used.doubles(Tag.COLOR_CORRECTION_GAINS);
      double[] gains = {rggb[0], (rggb[1] + rggb[2]) / 2, rggb[3]};
      double[] fractions = used.doubles(Tag.COLOR_CORRECTION_TRANSFORM);
      matrix =
          IntStream.range(0, 9)
              .mapToObj(i -> fractions[2 * i] / fractions[2 * i + 1] * gains[i % 3])
              .toList();
    }
    Metadata chosen = curves;
    return new Grade(
        matrix,
        chosen != null
            ? Tag.CURVES.stream()
                .map(tag -> Arrays.stream(chosen.doubles(tag)).boxed().toList())
                .toList()
            : List.of());
  }
}
