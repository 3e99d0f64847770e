package android.hardware.camera2;

import android.graphics.Rect;
import android.hardware.camera2.params.ColorSpaceTransform;
import android.hardware.camera2.params.MeteringRectangle;
import android.hardware.camera2.params.RggbChannelVector;
import android.hardware.camera2.params.TonemapCurve;
import android.os.Parcel;
import android.os.Parcelable;
import android.util.Range;
import android.util.Size;
import android.view.Surface;
import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.api.ParcelCreator;
import dev.pinhole.internal.api.YieldsToSdkJar;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings and targets of one frame. Immutable. */
public class CaptureRequest extends CameraMetadata<CaptureRequest.Key<?>> implements Parcelable {
  public static final Parcelable.Creator<CaptureRequest> CREATOR =
      new ParcelCreator<>(CaptureRequest.class);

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
  public static final Key<Range<Integer>> CONTROL_AE_TARGET_FPS_RANGE =
      new Key<>(Tag.CONTROL_AE_TARGET_FPS_RANGE);
  public static final Key<Integer> CONTROL_AF_MODE = new Key<>(Tag.CONTROL_AF_MODE);
  public static final Key<MeteringRectangle[]> CONTROL_AF_REGIONS =
      new Key<>(Tag.CONTROL_AF_REGIONS);
  public static final Key<Integer> CONTROL_AF_TRIGGER = new Key<>(Tag.CONTROL_AF_TRIGGER);
  public static final Key<Integer> CONTROL_AUTOFRAMING = new Key<>(Tag.CONTROL_AUTOFRAMING);
  public static final Key<Boolean> CONTROL_AWB_LOCK = new Key<>(Tag.CONTROL_AWB_LOCK);
  public static final Key<Integer> CONTROL_AWB_MODE = new Key<>(Tag.CONTROL_AWB_MODE);
  public static final Key<MeteringRectangle[]> CONTROL_AWB_REGIONS =
      new Key<>(Tag.CONTROL_AWB_REGIONS);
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
  public static final Key<Integer> EXTENSION_STRENGTH = new Key<>(Tag.EXTENSION_STRENGTH);
  public static final Key<Integer> FLASH_MODE = new Key<>(Tag.FLASH_MODE);
  public static final Key<Integer> HOT_PIXEL_MODE = new Key<>(Tag.HOT_PIXEL_MODE);
  public static final Key<Object> JPEG_GPS_LOCATION = new Key<>(Tag.JPEG_GPS_LOCATION);
  public static final Key<Integer> JPEG_ORIENTATION = new Key<>(Tag.JPEG_ORIENTATION);
  public static final Key<Byte> JPEG_QUALITY = new Key<>(Tag.JPEG_QUALITY);
  public static final Key<Byte> JPEG_THUMBNAIL_QUALITY = new Key<>(Tag.JPEG_THUMBNAIL_QUALITY);
  public static final Key<Size> JPEG_THUMBNAIL_SIZE = new Key<>(Tag.JPEG_THUMBNAIL_SIZE);
  public static final Key<Float> LENS_APERTURE = new Key<>(Tag.LENS_APERTURE);
  public static final Key<Float> LENS_FILTER_DENSITY = new Key<>(Tag.LENS_FILTER_DENSITY);
  public static final Key<Float> LENS_FOCAL_LENGTH = new Key<>(Tag.LENS_FOCAL_LENGTH);
  public static final Key<Float> LENS_FOCUS_DISTANCE = new Key<>(Tag.LENS_FOCUS_DISTANCE);
  public static final Key<Integer> LENS_OPTICAL_STABILIZATION_MODE =
      new Key<>(Tag.LENS_OPTICAL_STABILIZATION_MODE);
  public static final Key<Integer> NOISE_REDUCTION_MODE = new Key<>(Tag.NOISE_REDUCTION_MODE);
  public static final Key<Float> REPROCESS_EFFECTIVE_EXPOSURE_FACTOR =
      new Key<>(Tag.REPROCESS_EFFECTIVE_EXPOSURE_FACTOR);
  public static final Key<Rect> SCALER_CROP_REGION = new Key<>(Tag.SCALER_CROP_REGION);
  public static final Key<Integer> SCALER_ROTATE_AND_CROP = new Key<>(Tag.SCALER_ROTATE_AND_CROP);
  public static final Key<Long> SENSOR_EXPOSURE_TIME = new Key<>(Tag.SENSOR_EXPOSURE_TIME);
  public static final Key<Long> SENSOR_FRAME_DURATION = new Key<>(Tag.SENSOR_FRAME_DURATION);
  public static final Key<Integer> SENSOR_PIXEL_MODE = new Key<>(Tag.SENSOR_PIXEL_MODE);
  public static final Key<Integer> SENSOR_SENSITIVITY = new Key<>(Tag.SENSOR_SENSITIVITY);
  public static final Key<int[]> SENSOR_TEST_PATTERN_DATA = new Key<>(Tag.SENSOR_TEST_PATTERN_DATA);
  public static final Key<Integer> SENSOR_TEST_PATTERN_MODE =
      new Key<>(Tag.SENSOR_TEST_PATTERN_MODE);
  public static final Key<Integer> SHADING_MODE = new Key<>(Tag.SHADING_MODE);
  public static final Key<Integer> STATISTICS_FACE_DETECT_MODE =
      new Key<>(Tag.STATISTICS_FACE_DETECT_MODE);
  public static final Key<Boolean> STATISTICS_HOT_PIXEL_MAP_MODE =
      new Key<>(Tag.STATISTICS_HOT_PIXEL_MAP_MODE);
  public static final Key<Integer> STATISTICS_LENS_SHADING_MAP_MODE =
      new Key<>(Tag.STATISTICS_LENS_SHADING_MAP_MODE);
  public static final Key<Integer> STATISTICS_OIS_DATA_MODE =
      new Key<>(Tag.STATISTICS_OIS_DATA_MODE);
  public static final Key<TonemapCurve> TONEMAP_CURVE = new Key<>(Tag.TONEMAP_CURVE);
  public static final Key<Float> TONEMAP_GAMMA = new Key<>(Tag.TONEMAP_GAMMA);
  public static final Key<Integer> TONEMAP_MODE = new Key<>(Tag.TONEMAP_MODE);
  public static final Key<Integer> TONEMAP_PRESET_CURVE = new Key<>(Tag.TONEMAP_PRESET_CURVE);

