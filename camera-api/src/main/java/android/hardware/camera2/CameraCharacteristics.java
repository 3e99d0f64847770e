package android.hardware.camera2;

import android.graphics.Rect;
import android.hardware.camera2.params.BlackLevelPattern;
import android.hardware.camera2.params.Capability;
import android.hardware.camera2.params.ColorSpaceProfiles;
import android.hardware.camera2.params.ColorSpaceTransform;
import android.hardware.camera2.params.DeviceStateSensorOrientationMap;
import android.hardware.camera2.params.DynamicRangeProfiles;
import android.hardware.camera2.params.MandatoryStreamCombination;
import android.hardware.camera2.params.MultiResolutionStreamConfigurationMap;
import android.hardware.camera2.params.RecommendedStreamConfigurationMap;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.util.Range;
import android.util.Rational;
import android.util.Size;
import android.util.SizeF;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a camera is and can do. */
public class CameraCharacteristics extends CameraMetadata<CameraCharacteristics.Key<?>> {
  public static final Key<int[]> AUTOMOTIVE_LENS_FACING = new Key<>(Tag.AUTOMOTIVE_LENS_FACING);
  public static final Key<Integer> AUTOMOTIVE_LOCATION = new Key<>(Tag.AUTOMOTIVE_LOCATION);
  public static final Key<int[]> COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES =
      new Key<>(Tag.COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES);
  public static final Key<int[]> CONTROL_AE_AVAILABLE_ANTIBANDING_MODES =
      new Key<>(Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES);
  public static final Key<int[]> CONTROL_AE_AVAILABLE_MODES =
      new Key<>(Tag.CONTROL_AE_AVAILABLE_MODES);
  public static final Key<Range<Integer>[]> CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES =
      new Key<>(Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES);
  public static final Key<Range<Integer>> CONTROL_AE_COMPENSATION_RANGE =
      new Key<>(Tag.CONTROL_AE_COMPENSATION_RANGE);
  public static final Key<Rational> CONTROL_AE_COMPENSATION_STEP =
      new Key<>(Tag.CONTROL_AE_COMPENSATION_STEP);
  public static final Key<Boolean> CONTROL_AE_LOCK_AVAILABLE =
      new Key<>(Tag.CONTROL_AE_LOCK_AVAILABLE);
  public static final Key<int[]> CONTROL_AF_AVAILABLE_MODES =
      new Key<>(Tag.CONTROL_AF_AVAILABLE_MODES);
  public static final Key<Boolean> CONTROL_AUTOFRAMING_AVAILABLE =
      new Key<>(Tag.CONTROL_AUTOFRAMING_AVAILABLE);
  public static final Key<int[]> CONTROL_AVAILABLE_EFFECTS =
      new Key<>(Tag.CONTROL_AVAILABLE_EFFECTS);
  public static final Key<Capability[]> CONTROL_AVAILABLE_EXTENDED_SCENE_MODE_CAPABILITIES =
      new Key<>(Tag.CONTROL_AVAILABLE_EXTENDED_SCENE_MODE_CAPABILITIES);
  public static final Key<int[]> CONTROL_AVAILABLE_MODES = new Key<>(Tag.CONTROL_AVAILABLE_MODES);
  public static final Key<int[]> CONTROL_AVAILABLE_SCENE_MODES =
      new Key<>(Tag.CONTROL_AVAILABLE_SCENE_MODES);
  public static final Key<int[]> CONTROL_AVAILABLE_SETTINGS_OVERRIDES =
      new Key<>(Tag.CONTROL_AVAILABLE_SETTINGS_OVERRIDES);
  public static final Key<int[]> CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES =
      new Key<>(Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES);
  public static final Key<int[]> CONTROL_AWB_AVAILABLE_MODES =
      new Key<>(Tag.CONTROL_AWB_AVAILABLE_MODES);
  public static final Key<Boolean> CONTROL_AWB_LOCK_AVAILABLE =
      new Key<>(Tag.CONTROL_AWB_LOCK_AVAILABLE);
  public static final Key<Integer> CONTROL_MAX_REGIONS_AE = new Key<>(Tag.CONTROL_MAX_REGIONS_AE);
  public static final Key<Integer> CONTROL_MAX_REGIONS_AF = new Key<>(Tag.CONTROL_MAX_REGIONS_AF);
  public static final Key<Integer> CONTROL_MAX_REGIONS_AWB = new Key<>(Tag.CONTROL_MAX_REGIONS_AWB);
  public static final Key<Range<Integer>> CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE =
      new Key<>(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE);
  public static final Key<Range<Float>> CONTROL_ZOOM_RATIO_RANGE =
      new Key<>(Tag.CONTROL_ZOOM_RATIO_RANGE);
  public static final Key<Boolean> DEPTH_DEPTH_IS_EXCLUSIVE =
      new Key<>(Tag.DEPTH_DEPTH_IS_EXCLUSIVE);
  public static final Key<int[]> DISTORTION_CORRECTION_AVAILABLE_MODES =
      new Key<>(Tag.DISTORTION_CORRECTION_AVAILABLE_MODES);
  public static final Key<int[]> EDGE_AVAILABLE_EDGE_MODES =
      new Key<>(Tag.EDGE_AVAILABLE_EDGE_MODES);
  public static final Key<Boolean> FLASH_INFO_AVAILABLE = new Key<>(Tag.FLASH_INFO_AVAILABLE);
  public static final Key<Integer> FLASH_INFO_STRENGTH_DEFAULT_LEVEL =
      new Key<>(Tag.FLASH_INFO_STRENGTH_DEFAULT_LEVEL);
  public static final Key<Integer> FLASH_INFO_STRENGTH_MAXIMUM_LEVEL =
      new Key<>(Tag.FLASH_INFO_STRENGTH_MAXIMUM_LEVEL);
  public static final Key<int[]> HOT_PIXEL_AVAILABLE_HOT_PIXEL_MODES =
      new Key<>(Tag.HOT_PIXEL_AVAILABLE_HOT_PIXEL_MODES);
  public static final Key<DeviceStateSensorOrientationMap>
      INFO_DEVICE_STATE_SENSOR_ORIENTATION_MAP =
          new Key<>(Tag.INFO_DEVICE_STATE_SENSOR_ORIENTATION_MAP);
  public static final Key<Integer> INFO_SUPPORTED_HARDWARE_LEVEL =
      new Key<>(Tag.INFO_SUPPORTED_HARDWARE_LEVEL);
  public static final Key<String> INFO_VERSION = new Key<>(Tag.INFO_VERSION);
  public static final Key<Size[]> JPEG_AVAILABLE_THUMBNAIL_SIZES =
      new Key<>(Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES);
  public static final Key<float[]> LENS_DISTORTION = new Key<>(Tag.LENS_DISTORTION);
  public static final Key<float[]> LENS_DISTORTION_MAXIMUM_RESOLUTION =
      new Key<>(Tag.LENS_DISTORTION_MAXIMUM_RESOLUTION);
  public static final Key<Integer> LENS_FACING = new Key<>(Tag.LENS_FACING);
  public static final Key<float[]> LENS_INFO_AVAILABLE_APERTURES =
      new Key<>(Tag.LENS_INFO_AVAILABLE_APERTURES);
  public static final Key<float[]> LENS_INFO_AVAILABLE_FILTER_DENSITIES =
      new Key<>(Tag.LENS_INFO_AVAILABLE_FILTER_DENSITIES);
  public static final Key<float[]> LENS_INFO_AVAILABLE_FOCAL_LENGTHS =
      new Key<>(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS);
  public static final Key<int[]> LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION =
      new Key<>(Tag.LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION);
  public static final Key<Integer> LENS_INFO_FOCUS_DISTANCE_CALIBRATION =
      new Key<>(Tag.LENS_INFO_FOCUS_DISTANCE_CALIBRATION);
  public static final Key<Float> LENS_INFO_HYPERFOCAL_DISTANCE =
      new Key<>(Tag.LENS_INFO_HYPERFOCAL_DISTANCE);
  public static final Key<Float> LENS_INFO_MINIMUM_FOCUS_DISTANCE =
      new Key<>(Tag.LENS_INFO_MINIMUM_FOCUS_DISTANCE);
  public static final Key<float[]> LENS_INTRINSIC_CALIBRATION =
      new Key<>(Tag.LENS_INTRINSIC_CALIBRATION);
  public static final Key<float[]> LENS_INTRINSIC_CALIBRATION_MAXIMUM_RESOLUTION =
      new Key<>(Tag.LENS_INTRINSIC_CALIBRATION_MAXIMUM_RESOLUTION);
  public static final Key<Integer> LENS_POSE_REFERENCE = new Key<>(Tag.LENS_POSE_REFERENCE);
  public static final Key<float[]> LENS_POSE_ROTATION = new Key<>(Tag.LENS_POSE_ROTATION);
  public static final Key<float[]> LENS_POSE_TRANSLATION = new Key<>(Tag.LENS_POSE_TRANSLATION);
  public static final Key<float[]> LENS_RADIAL_DISTORTION = new Key<>(Tag.LENS_RADIAL_DISTORTION);
  public static final Key<Integer> LOGICAL_MULTI_CAMERA_SENSOR_SYNC_TYPE =
      new Key<>(Tag.LOGICAL_MULTI_CAMERA_SENSOR_SYNC_TYPE);
  public static final Key<int[]> NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES =
      new Key<>(Tag.NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES);
  public static final Key<Integer> REPROCESS_MAX_CAPTURE_STALL =
      new Key<>(Tag.REPROCESS_MAX_CAPTURE_STALL);
  public static final Key<int[]> REQUEST_AVAILABLE_CAPABILITIES =
      new Key<>(Tag.REQUEST_AVAILABLE_CAPABILITIES);
  public static final Key<ColorSpaceProfiles> REQUEST_AVAILABLE_COLOR_SPACE_PROFILES =
      new Key<>(Tag.REQUEST_AVAILABLE_COLOR_SPACE_PROFILES);
  public static final Key<DynamicRangeProfiles> REQUEST_AVAILABLE_DYNAMIC_RANGE_PROFILES =
      new Key<>(Tag.REQUEST_AVAILABLE_DYNAMIC_RANGE_PROFILES);
  public static final Key<Integer> REQUEST_MAX_NUM_INPUT_STREAMS =
      new Key<>(Tag.REQUEST_MAX_NUM_INPUT_STREAMS);
  public static final Key<Integer> REQUEST_MAX_NUM_OUTPUT_PROC =
      new Key<>(Tag.REQUEST_MAX_NUM_OUTPUT_PROC);
  public static final Key<Integer> REQUEST_MAX_NUM_OUTPUT_PROC_STALLING =
      new Key<>(Tag.REQUEST_MAX_NUM_OUTPUT_PROC_STALLING);
  public static final Key<Integer> REQUEST_MAX_NUM_OUTPUT_RAW =
      new Key<>(Tag.REQUEST_MAX_NUM_OUTPUT_RAW);
  public static final Key<Integer> REQUEST_PARTIAL_RESULT_COUNT =
      new Key<>(Tag.REQUEST_PARTIAL_RESULT_COUNT);
  public static final Key<Byte> REQUEST_PIPELINE_MAX_DEPTH =
      new Key<>(Tag.REQUEST_PIPELINE_MAX_DEPTH);
  public static final Key<Long> REQUEST_RECOMMENDED_TEN_BIT_DYNAMIC_RANGE_PROFILE =
      new Key<>(Tag.REQUEST_RECOMMENDED_TEN_BIT_DYNAMIC_RANGE_PROFILE);
  public static final Key<Float> SCALER_AVAILABLE_MAX_DIGITAL_ZOOM =
      new Key<>(Tag.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM);
  public static final Key<int[]> SCALER_AVAILABLE_ROTATE_AND_CROP_MODES =
      new Key<>(Tag.SCALER_AVAILABLE_ROTATE_AND_CROP_MODES);
  public static final Key<long[]> SCALER_AVAILABLE_STREAM_USE_CASES =
      new Key<>(Tag.SCALER_AVAILABLE_STREAM_USE_CASES);
  public static final Key<Integer> SCALER_CROPPING_TYPE = new Key<>(Tag.SCALER_CROPPING_TYPE);
  public static final Key<Size> SCALER_DEFAULT_SECURE_IMAGE_SIZE =
      new Key<>(Tag.SCALER_DEFAULT_SECURE_IMAGE_SIZE);
  public static final Key<MandatoryStreamCombination[]>
      SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS =
          new Key<>(Tag.SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS);
  public static final Key<MandatoryStreamCombination[]>
      SCALER_MANDATORY_MAXIMUM_RESOLUTION_STREAM_COMBINATIONS =
          new Key<>(Tag.SCALER_MANDATORY_MAXIMUM_RESOLUTION_STREAM_COMBINATIONS);
  public static final Key<MandatoryStreamCombination[]>
      SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS =
          new Key<>(Tag.SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS);
  public static final Key<MandatoryStreamCombination[]> SCALER_MANDATORY_STREAM_COMBINATIONS =
      new Key<>(Tag.SCALER_MANDATORY_STREAM_COMBINATIONS);
  public static final Key<MandatoryStreamCombination[]>
      SCALER_MANDATORY_TEN_BIT_OUTPUT_STREAM_COMBINATIONS =
          new Key<>(Tag.SCALER_MANDATORY_TEN_BIT_OUTPUT_STREAM_COMBINATIONS);
  public static final Key<MandatoryStreamCombination[]>
      SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS =
          new Key<>(Tag.SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS);
  public static final Key<MultiResolutionStreamConfigurationMap>
      SCALER_MULTI_RESOLUTION_STREAM_CONFIGURATION_MAP =
          new Key<>(Tag.SCALER_MULTI_RESOLUTION_STREAM_CONFIGURATION_MAP);
  public static final Key<StreamConfigurationMap> SCALER_STREAM_CONFIGURATION_MAP =
      new Key<>(Tag.SCALER_STREAM_CONFIGURATION_MAP);
  public static final Key<StreamConfigurationMap>
      SCALER_STREAM_CONFIGURATION_MAP_MAXIMUM_RESOLUTION =
          new Key<>(Tag.SCALER_STREAM_CONFIGURATION_MAP_MAXIMUM_RESOLUTION);
  public static final Key<int[]> SENSOR_AVAILABLE_TEST_PATTERN_MODES =
      new Key<>(Tag.SENSOR_AVAILABLE_TEST_PATTERN_MODES);
  public static final Key<BlackLevelPattern> SENSOR_BLACK_LEVEL_PATTERN =
      new Key<>(Tag.SENSOR_BLACK_LEVEL_PATTERN);
  public static final Key<ColorSpaceTransform> SENSOR_CALIBRATION_TRANSFORM1 =
      new Key<>(Tag.SENSOR_CALIBRATION_TRANSFORM1);
  public static final Key<ColorSpaceTransform> SENSOR_CALIBRATION_TRANSFORM2 =
      new Key<>(Tag.SENSOR_CALIBRATION_TRANSFORM2);
  public static final Key<ColorSpaceTransform> SENSOR_COLOR_TRANSFORM1 =
      new Key<>(Tag.SENSOR_COLOR_TRANSFORM1);
  public static final Key<ColorSpaceTransform> SENSOR_COLOR_TRANSFORM2 =
      new Key<>(Tag.SENSOR_COLOR_TRANSFORM2);
  public static final Key<ColorSpaceTransform> SENSOR_FORWARD_MATRIX1 =
      new Key<>(Tag.SENSOR_FORWARD_MATRIX1);
  public static final Key<ColorSpaceTransform> SENSOR_FORWARD_MATRIX2 =
      new Key<>(Tag.SENSOR_FORWARD_MATRIX2);
  public static final Key<Rect> SENSOR_INFO_ACTIVE_ARRAY_SIZE =
      new Key<>(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE);
  public static final Key<Rect> SENSOR_INFO_ACTIVE_ARRAY_SIZE_MAXIMUM_RESOLUTION =
      new Key<>(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE_MAXIMUM_RESOLUTION);
  public static final Key<Size> SENSOR_INFO_BINNING_FACTOR =
      new Key<>(Tag.SENSOR_INFO_BINNING_FACTOR);
  public static final Key<Integer> SENSOR_INFO_COLOR_FILTER_ARRANGEMENT =
      new Key<>(Tag.SENSOR_INFO_COLOR_FILTER_ARRANGEMENT);
  public static final Key<Range<Long>> SENSOR_INFO_EXPOSURE_TIME_RANGE =
      new Key<>(Tag.SENSOR_INFO_EXPOSURE_TIME_RANGE);
  public static final Key<Boolean> SENSOR_INFO_LENS_SHADING_APPLIED =
      new Key<>(Tag.SENSOR_INFO_LENS_SHADING_APPLIED);
  public static final Key<Long> SENSOR_INFO_MAX_FRAME_DURATION =
      new Key<>(Tag.SENSOR_INFO_MAX_FRAME_DURATION);
  public static final Key<SizeF> SENSOR_INFO_PHYSICAL_SIZE =
      new Key<>(Tag.SENSOR_INFO_PHYSICAL_SIZE);
  public static final Key<Size> SENSOR_INFO_PIXEL_ARRAY_SIZE =
      new Key<>(Tag.SENSOR_INFO_PIXEL_ARRAY_SIZE);
  public static final Key<Size> SENSOR_INFO_PIXEL_ARRAY_SIZE_MAXIMUM_RESOLUTION =
      new Key<>(Tag.SENSOR_INFO_PIXEL_ARRAY_SIZE_MAXIMUM_RESOLUTION);
  public static final Key<Rect> SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE =
      new Key<>(Tag.SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE);
  public static final Key<Rect> SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE_MAXIMUM_RESOLUTION =
      new Key<>(Tag.SENSOR_INFO_PRE_CORRECTION_ACTIVE_ARRAY_SIZE_MAXIMUM_RESOLUTION);
  public static final Key<Range<Integer>> SENSOR_INFO_SENSITIVITY_RANGE =
      new Key<>(Tag.SENSOR_INFO_SENSITIVITY_RANGE);
  public static final Key<Integer> SENSOR_INFO_TIMESTAMP_SOURCE =
      new Key<>(Tag.SENSOR_INFO_TIMESTAMP_SOURCE);
  public static final Key<Integer> SENSOR_INFO_WHITE_LEVEL = new Key<>(Tag.SENSOR_INFO_WHITE_LEVEL);
  public static final Key<Integer> SENSOR_MAX_ANALOG_SENSITIVITY =
      new Key<>(Tag.SENSOR_MAX_ANALOG_SENSITIVITY);
  public static final Key<Rect[]> SENSOR_OPTICAL_BLACK_REGIONS =
      new Key<>(Tag.SENSOR_OPTICAL_BLACK_REGIONS);
  public static final Key<Integer> SENSOR_ORIENTATION = new Key<>(Tag.SENSOR_ORIENTATION);
  public static final Key<Integer> SENSOR_READOUT_TIMESTAMP =
      new Key<>(Tag.SENSOR_READOUT_TIMESTAMP);
  public static final Key<Integer> SENSOR_REFERENCE_ILLUMINANT1 =
      new Key<>(Tag.SENSOR_REFERENCE_ILLUMINANT1);
  public static final Key<Byte> SENSOR_REFERENCE_ILLUMINANT2 =
      new Key<>(Tag.SENSOR_REFERENCE_ILLUMINANT2);
  public static final Key<int[]> SHADING_AVAILABLE_MODES = new Key<>(Tag.SHADING_AVAILABLE_MODES);
  public static final Key<int[]> STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES =
      new Key<>(Tag.STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES);
  public static final Key<boolean[]> STATISTICS_INFO_AVAILABLE_HOT_PIXEL_MAP_MODES =
      new Key<>(Tag.STATISTICS_INFO_AVAILABLE_HOT_PIXEL_MAP_MODES);
  public static final Key<int[]> STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES =
      new Key<>(Tag.STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES);
  public static final Key<int[]> STATISTICS_INFO_AVAILABLE_OIS_DATA_MODES =
      new Key<>(Tag.STATISTICS_INFO_AVAILABLE_OIS_DATA_MODES);
  public static final Key<Integer> STATISTICS_INFO_MAX_FACE_COUNT =
      new Key<>(Tag.STATISTICS_INFO_MAX_FACE_COUNT);
  public static final Key<Integer> SYNC_MAX_LATENCY = new Key<>(Tag.SYNC_MAX_LATENCY);
  public static final Key<int[]> TONEMAP_AVAILABLE_TONE_MAP_MODES =
      new Key<>(Tag.TONEMAP_AVAILABLE_TONE_MAP_MODES);
  public static final Key<Integer> TONEMAP_MAX_CURVE_POINTS =
      new Key<>(Tag.TONEMAP_MAX_CURVE_POINTS);

