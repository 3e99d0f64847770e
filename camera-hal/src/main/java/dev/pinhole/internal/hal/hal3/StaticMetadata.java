package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Camera2Traits;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.sensor.Controls;
import dev.pinhole.internal.sensor.FocusMode;
import dev.pinhole.internal.sensor.StillCamera;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a camera's characteristics from its parameters, so that both APIs show one camera. */
final class StaticMetadata {
  static final int PARTIAL_RESULTS = 2;
  static final int PIPELINE_DEPTH = 3;

  private static final int THIRTIETH = 33_333_333;
  private static final int HIGH_SPEED_FPS = 120;

  /** From XYZ to the sensor's colours, which are sRGB's, in ten-thousandths. */
  private static final int[] XYZ_TO_SENSOR = {
    32406, -15372, -4986, -9689, 18758, 415, 557, -2040, 10570
  };

  /** From the sensor's colours to XYZ under D50. */
  private static final int[] SENSOR_TO_XYZ = {4361, 3851, 1431, 2225, 7169, 606, 139, 971, 7141};

  private static final Set<String> ALWAYS_REPORTED =
      Stream.of(
              Tag.LENS_FACING,
              Tag.SENSOR_ORIENTATION,
              Tag.INFO_SUPPORTED_HARDWARE_LEVEL,
              Tag.REQUEST_AVAILABLE_REQUEST_KEYS,
              Tag.REQUEST_AVAILABLE_RESULT_KEYS)
          .map(Tag::keyName)
          .collect(Collectors.toSet());

  private final CameraSpec spec;
  private final CameraParameters camera;
  private final Size array;
  private final boolean limited;
  private final boolean full;
  private final Metadata.Builder out = Metadata.builder();

  private StaticMetadata(CameraSpec spec) {
    this.spec = spec;
    this.camera = spec.defaults();
    this.array = spec.sensorSize();
    this.limited = spec.camera2().hardwareLevel() != Values.LEVEL_LEGACY;
    this.full = Values.isFull(spec.camera2().hardwareLevel());
  }

  /**
   * What apps are told: the profile's own characteristics, and no others unless it derives them.
   */
  static Metadata reported(CameraSpec spec, Metadata working) {
    Camera2Traits traits = spec.camera2();
    return working.toBuilder()
        .retain(name -> traits.derived() || ALWAYS_REPORTED.contains(name))
        .addAll(traits.given())
        .retain(name -> !traits.hidden().contains(name))
        .build();
  }

  /**
   * What the HAL works by: the profile's own characteristics, with each gap filled from its
   * parameters.
   */
  static Metadata working(CameraSpec spec) {
    var builder = new StaticMetadata(spec);
    builder.addControls();
    builder.addLens();
    builder.addStreams();
    builder.addSensor();
    builder.addProcessing();
    Metadata given = spec.camera2().given();
    // The JPEG buffer's size must suit Pinhole's encoder, not the phone's.
    builder.out.addAll(
        given.toBuilder()
            .remove(Tag.JPEG_MAX_SIZE.keyName())
            .retain(name -> Objects.requireNonNull(given.numbers(name)).length > 0)
            .build());
    Metadata soFar = builder.out.build();
    Set<String> requestKeys =
        new TreeSet<>(Templates.create(soFar, Values.TEMPLATE_PREVIEW).names());
    requestKeys.addAll(
        List.of(
            Tag.JPEG_GPS_COORDINATES.keyName(),
            Tag.JPEG_GPS_TIMESTAMP.keyName(),
            Tag.JPEG_GPS_PROCESSING_METHOD.keyName()));
    Set<String> resultKeys = new TreeSet<>(requestKeys);
    ResultBuilder.ownTags(spec.camera2().hardwareLevel())
        .forEach(tag -> resultKeys.add(tag.keyName()));
    return builder
        .out
        .setText(Tag.REQUEST_AVAILABLE_REQUEST_KEYS.keyName(), String.join(",", requestKeys))
        .setText(Tag.REQUEST_AVAILABLE_RESULT_KEYS.keyName(), String.join(",", resultKeys))
        .build();
  }