  // Keys from after Android 14, which no emulated camera has.
  public static final Key<Integer> COLOR_CORRECTION_COLOR_TEMPERATURE =
      new Key<>("android.colorCorrection.colorTemperature");
  public static final Key<Integer> COLOR_CORRECTION_COLOR_TINT =
      new Key<>("android.colorCorrection.colorTint");
  public static final Key<Integer> CONTROL_ZOOM_METHOD = new Key<>("android.control.zoomMethod");
  public static final Key<Integer> CONTROL_AE_PRIORITY_MODE =
      new Key<>("android.control.aePriorityMode");
  public static final Key<Integer> FLASH_STRENGTH_LEVEL = new Key<>("android.flash.strengthLevel");
  public static final Key<Boolean> LOGICAL_MULTI_CAMERA_ADDITIONAL_RESULTS =
      new Key<>("android.logicalMultiCamera.additionalResults");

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

  public static class Builder {
    private final Metadata.Builder settings;
    private final Set<Surface> targets = new LinkedHashSet<>();
    private final String cameraId;
    private final @Nullable CameraCaptureSession inputSession;
    private @Nullable Object tag;
    private final Map<Key<?>, @Nullable Object> keptWhole = new HashMap<>();

    /** A reprocess request has the session that its input came from. */
    Builder(Metadata template, String cameraId, @Nullable CameraCaptureSession inputSession) {
      this.settings = template.toBuilder();
      this.cameraId = cameraId;
      this.inputSession = inputSession;
    }