  // Keys from after Android 14, which no emulated camera has.
  public static final Key<Range<Integer>> COLOR_CORRECTION_COLOR_TEMPERATURE_RANGE =
      new Key<>("android.colorCorrection.colorTemperatureRange");
  public static final Key<int[]> COLOR_CORRECTION_AVAILABLE_MODES =
      new Key<>("android.colorCorrection.availableModes");
  public static final Key<Range<Float>> CONTROL_LOW_LIGHT_BOOST_INFO_LUMINANCE_RANGE =
      new Key<>("android.control.lowLightBoostInfoLuminanceRange");
  public static final Key<int[]> CONTROL_AE_AVAILABLE_PRIORITY_MODES =
      new Key<>("android.control.aeAvailablePriorityModes");
  public static final Key<Integer> FLASH_SINGLE_STRENGTH_MAX_LEVEL =
      new Key<>("android.flash.singleStrengthMaxLevel");
  public static final Key<Integer> FLASH_SINGLE_STRENGTH_DEFAULT_LEVEL =
      new Key<>("android.flash.singleStrengthDefaultLevel");
  public static final Key<Integer> FLASH_TORCH_STRENGTH_MAX_LEVEL =
      new Key<>("android.flash.torchStrengthMaxLevel");
  public static final Key<Integer> FLASH_TORCH_STRENGTH_DEFAULT_LEVEL =
      new Key<>("android.flash.torchStrengthDefaultLevel");
  public static final Key<Integer> INFO_SESSION_CONFIGURATION_QUERY_VERSION =
      new Key<>("android.info.sessionConfigurationQueryVersion");
  public static final Key<Integer> INFO_DEVICE_TYPE = new Key<>("android.info.deviceType");