  private void addControls() {
    modes(
        Tag.CONTROL_AE_AVAILABLE_MODES,
        Keys.FLASH_MODE,
        Values.AE_MODES,
        full ? Values.OFF : Values.AE_MODE_ON,
        Values.AE_MODE_ON);
    modes(
        Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES,
        Keys.ANTIBANDING,
        Values.ANTIBANDING_MODES,
        Values.OFF);
    modes(Tag.CONTROL_AF_AVAILABLE_MODES, Keys.FOCUS_MODE, Values.AF_MODES, Values.OFF);
    modes(
        Tag.CONTROL_AWB_AVAILABLE_MODES,
        Keys.WHITE_BALANCE,
        Values.AWB_MODES,
        full ? Values.OFF : Values.AWB_MODE_AUTO,
        Values.AWB_MODE_AUTO);
    modes(Tag.CONTROL_AVAILABLE_EFFECTS, Keys.EFFECT, Values.EFFECTS, Values.OFF);
    int faces = Math.max(0, camera.getInt(Keys.MAX_NUM_DETECTED_FACES_HW, 0));
    double step = camera.getDouble(Keys.EXPOSURE_COMPENSATION_STEP, 1);
    modes(
        Tag.CONTROL_AVAILABLE_SCENE_MODES,
        Keys.SCENE_MODE,
        Values.SCENE_MODES,
        Values.OFF,
        faces > 0 ? Values.SCENE_MODE_FACE_PRIORITY : Values.OFF);
    boolean hasScenes = faces > 0 || camera.choices(Keys.SCENE_MODE).size() > 1;
    upTo(Tag.CONTROL_AVAILABLE_MODES, full ? 0 : 1, hasScenes ? 2 : 1);
    upTo(
        Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES,
        0,
        camera.supports(Keys.VIDEO_STABILIZATION) ? 1 : 0);
    upTo(Tag.STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES, 0, faces == 0 ? 0 : limited ? 2 : 1);
    out.set(Tag.STATISTICS_INFO_MAX_FACE_COUNT, faces)
        .setInts(
            Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES,
            fpsRanges().stream()
                .flatMapToInt(range -> IntStream.of(range.min() / 1000, range.max() / 1000)))
        .set(
            Tag.CONTROL_AE_COMPENSATION_RANGE,
            camera.getInt(Keys.MIN_EXPOSURE_COMPENSATION, 0),
            camera.getInt(Keys.MAX_EXPOSURE_COMPENSATION, 0))
        .set(Tag.CONTROL_AE_COMPENSATION_STEP, 1, step > 0 ? Math.max(1, Math.rint(1 / step)) : 1)
        .set(Tag.CONTROL_AE_LOCK_AVAILABLE, camera.supports(Keys.AUTO_EXPOSURE_LOCK))
        .set(Tag.CONTROL_AWB_LOCK_AVAILABLE, camera.supports(Keys.AUTO_WHITEBALANCE_LOCK))
        .set(
            Tag.CONTROL_MAX_REGIONS,
            camera.getInt(Keys.MAX_NUM_METERING_AREAS, 0),
            0,
            camera.getInt(Keys.MAX_NUM_FOCUS_AREAS, 0))
        .set(Tag.FLASH_INFO_AVAILABLE, spec.hasFlash());
  }

