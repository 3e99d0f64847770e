package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.sensor.Controls;
import dev.pinhole.internal.sensor.FocusMode;
import dev.pinhole.internal.sensor.StillCamera;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out a camera's characteristics from its parameters, so that both APIs show one camera. */
final class StaticMetadata {
  static final int PARTIAL_RESULTS = 2;
  static final int PIPELINE_DEPTH = 3;

  static final int THIRTIETH = 33_333_333;
  private static final int HIGH_SPEED_FPS = 120;
  private static final int CALIBRATED_SYNC = 1;
  private static final int D65 = 21;

  /** The sensor's colours are sRGB's, under either illuminant. */
  static final Metadata COLOR_MATRICES = colorMatrices();

  private final CameraSpec spec;
  private final CameraParameters camera;
  private final Size array;
  private final boolean limited;
  private final boolean full;
  private final Set<Integer> capabilities = new TreeSet<>();
  private final Metadata.Builder out = Metadata.builder();

  private StaticMetadata(CameraSpec spec) {
    this.spec = spec;
    this.camera = spec.defaults();
    this.array =
        spec.camera2().given().has(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE)
            ? spec.sensorSize()
            : Nv12Image.sizeToHold(spec.sensorSize());
    this.limited = spec.camera2().hardwareLevel() != Values.LEVEL_LEGACY;
    this.full = Values.isFull(spec.camera2().hardwareLevel());
  }

  /** All that a camera of this level and these capabilities has. */
  static Metadata of(CameraSpec spec) {
    var builder = new StaticMetadata(spec);
    builder.addCapabilities();
    builder.addControls();
    builder.addLens();
    builder.addStreams();
    builder.addSensor();
    builder.addProcessing();
    return builder.out.build();
  }

  /** The profile's own, or else those of its level and of what it lists. */
  private void addCapabilities() {
    Metadata given = spec.camera2().given();
    Arrays.stream(given.ints(Tag.REQUEST_AVAILABLE_CAPABILITIES)).forEach(capabilities::add);
    if (capabilities.isEmpty()) {
      boolean locks =
          camera.supports(Keys.AUTO_EXPOSURE_LOCK) && camera.supports(Keys.AUTO_WHITEBALANCE_LOCK);
      grant(true, Values.CAPABILITY_BACKWARD_COMPATIBLE);
      grant(full || (limited && locks && fastestRate() >= 20_000), Values.CAPABILITY_BURST_CAPTURE);
      grant(
          full,
          Values.CAPABILITY_MANUAL_SENSOR,
          Values.CAPABILITY_MANUAL_POST_PROCESSING,
          Values.CAPABILITY_RAW,
          Values.CAPABILITY_READ_SENSOR_SETTINGS);
      grant(
          (full && !highSpeedSizes().isEmpty()) || !new StreamTable(given).highSpeed().isEmpty(),
          Values.CAPABILITY_HIGH_SPEED_VIDEO);
      grant(isLevel3(), Values.CAPABILITY_PRIVATE_REPROCESSING, Values.CAPABILITY_YUV_REPROCESSING);
      grant(!given.physicalIds().isEmpty(), Values.CAPABILITY_LOGICAL_MULTI_CAMERA);
      grant(given.has(Tag.SCALER_AVAILABLE_STREAM_USE_CASES), Values.CAPABILITY_STREAM_USE_CASE);
    }
    out.setInts(
            Tag.REQUEST_AVAILABLE_CAPABILITIES, capabilities.stream().mapToInt(Integer::intValue))
        .set(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, spec.camera2().hardwareLevel());
    if (can(Values.CAPABILITY_STREAM_USE_CASE)) {
      upTo(Tag.SCALER_AVAILABLE_STREAM_USE_CASES, 0, Values.USE_CASE_VIDEO_CALL);
    }
    if (can(Values.CAPABILITY_LOGICAL_MULTI_CAMERA)) {
      out.set(Tag.LOGICAL_MULTI_CAMERA_SENSOR_SYNC_TYPE, CALIBRATED_SYNC);
    }
  }