    public void addTarget(Surface outputTarget) {
      targets.add(outputTarget);
    }

    public void removeTarget(Surface outputTarget) {
      targets.remove(outputTarget);
    }

    /** Any value is taken. The camera clamps or ignores it, and its result shows what it used. */
    public <T> void set(Key<T> key, @Nullable T value) {
      if (!key.later) {
        Marshaler.write(settings, key.tag(), value);
      }
      if (isKeptWhole(key)) {
        keptWhole.put(key, value);
      }
    }

    public <T> @Nullable T get(Key<T> key) {
      return build().get(key);
    }

    public <T> Builder setPhysicalCameraKey(Key<T> key, T value, String physicalCameraId) {
      if (cameraId.equals(physicalCameraId)) {
        set(key, value);
      } else {
        Metadata.Builder own = physical(physicalCameraId).toBuilder();
        if (!key.later) {
          Marshaler.write(own, key.tag(), value);
        }
        settings.setPhysical(physicalCameraId, own.build());
      }
      return this;
    }

    public <T> @Nullable T getPhysicalCameraKey(Key<T> key, String physicalCameraId) {
      return cameraId.equals(physicalCameraId)
          ? get(key)
          : Marshaler.read(physical(physicalCameraId), key);
    }

    public void setTag(@Nullable Object tag) {
      this.tag = tag;
    }

    public CaptureRequest build() {
      return new CaptureRequest(this, false);
    }

    private Metadata physical(@Nullable String id) {
      return Checks.given(
          id == null ? null : settings.build().physical().get(id),
          "Physical camera id: " + id + " is not valid!");
    }
  }

  private final Metadata settings;
  private final List<Surface> targets;
  private final @Nullable Object tag;
  private final Map<Key<?>, @Nullable Object> keptWhole;
  private final String cameraId;
  private final @Nullable CameraCaptureSession inputSession;
  private final boolean highSpeed;

  private CaptureRequest(Builder from, boolean highSpeed) {
    this.settings = from.settings.build();
    this.targets = from.targets.stream().toList();
    this.tag = from.tag;
    this.keptWhole = new HashMap<>(from.keptWhole);
    this.cameraId = from.cameraId;
    this.inputSession = from.inputSession;
    this.highSpeed = highSpeed;
  }

  @SuppressWarnings("unchecked") // The value was set through the same key.
  public <T> @Nullable T get(Key<T> key) {
    return isKeptWhole(key) ? (T) keptWhole.get(key) : Marshaler.read(settings, key);
  }

  /** Whether a key's value cannot be made again from what the camera is sent. */
  private static boolean isKeptWhole(Key<?> key) {
    return key.later || key.equals(JPEG_GPS_LOCATION);
  }

  @Override
  public List<Key<?>> getKeys() {
    return MetadataKey.declaredIn(CaptureRequest.class, key -> CompositeKeys.isIn(settings, key));
  }

  public @Nullable Object getTag() {
    return tag;
  }

  public boolean isReprocess() {
    return inputSession != null;
  }

  @Override
  public int describeContents() {
    return 0;
  }

  @Override
  @YieldsToSdkJar
  public void writeToParcel(Parcel out, int flags) {
    throw ParcelCreator.refusal(CaptureRequest.class);
  }

  Metadata settings() {
    return settings;
  }

  @Nullable CameraCaptureSession inputSession() {
    return inputSession;
  }

  List<Surface> targets() {
    return targets;
  }

  boolean isPartOfHighSpeedList() {
    return highSpeed;
  }

  /** A member of a high-speed list, with these settings and some of these targets. */
  CaptureRequest forHighSpeed(List<Surface> someTargets, int intent) {
    var copy = new Builder(settings, cameraId, null);
    copy.set(CONTROL_CAPTURE_INTENT, intent);
    copy.targets.addAll(someTargets);
    copy.tag = tag;
    return new CaptureRequest(copy, true);
  }

  /** As on a phone, no two builds are equal, whatever their settings. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