  private void addLens() {
    double focalLength =
        camera.getDouble(Keys.FOCAL_LENGTH, -1) > 0 ? camera.getDouble(Keys.FOCAL_LENGTH, 0) : 3;
    double angle =
        camera.getDouble(Keys.HORIZONTAL_VIEW_ANGLE, -1) > 0
            ? camera.getDouble(Keys.HORIZONTAL_VIEW_ANGLE, 0)
            : 60;
    double width = 2 * focalLength * StrictMath.tan(Math.toRadians(angle / 2));
    double maxZoom = camera.zoomRatio(camera.getInt(Keys.MAX_ZOOM, 0));
    out.set(Tag.LENS_FACING, spec.facing() == Facing.FRONT ? 0 : 1)
        .set(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, (float) focalLength)
        .set(Tag.SENSOR_INFO_PHYSICAL_SIZE, width, width * array.height() / array.width())
        .set(Tag.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, maxZoom)
        .set(Tag.CONTROL_ZOOM_RATIO_RANGE, 1, maxZoom)
        .set(Tag.SCALER_CROPPING_TYPE, full);
    if (limited) {
      out.set(
              Tag.LENS_INFO_MINIMUM_FOCUS_DISTANCE,
              camera.choices(Keys.FOCUS_MODE).contains("auto") ? FocusMode.MACRO.nearest() : 0)
          .set(Tag.LENS_INFO_HYPERFOCAL_DISTANCE, FocusMode.AUTO.depthOfField())
          .set(Tag.LENS_INFO_FOCUS_DISTANCE_CALIBRATION, 2)
          .set(Tag.LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION, Values.OFF);
    }
    if (full) {
      out.set(Tag.LENS_INFO_AVAILABLE_APERTURES, (float) StillCamera.F_NUMBER)
          .set(Tag.LENS_INFO_AVAILABLE_FILTER_DENSITIES, 0);
    }
  }

  private void addStreams() {
    List<Size> pictures = sizes(Keys.PICTURE_SIZE);
    List<Size> processed =
        Stream.concat(limited ? pictures.stream() : Stream.of(), sizes(Keys.PREVIEW_SIZE).stream())
            .distinct()
            .sorted(Comparator.comparingLong(Size::area).reversed())
            .toList();
    int frame =
        (int)
            (1_000_000_000_000L
                / fpsRanges().stream()
                    .mapToInt(range -> range.sensible().max())
                    .max()
                    .orElse(30_000));
    List<int[]> rows = new ArrayList<>();
    for (StreamFormat format : StreamFormat.values()) {
      for (Size size :
          switch (format) {
            case PRIVATE, YUV_420_888 -> processed;
            case JPEG -> pictures;
            case RAW_SENSOR -> full ? List.of(array) : List.<Size>of();
            case RGBA_8888, RAW10, RAW12 -> List.<Size>of();
          }) {
        rows.add(
            new int[] {
              format.halFormat(),
              size.width(),
              size.height(),
              format == StreamFormat.JPEG ? (int) StreamFiller.JPEG_TIME.toNanos() : 0
            });
      }
    }
    IntStream capabilities =
        full
            ? IntStream.of(0, 1, 2, 3, 5, 6, 9)
            : IntStream.of(Values.CAPABILITY_BACKWARD_COMPATIBLE);
    out.setInts(
            Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS,
            rows.stream().flatMapToInt(row -> IntStream.of(row[0], row[1], row[2], 0)))
        .setInts(
            Tag.SCALER_AVAILABLE_MIN_FRAME_DURATIONS,
            rows.stream().flatMapToInt(row -> IntStream.of(row[0], row[1], row[2], frame)))
        .setInts(Tag.SCALER_AVAILABLE_STALL_DURATIONS, rows.stream().flatMapToInt(Arrays::stream))
        .setInts(
            Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES,
            sizes(Keys.JPEG_THUMBNAIL_SIZE).stream()
                .sorted(Comparator.comparingLong(Size::area))
                .flatMapToInt(size -> IntStream.of(size.width(), size.height())))
        .set(Tag.JPEG_MAX_SIZE, (double) Math.max(1 << 20, array.area() * 3 / 2))
        .setInts(Tag.REQUEST_AVAILABLE_CAPABILITIES, capabilities)
        .set(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, spec.camera2().hardwareLevel())
        .set(Tag.REQUEST_MAX_NUM_OUTPUT_STREAMS, full ? 1 : 0, full ? 3 : 2, 1)
        .set(Tag.REQUEST_PARTIAL_RESULT_COUNT, limited ? PARTIAL_RESULTS : 1)
        .set(Tag.REQUEST_PIPELINE_MAX_DEPTH, PIPELINE_DEPTH + 1)
        .set(Tag.SYNC_MAX_LATENCY, limited ? 0 : -1);
    if (full) {
      int batch = HIGH_SPEED_FPS / 30;
      out.set(Tag.REQUEST_MAX_NUM_INPUT_STREAMS, 0)
          .setInts(
              Tag.CONTROL_AVAILABLE_HIGH_SPEED_VIDEO_CONFIGURATIONS,
              processed.stream()
                  .filter(
                      Set.of(new Size(1280, 720), new Size(640, 480), new Size(320, 240))::contains)
                  .flatMapToInt(
                      size ->
                          IntStream.of(
                              size.width(),
                              size.height(),
                              30,
                              HIGH_SPEED_FPS,
                              batch,
                              size.width(),
                              size.height(),
                              HIGH_SPEED_FPS,
                              HIGH_SPEED_FPS,
                              batch)));
    }
  }

