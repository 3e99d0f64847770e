package android.hardware.camera2;

import android.graphics.Point;
import android.graphics.Rect;
import android.hardware.camera2.params.ColorSpaceTransform;
import android.hardware.camera2.params.Face;
import android.hardware.camera2.params.LensIntrinsicsSample;
import android.hardware.camera2.params.LensShadingMap;
import android.hardware.camera2.params.MeteringRectangle;
import android.hardware.camera2.params.OisSample;
import android.hardware.camera2.params.RggbChannelVector;
import android.hardware.camera2.params.TonemapCurve;
import android.util.Pair;
import android.util.Range;
import android.util.Rational;
import android.util.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.service.device3.ResultExtras;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the camera did with one frame, or the part of that which is known so far. */
public class CaptureResult extends CameraMetadata<CaptureResult.Key<?>> {
  public static final Key<Boolean> BLACK_LEVEL_LOCK = new Key<>(Tag.BLACK_LEVEL_LOCK);
  public static final Key<Integer> COLOR_CORRECTION_ABERRATION_MODE =
      new Key<>(Tag.COLOR_CORRECTION_ABERRATION_MODE);
  public static final Key<RggbChannelVector> COLOR_CORRECTION_GAINS =
      new Key<>(Tag.COLOR_CORRECTION_GAINS);
  public static final Key<Integer> COLOR_CORRECTION_MODE = new Key<>(Tag.COLOR_CORRECTION_MODE);
  public static final Key<ColorSpaceTransform> COLOR_CORRECTION_TRANSFORM =
      new Key<>(Tag.COLOR_CORRECTION_TRANSFORM);
  public static final Key<Integer> CONTROL_AE_ANTIBANDING_MODE =
      new Key<>(Tag.CONTROL_AE_ANTIBANDING_MODE);
  public static final Key<Integer> CONTROL_AE_EXPOSURE_COMPENSATION =
      new Key<>(Tag.CONTROL_AE_EXPOSURE_COMPENSATION);
  public static final Key<Boolean> CONTROL_AE_LOCK = new Key<>(Tag.CONTROL_AE_LOCK);
  public static final Key<Integer> CONTROL_AE_MODE = new Key<>(Tag.CONTROL_AE_MODE);
  public static final Key<Integer> CONTROL_AE_PRECAPTURE_TRIGGER =
      new Key<>(Tag.CONTROL_AE_PRECAPTURE_TRIGGER);
  public static final Key<MeteringRectangle[]> CONTROL_AE_REGIONS =
      new Key<>(Tag.CONTROL_AE_REGIONS);
  public static final Key<Integer> CONTROL_AE_STATE = new Key<>(Tag.CONTROL_AE_STATE);
  public static final Key<Range<Integer>> CONTROL_AE_TARGET_FPS_RANGE =
      new Key<>(Tag.CONTROL_AE_TARGET_FPS_RANGE);
  public static final Key<Integer> CONTROL_AF_MODE = new Key<>(Tag.CONTROL_AF_MODE);
  public static final Key<MeteringRectangle[]> CONTROL_AF_REGIONS =
      new Key<>(Tag.CONTROL_AF_REGIONS);
  public static final Key<Integer> CONTROL_AF_SCENE_CHANGE = new Key<>(Tag.CONTROL_AF_SCENE_CHANGE);
  public static final Key<Integer> CONTROL_AF_STATE = new Key<>(Tag.CONTROL_AF_STATE);
  public static final Key<Integer> CONTROL_AF_TRIGGER = new Key<>(Tag.CONTROL_AF_TRIGGER);
  public static final Key<Integer> CONTROL_AUTOFRAMING = new Key<>(Tag.CONTROL_AUTOFRAMING);
  public static final Key<Integer> CONTROL_AUTOFRAMING_STATE =
      new Key<>(Tag.CONTROL_AUTOFRAMING_STATE);
  public static final Key<Boolean> CONTROL_AWB_LOCK = new Key<>(Tag.CONTROL_AWB_LOCK);
  public static final Key<Integer> CONTROL_AWB_MODE = new Key<>(Tag.CONTROL_AWB_MODE);
  public static final Key<MeteringRectangle[]> CONTROL_AWB_REGIONS =
      new Key<>(Tag.CONTROL_AWB_REGIONS);
  public static final Key<Integer> CONTROL_AWB_STATE = new Key<>(Tag.CONTROL_AWB_STATE);
  public static final Key<Integer> CONTROL_CAPTURE_INTENT = new Key<>(Tag.CONTROL_CAPTURE_INTENT);
  public static final Key<Integer> CONTROL_EFFECT_MODE = new Key<>(Tag.CONTROL_EFFECT_MODE);
  public static final Key<Boolean> CONTROL_ENABLE_ZSL = new Key<>(Tag.CONTROL_ENABLE_ZSL);
  public static final Key<Integer> CONTROL_EXTENDED_SCENE_MODE =
      new Key<>(Tag.CONTROL_EXTENDED_SCENE_MODE);
  public static final Key<Integer> CONTROL_MODE = new Key<>(Tag.CONTROL_MODE);
  public static final Key<Integer> CONTROL_POST_RAW_SENSITIVITY_BOOST =
      new Key<>(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST);
  public static final Key<Integer> CONTROL_SCENE_MODE = new Key<>(Tag.CONTROL_SCENE_MODE);
  public static final Key<Integer> CONTROL_SETTINGS_OVERRIDE =
      new Key<>(Tag.CONTROL_SETTINGS_OVERRIDE);
  public static final Key<Integer> CONTROL_VIDEO_STABILIZATION_MODE =
      new Key<>(Tag.CONTROL_VIDEO_STABILIZATION_MODE);
  public static final Key<Float> CONTROL_ZOOM_RATIO = new Key<>(Tag.CONTROL_ZOOM_RATIO);
  public static final Key<Integer> DISTORTION_CORRECTION_MODE =
      new Key<>(Tag.DISTORTION_CORRECTION_MODE);
  public static final Key<Integer> EDGE_MODE = new Key<>(Tag.EDGE_MODE);
  public static final Key<Integer> EXTENSION_CURRENT_TYPE = new Key<>(Tag.EXTENSION_CURRENT_TYPE);
  public static final Key<Integer> EXTENSION_STRENGTH = new Key<>(Tag.EXTENSION_STRENGTH);
  public static final Key<Integer> FLASH_MODE = new Key<>(Tag.FLASH_MODE);
  public static final Key<Integer> FLASH_STATE = new Key<>(Tag.FLASH_STATE);
  public static final Key<Integer> HOT_PIXEL_MODE = new Key<>(Tag.HOT_PIXEL_MODE);
  public static final Key<Object> JPEG_GPS_LOCATION = new Key<>(Tag.JPEG_GPS_LOCATION);
  public static final Key<Integer> JPEG_ORIENTATION = new Key<>(Tag.JPEG_ORIENTATION);
  public static final Key<Byte> JPEG_QUALITY = new Key<>(Tag.JPEG_QUALITY);
  public static final Key<Byte> JPEG_THUMBNAIL_QUALITY = new Key<>(Tag.JPEG_THUMBNAIL_QUALITY);
  public static final Key<Size> JPEG_THUMBNAIL_SIZE = new Key<>(Tag.JPEG_THUMBNAIL_SIZE);
  public static final Key<Float> LENS_APERTURE = new Key<>(Tag.LENS_APERTURE);
  public static final Key<float[]> LENS_DISTORTION = new Key<>(Tag.LENS_DISTORTION);
  public static final Key<Float> LENS_FILTER_DENSITY = new Key<>(Tag.LENS_FILTER_DENSITY);
  public static final Key<Float> LENS_FOCAL_LENGTH = new Key<>(Tag.LENS_FOCAL_LENGTH);
  public static final Key<Float> LENS_FOCUS_DISTANCE = new Key<>(Tag.LENS_FOCUS_DISTANCE);
  public static final Key<Pair<Float, Float>> LENS_FOCUS_RANGE = new Key<>(Tag.LENS_FOCUS_RANGE);
  public static final Key<float[]> LENS_INTRINSIC_CALIBRATION =
      new Key<>(Tag.LENS_INTRINSIC_CALIBRATION);
  public static final Key<Integer> LENS_OPTICAL_STABILIZATION_MODE =
      new Key<>(Tag.LENS_OPTICAL_STABILIZATION_MODE);
  public static final Key<float[]> LENS_POSE_ROTATION = new Key<>(Tag.LENS_POSE_ROTATION);
  public static final Key<float[]> LENS_POSE_TRANSLATION = new Key<>(Tag.LENS_POSE_TRANSLATION);
  public static final Key<float[]> LENS_RADIAL_DISTORTION = new Key<>(Tag.LENS_RADIAL_DISTORTION);
  public static final Key<Integer> LENS_STATE = new Key<>(Tag.LENS_STATE);
  public static final Key<String> LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID =
      new Key<>(Tag.LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID);
  public static final Key<Integer> NOISE_REDUCTION_MODE = new Key<>(Tag.NOISE_REDUCTION_MODE);
  public static final Key<Float> REPROCESS_EFFECTIVE_EXPOSURE_FACTOR =
      new Key<>(Tag.REPROCESS_EFFECTIVE_EXPOSURE_FACTOR);
  public static final Key<Byte> REQUEST_PIPELINE_DEPTH = new Key<>(Tag.REQUEST_PIPELINE_DEPTH);
  public static final Key<Rect> SCALER_CROP_REGION = new Key<>(Tag.SCALER_CROP_REGION);
  public static final Key<Rect> SCALER_RAW_CROP_REGION = new Key<>(Tag.SCALER_RAW_CROP_REGION);
  public static final Key<Integer> SCALER_ROTATE_AND_CROP = new Key<>(Tag.SCALER_ROTATE_AND_CROP);
  public static final Key<float[]> SENSOR_DYNAMIC_BLACK_LEVEL =
      new Key<>(Tag.SENSOR_DYNAMIC_BLACK_LEVEL);
  public static final Key<Integer> SENSOR_DYNAMIC_WHITE_LEVEL =
      new Key<>(Tag.SENSOR_DYNAMIC_WHITE_LEVEL);
  public static final Key<Long> SENSOR_EXPOSURE_TIME = new Key<>(Tag.SENSOR_EXPOSURE_TIME);
  public static final Key<Long> SENSOR_FRAME_DURATION = new Key<>(Tag.SENSOR_FRAME_DURATION);
  public static final Key<Float> SENSOR_GREEN_SPLIT = new Key<>(Tag.SENSOR_GREEN_SPLIT);
  public static final Key<Rational[]> SENSOR_NEUTRAL_COLOR_POINT =
      new Key<>(Tag.SENSOR_NEUTRAL_COLOR_POINT);
  public static final Key<Pair<Double, Double>[]> SENSOR_NOISE_PROFILE =
      new Key<>(Tag.SENSOR_NOISE_PROFILE);
  public static final Key<Integer> SENSOR_PIXEL_MODE = new Key<>(Tag.SENSOR_PIXEL_MODE);
  public static final Key<Boolean> SENSOR_RAW_BINNING_FACTOR_USED =
      new Key<>(Tag.SENSOR_RAW_BINNING_FACTOR_USED);
  public static final Key<Long> SENSOR_ROLLING_SHUTTER_SKEW =
      new Key<>(Tag.SENSOR_ROLLING_SHUTTER_SKEW);
  public static final Key<Integer> SENSOR_SENSITIVITY = new Key<>(Tag.SENSOR_SENSITIVITY);
  public static final Key<int[]> SENSOR_TEST_PATTERN_DATA = new Key<>(Tag.SENSOR_TEST_PATTERN_DATA);
  public static final Key<Integer> SENSOR_TEST_PATTERN_MODE =
      new Key<>(Tag.SENSOR_TEST_PATTERN_MODE);
  public static final Key<Long> SENSOR_TIMESTAMP = new Key<>(Tag.SENSOR_TIMESTAMP);
  public static final Key<Integer> SHADING_MODE = new Key<>(Tag.SHADING_MODE);
  public static final Key<Face[]> STATISTICS_FACES = new Key<>(Tag.STATISTICS_FACES);
  public static final Key<Integer> STATISTICS_FACE_DETECT_MODE =
      new Key<>(Tag.STATISTICS_FACE_DETECT_MODE);
  public static final Key<Point[]> STATISTICS_HOT_PIXEL_MAP =
      new Key<>(Tag.STATISTICS_HOT_PIXEL_MAP);
  public static final Key<Boolean> STATISTICS_HOT_PIXEL_MAP_MODE =
      new Key<>(Tag.STATISTICS_HOT_PIXEL_MAP_MODE);
  public static final Key<LensShadingMap> STATISTICS_LENS_SHADING_CORRECTION_MAP =
      new Key<>(Tag.STATISTICS_LENS_SHADING_CORRECTION_MAP);
  public static final Key<Integer> STATISTICS_LENS_SHADING_MAP_MODE =
      new Key<>(Tag.STATISTICS_LENS_SHADING_MAP_MODE);
  public static final Key<Integer> STATISTICS_OIS_DATA_MODE =
      new Key<>(Tag.STATISTICS_OIS_DATA_MODE);
  public static final Key<OisSample[]> STATISTICS_OIS_SAMPLES =
      new Key<>(Tag.STATISTICS_OIS_SAMPLES);
  public static final Key<Integer> STATISTICS_SCENE_FLICKER =
      new Key<>(Tag.STATISTICS_SCENE_FLICKER);
  public static final Key<TonemapCurve> TONEMAP_CURVE = new Key<>(Tag.TONEMAP_CURVE);
  public static final Key<Float> TONEMAP_GAMMA = new Key<>(Tag.TONEMAP_GAMMA);
  public static final Key<Integer> TONEMAP_MODE = new Key<>(Tag.TONEMAP_MODE);
  public static final Key<Integer> TONEMAP_PRESET_CURVE = new Key<>(Tag.TONEMAP_PRESET_CURVE);