  public static class Key<T> extends MetadataKey {
    public Key(String name, Class<T> type) {
      super(name, type);
    }

    private Key(String laterName) {
      super(laterName);
    }

    private Key(Tag tag) {
      super(tag.keyName(), Object.class);
    }
  }

  private static final long PREVIEW_AREA = 1920 * 1080;

  /** The framework makes these itself, and lists them whether or not the camera can fill them. */
  private static final Set<Tag> SYNTHETIC =
      Set.of(
          Tag.JPEG_GPS_LOCATION,
          Tag.STATISTICS_FACES,
          Tag.STATISTICS_OIS_SAMPLES,
          Tag.TONEMAP_CURVE);

  private final Metadata values;

  CameraCharacteristics(Metadata values) {
    this.values = values;
  }

  /** Null if this camera does not have the key. */
  public <T> @Nullable T get(Key<T> key) {
    return Marshaler.read(values, key);
  }

  @Override
  public List<Key<?>> getKeys() {
    List<Key<?>> keys =
        new ArrayList<>(
            MetadataKey.declaredIn(
                CameraCharacteristics.class, tag -> CompositeKeys.isIn(values, tag)));
    values.vendorKeys().forEach((name, type) -> keys.add(new Key<>(name, type)));
    return Collections.unmodifiableList(keys);
  }