  private void addSensor() {
    out.set(Tag.SENSOR_ORIENTATION, spec.orientation())
        .set(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE, 0, 0, array.width(), array.height())
        .set(Tag.SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE, 0, 0, array.width(), array.height())
        .set(Tag.SENSOR_INFO_PIXEL_ARRAY_SIZE, array.width(), array.height())
        .set(Tag.SENSOR_INFO_TIMESTAMP_SOURCE, limited);
    if (full) {
      out.set(Tag.SENSOR_INFO_SENSITIVITY_RANGE, 100, 3200)
          .set(Tag.SENSOR_MAX_ANALOG_SENSITIVITY, 800)
          .set(Tag.SENSOR_INFO_EXPOSURE_TIME_RANGE, 50_000, 1e9)
          .set(Tag.SENSOR_INFO_MAX_FRAME_DURATION, 1e9 + THIRTIETH)
          .set(Tag.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT, 0)
          .set(Tag.SENSOR_INFO_WHITE_LEVEL, Bayer.USUAL.whiteLevel())
          .set(Tag.SENSOR_BLACK_LEVEL_PATTERN, 0, 0, 0, 0)
          .set(Tag.SENSOR_REFERENCE_ILLUMINANT1, 21)
          .set(
              Tag.SENSOR_CALIBRATION_TRANSFORM1,
              Templates.IDENTITY_TRANSFORM.doubles(Tag.COLOR_CORRECTION_TRANSFORM))
          .setInts(
              Tag.SENSOR_COLOR_TRANSFORM1,
              Arrays.stream(XYZ_TO_SENSOR).flatMap(factor -> IntStream.of(factor, 10_000)))
          .setInts(
              Tag.SENSOR_FORWARD_MATRIX1,
              Arrays.stream(SENSOR_TO_XYZ).flatMap(factor -> IntStream.of(factor, 10_000)));
    }
  }

  private void addProcessing() {
    upTo(Tag.SHADING_AVAILABLE_MODES, full ? 0 : 1, full ? 2 : 1);
    upTo(Tag.COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES, limited ? 0 : 1, limited ? 2 : 1);
    if (limited) {
      upTo(Tag.NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES, 0, 2);
    }
    if (full) {
      upTo(Tag.EDGE_AVAILABLE_EDGE_MODES, 0, 2);
      upTo(Tag.TONEMAP_AVAILABLE_TONE_MAP_MODES, 0, 2);
      upTo(Tag.STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES, 0, 1);
      out.set(Tag.TONEMAP_MAX_CURVE_POINTS, 64).set(Tag.LENS_INFO_SHADING_MAP_SIZE, 2, 2);
    }
  }

  private void modes(Tag tag, String key, List<String> names, int... always) {
    IntStream listed =
        camera.choices(key).stream().mapToInt(names::indexOf).filter(mode -> mode >= 0);
    out.setInts(tag, IntStream.concat(Arrays.stream(always), listed).distinct().sorted());
  }

  private void upTo(Tag tag, int first, int last) {
    out.setInts(tag, IntStream.rangeClosed(first, last));
  }

  private List<FpsRange> fpsRanges() {
    return camera.fpsRangeChoices().isEmpty()
        ? List.of(Controls.of(camera).fps())
        : camera.fpsRangeChoices();
  }

  private List<Size> sizes(String key) {
    return camera.sizeChoices(key).stream().distinct().toList();
  }
}