  // Keys from after Android 14, which no emulated camera has.
  public static final Key<Integer> COLOR_CORRECTION_COLOR_TEMPERATURE =
      new Key<>("android.colorCorrection.colorTemperature");
  public static final Key<Integer> COLOR_CORRECTION_COLOR_TINT =
      new Key<>("android.colorCorrection.colorTint");
  public static final Key<Integer> CONTROL_LOW_LIGHT_BOOST_STATE =
      new Key<>("android.control.lowLightBoostState");
  public static final Key<Integer> CONTROL_ZOOM_METHOD = new Key<>("android.control.zoomMethod");
  public static final Key<Integer> CONTROL_AE_PRIORITY_MODE =
      new Key<>("android.control.aePriorityMode");
  public static final Key<Integer> FLASH_STRENGTH_LEVEL = new Key<>("android.flash.strengthLevel");
  public static final Key<LensIntrinsicsSample[]> STATISTICS_LENS_INTRINSICS_SAMPLES =
      new Key<>("android.statistics.lensIntrinsicsSamples");
  public static final Key<Integer> INFO_DEVICE_TYPE = new Key<>("android.info.deviceType");
  public static final Key<Rect> LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_SENSOR_CROP_REGION =
      new Key<>("android.logicalMultiCamera.activePhysicalSensorCropRegion");
  public static final Key<Boolean> LOGICAL_MULTI_CAMERA_ADDITIONAL_RESULTS =
      new Key<>("android.logicalMultiCamera.additionalResults");
  public static final Key<Integer> EXTENSION_NIGHT_MODE_INDICATOR =
      new Key<>("android.extension.nightModeIndicator");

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

  private final String cameraId;
  private final Metadata values;
  private final CaptureRequest request;
  private final ResultExtras frame;

  CaptureResult(String cameraId, Metadata values, CaptureRequest request, ResultExtras frame) {
    this.cameraId = cameraId;
    this.values = values;
    this.request = request;
    this.frame = frame;
  }

  /** Null if this result does not have the key. */
  @SuppressWarnings("unchecked") // The two location keys have one type.
  public <T> @Nullable T get(Key<T> key) {
    return key.equals(JPEG_GPS_LOCATION) && values.has(Tag.JPEG_GPS_COORDINATES)
        ? (T) request.get(CaptureRequest.JPEG_GPS_LOCATION)
        : Marshaler.read(values, key);
  }

  @Override
  public List<Key<?>> getKeys() {
    return MetadataKey.declaredIn(CaptureResult.class, tag -> CompositeKeys.isIn(values, tag));
  }

  public String getCameraId() {
    return cameraId;
  }

  public CaptureRequest getRequest() {
    return request;
  }

  public long getFrameNumber() {
    return frame.frameNumber();
  }

  public int getSequenceId() {
    return frame.requestId();
  }

  final Metadata values() {
    return values;
  }
}