  public List<CaptureRequest.Key<?>> getAvailableCaptureRequestKeys() {
    return MetadataKey.declaredIn(
        CaptureRequest.class, listedIn(Tag.REQUEST_AVAILABLE_REQUEST_KEYS));
  }

  public List<CaptureResult.Key<?>> getAvailableCaptureResultKeys() {
    return MetadataKey.declaredIn(CaptureResult.class, listedIn(Tag.REQUEST_AVAILABLE_RESULT_KEYS));
  }

  public @Nullable List<CaptureRequest.Key<?>> getAvailableSessionKeys() {
    return null;
  }

  public @Nullable List<CaptureRequest.Key<?>> getAvailablePhysicalCameraRequestKeys() {
    Set<String> names = values.keyNames(Tag.REQUEST_AVAILABLE_PHYSICAL_CAMERA_REQUEST_KEYS);
    return names.isEmpty()
        ? null
        : MetadataKey.declaredIn(CaptureRequest.class, tag -> names.contains(tag.keyName()));
  }

  /** Empty, since no emulated camera has a {@code CameraDeviceSetup}. */
  public List<Key<?>> getAvailableSessionCharacteristicsKeys() {
    return List.of();
  }

  public List<Key<?>> getKeysNeedingPermission() {
    return List.of();
  }