  private void grant(boolean condition, Integer... some) {
    if (condition) {
      capabilities.addAll(List.of(some));
    }
  }

  private boolean can(int capability) {
    return capabilities.contains(capability);
  }

  private boolean isLevel3() {
    return spec.camera2().hardwareLevel() == Values.LEVEL_3;
  }

  /** The formats that it can reprocess. */
  private List<StreamFormat> inputs() {
    return Stream.of(StreamFormat.PRIVATE, StreamFormat.YUV_420_888)
        .filter(format -> can(StreamTable.capabilityFor(format)))
        .toList();
  }

  private void addControls() {
    modes(
        Tag.CONTROL_AE_AVAILABLE_MODES,
        Keys.FLASH_MODE,
        Values.AE_MODES,
        can(Values.CAPABILITY_MANUAL_SENSOR) ? Values.OFF : Values.AE_MODE_ON,
        Values.AE_MODE_ON);
    modes(
        Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES,
        Keys.ANTIBANDING,
        Values.ANTIBANDING_MODES,
        Values.OFF,
        camera.choices(Keys.ANTIBANDING).containsAll(List.of("50hz", "60hz"))
            ? Values.OFF
            : Values.ANTIBANDING_AUTO);
    modes(Tag.CONTROL_AF_AVAILABLE_MODES, Keys.FOCUS_MODE, Values.AF_MODES, Values.OFF);
    modes(
        Tag.CONTROL_AWB_AVAILABLE_MODES,
        Keys.WHITE_BALANCE,
        Values.AWB_MODES,
        can(Values.CAPABILITY_MANUAL_POST_PROCESSING) ? Values.OFF : Values.AWB_MODE_AUTO,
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
    upTo(
        Tag.CONTROL_AVAILABLE_MODES,
        can(Values.CAPABILITY_MANUAL_SENSOR) ? 0 : 1,
        hasScenes ? 2 : 1);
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
    if (can(Values.CAPABILITY_MANUAL_SENSOR) || can(Values.CAPABILITY_READ_SENSOR_SETTINGS)) {
      out.set(Tag.LENS_INFO_AVAILABLE_APERTURES, (float) StillCamera.F_NUMBER)
          .set(Tag.LENS_INFO_AVAILABLE_FILTER_DENSITIES, 0);
    }
  }

  private void addStreams() {
    List<Size> processed = processedSizes();
    List<int[]> rows = new ArrayList<>();
    for (StreamFormat format : StreamFormat.values()) {
      boolean raw = can(Values.CAPABILITY_RAW);
      List<Size> sizes =
          switch (format) {
            case PRIVATE, YUV_420_888 -> processed;
            case JPEG -> sizes(Keys.PICTURE_SIZE);
            case RAW_SENSOR -> raw ? List.of(pixelArray()) : List.of();
            case RAW10 ->
                raw && isLevel3() && pixelArray().width() % 4 == 0
                    ? List.of(pixelArray())
                    : List.of();
            case RAW12, RGBA_8888 -> List.of();
          };
      sizes.forEach(size -> rows.add(row(format, size, 0)));
    }
    int frame = (int) (1_000_000_000_000L / fastestRate());
    int stall = (int) StreamFiller.JPEG_TIME.toNanos();
    out.setInts(
            Tag.SCALER_AVAILABLE_MIN_FRAME_DURATIONS,
            rows.stream().flatMapToInt(row -> IntStream.of(row[0], row[1], row[2], frame)))
        .setInts(
            Tag.SCALER_AVAILABLE_STALL_DURATIONS,
            rows.stream()
                .flatMapToInt(
                    row ->
                        IntStream.of(
                            row[0],
                            row[1],
                            row[2],
                            row[0] == StreamFormat.JPEG.halFormat() ? stall : 0)));

    Map<StreamFormat, List<StreamFormat>> routes = new LinkedHashMap<>();
    for (StreamFormat input : inputs()) {
      routes.put(input, List.of(StreamFormat.YUV_420_888, StreamFormat.JPEG));
      processed.stream().limit(1).forEach(largest -> rows.add(row(input, largest, 1)));
    }
    if (!routes.isEmpty()) {
      out.setInts(Tag.SCALER_AVAILABLE_INPUT_OUTPUT_FORMATS_MAP, StreamTable.flatten(routes))
          .set(Tag.REPROCESS_MAX_CAPTURE_STALL, 1);
    }
    if (full || !routes.isEmpty()) {
      out.set(Tag.REQUEST_MAX_NUM_INPUT_STREAMS, !routes.isEmpty());
    }
    out.setInts(
            Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS, rows.stream().flatMapToInt(Arrays::stream))
        .setInts(
            Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES,
            sizes(Keys.JPEG_THUMBNAIL_SIZE).stream()
                .sorted(Comparator.comparingLong(Size::area))
                .flatMapToInt(size -> IntStream.of(size.width(), size.height())))
        .set(Tag.JPEG_MAX_SIZE, (double) Math.max(1 << 20, array.area() * 3 / 2))
        .set(
            Tag.REQUEST_MAX_NUM_OUTPUT_STREAMS,
            can(Values.CAPABILITY_RAW) ? 1 : 0,
            full || !routes.isEmpty() ? 3 : 2,
            1)
        .set(Tag.REQUEST_PARTIAL_RESULT_COUNT, limited ? PARTIAL_RESULTS : 1)
        .set(Tag.REQUEST_PIPELINE_MAX_DEPTH, PIPELINE_DEPTH + 1)
        .set(Tag.SYNC_MAX_LATENCY, limited ? 0 : -1);
    if (can(Values.CAPABILITY_HIGH_SPEED_VIDEO)) {
      int batch = HIGH_SPEED_FPS / 30;
      out.setInts(
          Tag.CONTROL_AVAILABLE_HIGH_SPEED_VIDEO_CONFIGURATIONS,
          highSpeedSizes().stream()
              .flatMapToInt(
                  size ->
                      IntStream.of(30, HIGH_SPEED_FPS)
                          .flatMap(
                              least ->
                                  IntStream.of(
                                      size.width(), size.height(), least, HIGH_SPEED_FPS, batch))));
    }
  }

  private static int[] row(StreamFormat format, Size size, int direction) {
    return new int[] {format.halFormat(), size.width(), size.height(), direction};
  }

  /** Largest first. Only a JPEG can have an odd side. */
  private List<Size> processedSizes() {
    return Stream.concat(
            limited ? sizes(Keys.PICTURE_SIZE).stream().map(Nv12Image::sizeToHold) : Stream.of(),
            sizes(Keys.PREVIEW_SIZE).stream())
        .distinct()
        .sorted(Comparator.comparingLong(Size::area).reversed())
        .toList();
  }

  private List<Size> highSpeedSizes() {
    return processedSizes().stream()
        .filter(Set.of(new Size(1280, 720), new Size(640, 480), new Size(320, 240))::contains)
        .toList();
  }

  private Size pixelArray() {
    return Nv12Image.sizeToHold(array);
  }

  /** In frames for each thousand seconds. */
  private int fastestRate() {
    return fpsRanges().stream().mapToInt(range -> range.sensible().max()).max().orElse(30_000);
  }

  private void addSensor() {
    double[] given = spec.camera2().given().doubles(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE);
    double[] active =
        given.length == 4 ? given : new double[] {0, 0, array.width(), array.height()};
    out.set(Tag.SENSOR_ORIENTATION, spec.orientation())
        .set(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE, active)
        .set(Tag.SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE, active)
        .set(Tag.SENSOR_INFO_PIXEL_ARRAY_SIZE, pixelArray().width(), pixelArray().height())
        .set(Tag.SENSOR_INFO_TIMESTAMP_SOURCE, limited);
    upTo(
        Tag.SENSOR_AVAILABLE_TEST_PATTERN_MODES,
        Values.OFF,
        limited ? Values.TEST_PATTERN_COLOR_BARS : Values.OFF);
    if (limited) {
      out.set(Tag.SENSOR_INFO_MAX_FRAME_DURATION, 1e9 + THIRTIETH);
    }
    if (can(Values.CAPABILITY_MANUAL_SENSOR)) {
      out.set(Tag.SENSOR_INFO_SENSITIVITY_RANGE, 100, 3200)
          .set(Tag.SENSOR_MAX_ANALOG_SENSITIVITY, 800)
          .set(Tag.SENSOR_INFO_EXPOSURE_TIME_RANGE, 50_000, 1e9);
    }
    if (can(Values.CAPABILITY_RAW) || can(Values.CAPABILITY_MANUAL_SENSOR)) {
      out.set(Tag.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT, Bayer.USUAL.arrangement())
          .set(Tag.SENSOR_INFO_WHITE_LEVEL, Bayer.USUAL.whiteLevel())
          .set(Tag.SENSOR_BLACK_LEVEL_PATTERN, 0, 0, 0, 0);
    }
    if (can(Values.CAPABILITY_RAW)) {
      out.addAll(COLOR_MATRICES.toBuilder().retain(name -> name.endsWith("1")).build())
          .set(Tag.SENSOR_REFERENCE_ILLUMINANT1, D65)
          .set(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE, 100, 400);
      upTo(Tag.STATISTICS_INFO_AVAILABLE_HOT_PIXEL_MAP_MODES, 0, 1);
    }
  }

  private static Metadata colorMatrices() {
    double[] identity = Templates.IDENTITY_TRANSFORM.doubles(Tag.COLOR_CORRECTION_TRANSFORM);
    double[] fromXyz = Bayer.FROM_XYZ.stream().mapToDouble(Integer::doubleValue).toArray();
    double[] toXyz = Bayer.TO_XYZ.stream().mapToDouble(Integer::doubleValue).toArray();
    return Metadata.builder()
        .set(Tag.SENSOR_CALIBRATION_TRANSFORM1, identity)
        .set(Tag.SENSOR_CALIBRATION_TRANSFORM2, identity)
        .set(Tag.SENSOR_COLOR_TRANSFORM1, fromXyz)
        .set(Tag.SENSOR_COLOR_TRANSFORM2, fromXyz)
        .set(Tag.SENSOR_FORWARD_MATRIX1, toXyz)
        .set(Tag.SENSOR_FORWARD_MATRIX2, toXyz)
        .build();
  }

  private void addProcessing() {
    boolean manual = can(Values.CAPABILITY_MANUAL_POST_PROCESSING);
    boolean raw = can(Values.CAPABILITY_RAW);
    boolean reprocesses = !inputs().isEmpty();
    upTo(Tag.SHADING_AVAILABLE_MODES, manual ? 0 : 1, manual ? 2 : 1);
    upTo(Tag.COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES, limited ? 0 : 1, limited ? 2 : 1);
    upTo(
        Tag.NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES,
        limited ? Values.OFF : Values.FAST,
        reprocesses
            ? Values.NOISE_REDUCTION_MODE_ZERO_SHUTTER_LAG
            : limited ? Values.HIGH_QUALITY : Values.FAST);
    if (full || reprocesses) {
      upTo(
          Tag.EDGE_AVAILABLE_EDGE_MODES,
          Values.OFF,
          reprocesses ? Values.EDGE_MODE_ZERO_SHUTTER_LAG : Values.HIGH_QUALITY);
    }
    if (full || raw) {
      upTo(Tag.HOT_PIXEL_AVAILABLE_HOT_PIXEL_MODES, Values.OFF, Values.HIGH_QUALITY);
    }
    if (manual) {
      upTo(
          Tag.TONEMAP_AVAILABLE_TONE_MAP_MODES,
          0,
          isLevel3() ? ToneCurves.PRESET : Values.HIGH_QUALITY);
      out.set(Tag.TONEMAP_MAX_CURVE_POINTS, 64);
    }
    if (manual || raw) {
      upTo(Tag.STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES, 0, 1);
      out.set(Tag.LENS_INFO_SHADING_MAP_SIZE, 2, 2);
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