  public Set<String> getPhysicalCameraIds() {
    List<String> ids = values.physicalIds();
    return ids.isEmpty() ? Collections.emptySet() : Collections.unmodifiableSet(new HashSet<>(ids));
  }

  /** Null for a use that this camera has no streams for. */
  public @Nullable RecommendedStreamConfigurationMap getRecommendedStreamConfigurationMap(
      int usecase) {
    Checks.argument(
        (usecase >= 0 && usecase <= 8) || (usecase >= 24 && usecase < 32),
        "Invalid use case: " + usecase);
    Predicate<int[]> small = row -> (long) row[1] * row[2] <= PREVIEW_AREA;
    Predicate<int[]> suits =
        switch (usecase) {
          case RecommendedStreamConfigurationMap.USECASE_PREVIEW ->
              small.and(in(StreamFormat.PRIVATE).or(in(StreamFormat.YUV_420_888)));
          case RecommendedStreamConfigurationMap.USECASE_RECORD ->
              small.and(in(StreamFormat.PRIVATE));
          case RecommendedStreamConfigurationMap.USECASE_VIDEO_SNAPSHOT ->
              small.and(in(StreamFormat.JPEG));
          case RecommendedStreamConfigurationMap.USECASE_SNAPSHOT -> in(StreamFormat.JPEG);
          case RecommendedStreamConfigurationMap.USECASE_RAW -> in(StreamFormat.RAW_SENSOR);
          default -> row -> false;
        };
    Tag tag = Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS;
    var table =
        new StreamTable(
            values.toBuilder()
                .setInts(
                    tag, values.rows(tag, 4).stream().filter(suits).flatMapToInt(Arrays::stream))
                .build());
    return table.formats().isEmpty()
        ? null
        : new RecommendedStreamConfigurationMap(new StreamConfigurationMap(table), usecase);
  }

  Metadata values() {
    return values;
  }

  private static Predicate<int[]> in(StreamFormat format) {
    return row -> row[0] == format.halFormat() && row[3] == 0;
  }

  private Predicate<Tag> listedIn(Tag list) {
    Set<String> names = values.keyNames(list);
    return tag -> SYNTHETIC.contains(tag) || names.contains(tag.keyName());
  }
}
