package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.imaging.Bayer;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.sensor.Convergence;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.FaceIds;
import dev.pinhole.internal.sensor.FocusMode;
import dev.pinhole.internal.sensor.Grade;
import dev.pinhole.internal.sensor.Lamp;
import dev.pinhole.internal.sensor.Lens;
import dev.pinhole.internal.sensor.SeenFace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes each frame's metadata: its request as it was used, and what the sensor did with it. */
final class ResultBuilder {
  /** The whole frame is exposed at one instant. */
  private static final int ROLLING_SHUTTER_SKEW = 0;

  private static final int FLASH_READY = 2;
  static final int FLASH_FIRED = 3;
  private static final int LARGEST_SHADING_MAP = 64;

  /** The keys that go ahead, in the first partial result. */
  private static final List<Tag> EARLY =
      List.of(
          Tag.CONTROL_AF_MODE,
          Tag.CONTROL_AF_STATE,
          Tag.CONTROL_AE_STATE,
          Tag.CONTROL_AWB_MODE,
          Tag.CONTROL_AWB_STATE,
          Tag.CONTROL_AF_TRIGGER_ID,
          Tag.CONTROL_AE_PRECAPTURE_ID);

  /** Characteristics that each result repeats, since on a phone they may move with the lens. */
  private static final List<Tag> CALIBRATION =
      List.of(
          Tag.LENS_POSE_ROTATION,
          Tag.LENS_POSE_TRANSLATION,
          Tag.LENS_INTRINSIC_CALIBRATION,
          Tag.LENS_DISTORTION,
          Tag.LENS_RADIAL_DISTORTION);

  private final Metadata camera;
  private final Set<String> offered;
  private final AeStateMachine exposureState = new AeStateMachine();
  private final FaceIds faceIds = new FaceIds();
  private final Set<Tag> withheld = EnumSet.allOf(Tag.class);
  private @Nullable FrameSettings lastSettings;

  /** Kept from frame to frame of one request, since most values stay as they are. */
  private Metadata.Builder out = Metadata.builder();

  ResultBuilder(Metadata camera) {
    this.camera = camera;
    this.offered = camera.keyNames(Tag.REQUEST_AVAILABLE_RESULT_KEYS);
    withheld.removeIf(tag -> offered.contains(tag.keyName()));
  }

  /** The keys that a camera's results have beside those of its requests. */
  static List<Tag> ownTags(Metadata camera) {
    int level = camera.getInt(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, Values.LEVEL_LEGACY);
    List<Tag> tags =
        new ArrayList<>(
            List.of(
                Tag.SENSOR_TIMESTAMP,
                Tag.REQUEST_PIPELINE_DEPTH,
                Tag.CONTROL_AF_STATE,
                Tag.CONTROL_AF_TRIGGER_ID,
                Tag.CONTROL_AE_PRECAPTURE_ID,
                Tag.STATISTICS_FACE_RECTANGLES,
                Tag.STATISTICS_FACE_SCORES,
                Tag.STATISTICS_FACE_IDS,
                Tag.STATISTICS_FACE_LANDMARKS));
    if (level != Values.LEVEL_LEGACY) {
      Collections.addAll(
          tags,
          Tag.CONTROL_AE_STATE,
          Tag.CONTROL_AWB_STATE,
          Tag.FLASH_STATE,
          Tag.LENS_STATE,
          Tag.LENS_FOCUS_RANGE,
          Tag.SENSOR_ROLLING_SHUTTER_SKEW,
          Tag.STATISTICS_SCENE_FLICKER,
          Tag.STATISTICS_LENS_SHADING_MAP_MODE,
          Tag.STATISTICS_HOT_PIXEL_MAP_MODE);
    } else if (!camera.is(Tag.FLASH_INFO_AVAILABLE, 1)) {
      tags.add(Tag.FLASH_STATE);
    }
    if (camera.hasCapability(Values.CAPABILITY_READ_SENSOR_SETTINGS)) {
      Collections.addAll(
          tags, Tag.SENSOR_EXPOSURE_TIME, Tag.SENSOR_SENSITIVITY, Tag.SENSOR_FRAME_DURATION);
    }
    if (camera.hasCapability(Values.CAPABILITY_RAW)) {
      Collections.addAll(
          tags,
          Tag.SENSOR_NOISE_PROFILE,
          Tag.SENSOR_GREEN_SPLIT,
          Tag.SENSOR_DYNAMIC_BLACK_LEVEL,
          Tag.SENSOR_DYNAMIC_WHITE_LEVEL);
    }
    if (camera.hasCapability(Values.CAPABILITY_RAW) || Values.isFull(level)) {
      tags.add(Tag.SENSOR_NEUTRAL_COLOR_POINT);
    }
    if (camera.lists(Tag.STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES, 1)) {
      Collections.addAll(tags, Tag.STATISTICS_LENS_SHADING_MAP, Tag.LENS_INFO_SHADING_MAP_SIZE);
    }
    if (camera.lists(Tag.STATISTICS_INFO_AVAILABLE_HOT_PIXEL_MAP_MODES, 1)) {
      tags.add(Tag.STATISTICS_HOT_PIXEL_MAP);
    }
    if (camera.has(Tag.TONEMAP_AVAILABLE_TONE_MAP_MODES)) {
      tags.addAll(Tag.CURVES);
    }
    if (!camera.physicalIds().isEmpty()) {
      tags.add(Tag.LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID);
    }
    CALIBRATION.stream().filter(camera::has).forEach(tags::add);
    return tags;
  }

  /** The result of reprocessing: that of the input, under the settings as they were used. */
  Metadata ofReprocessing(Metadata request, FrameSettings settings) {
    Metadata jpegAndDetail =
        settings.used.toBuilder()
            .retain(name -> name.matches("android\\.(jpeg|edge|noiseReduction|reprocess)\\..*"))
            .build();
    return request.toBuilder().addAll(jpegAndDetail).retain(offered::contains).build();
  }

  Metadata build(FrameSettings settings, Exposure frame, Convergence progress, FocusState focus) {
    boolean hasFlash = camera.is(Tag.FLASH_INFO_AVAILABLE, 1);
    boolean cancelled = settings.used.is(Tag.CONTROL_AF_TRIGGER, Values.TRIGGER_CANCEL);
    Lens lens = frame.lens();
    if (settings != lastSettings) {
      lastSettings = settings;
      out = constantPart(settings);
    }
    set(Tag.SENSOR_TIMESTAMP, (double) frame.timestamp());
    set(Tag.CONTROL_AF_STATE, (cancelled ? FocusState.INACTIVE : focus).number());
    set(Tag.CONTROL_AE_STATE, exposureState.onFrame(settings, progress, hasFlash));
    set(Tag.CONTROL_AWB_STATE, whiteBalanceState(settings, progress));
    set(Tag.FLASH_STATE, !hasFlash ? 0 : frame.lamp() == Lamp.OFF ? FLASH_READY : FLASH_FIRED);
    set(Tag.LENS_STATE, focus.isScanning() ? 1 : 0);
    set(
        Tag.LENS_FOCUS_DISTANCE,
        settings.controls.focusMode() == FocusMode.FIXED ? 0 : lens.dioptres());
    set(
        Tag.LENS_FOCUS_RANGE,
        lens.dioptres() + lens.depthOfField(),
        Math.max(0, lens.dioptres() - lens.depthOfField()));
    set(Tag.SENSOR_EXPOSURE_TIME, Math.rint(frame.shutter().seconds() * 1e9));
    set(Tag.SENSOR_SENSITIVITY, Math.rint(frame.shutter().iso()));
    set(Tag.SENSOR_FRAME_DURATION, (double) frame.shutter().frameNanos());
    if (!settings.hasManualColors()) {
      // What 3A chose, so that an app can carry it over into manual control.
      set(Tag.COLOR_CORRECTION_GAINS, progress.warmthGain(), 1, 1, 1 / progress.warmthGain());
    }
    addFaces(settings, frame);
    addNoiseProfile(frame);
    return out.build();
  }

  /**
   * Noise is even in levels, and so in linear light its variance grows about as the signal does.
   * Rounding adds a twelfth of a level squared.
   */
  private void addNoiseProfile(Exposure frame) {
    double slope =
        Grade.GAMMA * Grade.GAMMA * (frame.noise() * frame.noise() + 1 / 12.0) / (255 * 255);
    set(Tag.SENSOR_NOISE_PROFILE, slope, 0, slope, 0, slope, 0, slope, 0);
  }

  /** A result's pieces, in order. Every key is in exactly one. */
  List<Metadata> split(Metadata all) {
    if (camera.getInt(Tag.REQUEST_PARTIAL_RESULT_COUNT, 1) == 1) {
      return List.of(all);
    }
    Metadata.Builder late = all.toBuilder();
    return List.of(late.take(EARLY), late.build());
  }

  private void set(Tag tag, double... numbers) {
    if (!withheld.contains(tag)) {
      out.set(tag, numbers);
    }
  }

  private static int whiteBalanceState(FrameSettings settings, Convergence progress) {
    if (settings.mode(Tag.CONTROL_AWB_MODE) != Values.AWB_MODE_AUTO) {
      return Values.STATE_INACTIVE;
    }
    return settings.controls.whiteBalanceLocked()
        ? Values.STATE_LOCKED
        : progress.whiteBalanceSettled() ? Values.STATE_CONVERGED : Values.STATE_SEARCHING;
  }

  /** What is the same in every frame of a request. */
  private Metadata.Builder constantPart(FrameSettings settings) {
    Bayer bayer = Bayer.of(camera);
    Metadata.Builder values =
        Metadata.builder()
            .set(Tag.STATISTICS_LENS_SHADING_MAP_MODE, Values.OFF)
            .set(Tag.STATISTICS_HOT_PIXEL_MAP_MODE, Values.OFF)
            .addAll(settings.used)
            .addAll(camera.toBuilder().take(CALIBRATION))
            .addAll(Objects.requireNonNullElse(settings.curves, ToneCurves.USUAL))
            .set(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST, settings.boost())
            .set(Tag.REQUEST_PIPELINE_DEPTH, StaticMetadata.PIPELINE_DEPTH)
            .set(Tag.SENSOR_ROLLING_SHUTTER_SKEW, ROLLING_SHUTTER_SKEW)
            .set(Tag.SENSOR_NEUTRAL_COLOR_POINT, 1, 1, 1, 1, 1, 1)
            .set(Tag.SENSOR_GREEN_SPLIT, 1)
            .setInts(
                Tag.SENSOR_DYNAMIC_BLACK_LEVEL,
                bayer.blackLevels().stream().mapToInt(Integer::intValue))
            .set(Tag.SENSOR_DYNAMIC_WHITE_LEVEL, bayer.whiteLevel())
            .set(Tag.STATISTICS_SCENE_FLICKER, 0);
    if (!settings.hasManualColors()) {
      values.addAll(Templates.IDENTITY_TRANSFORM);
    }
    if (settings.used.is(Tag.STATISTICS_HOT_PIXEL_MAP_MODE, 1)) {
      // This sensor has no hot pixels.
      values.set(Tag.STATISTICS_HOT_PIXEL_MAP);
    }
    if (settings.used.is(Tag.STATISTICS_LENS_SHADING_MAP_MODE, 1)) {
      // This lens has no shading, so every factor is 1.
      int[] size = shadingMapSize();
      values
          .set(Tag.LENS_INFO_SHADING_MAP_SIZE, size[0], size[1])
          .setInts(
              Tag.STATISTICS_LENS_SHADING_MAP,
              IntStream.generate(() -> 1).limit(4L * size[0] * size[1]));
    }
    return values.retain(offered::contains);
  }

  private void addFaces(FrameSettings settings, Exposure frame) {
    int mode = settings.used.getInt(Tag.STATISTICS_FACE_DETECT_MODE, Values.OFF);
    List<FaceIds.Known> faces =
        faceIds.identify(mode == Values.OFF ? List.of() : frame.faces(settings.view));
    if (mode == Values.OFF) {
      return;
    }
    int count =
        Math.max(0, Math.min(faces.size(), camera.getInt(Tag.STATISTICS_INFO_MAX_FACE_COUNT, 0)));
    double[] scores = new double[count];
    double[] ids = new double[count];
    double[] rectangles = new double[4 * count];
    double[] landmarks = new double[6 * count];
    int[] crop = settings.crop;
    for (int i = 0; i < count; i++) {
      SeenFace face = faces.get(i).face();
      Box box = face.box();
      scores[i] = face.score();
      ids[i] = faces.get(i).id();
      putPoint(rectangles, 4 * i, box.left(), box.top(), crop);
      putPoint(rectangles, 4 * i + 2, box.right(), box.bottom(), crop);
      int at = 6 * i;
      for (Box mark : List.of(face.leftEye(), face.rightEye(), face.mouth())) {
        putPoint(landmarks, at, mark.left(), mark.top(), crop);
        at += 2;
      }
    }
    set(Tag.STATISTICS_FACE_SCORES, scores);
    set(Tag.STATISTICS_FACE_RECTANGLES, rectangles);
    if (mode == Values.FACE_DETECT_MODE_FULL) {
      set(Tag.STATISTICS_FACE_IDS, ids);
      set(Tag.STATISTICS_FACE_LANDMARKS, landmarks);
    }
  }

  /** Moves a point of the crop to the nearest pixel of the sensor inside the crop. */
  private static void putPoint(double[] row, int at, double x, double y, int[] crop) {
    row[at] = (double) crop[0] + Math.max(0, Math.min(crop[2] - 1, Math.round(x)));
    row[at + 1] = (double) crop[1] + Math.max(0, Math.min(crop[3] - 1, Math.round(y)));
  }

  /** A dump may give no size for the map, or one that is absurd. */
  private int[] shadingMapSize() {
    int[] size = camera.ints(Tag.LENS_INFO_SHADING_MAP_SIZE);
    return size.length == 2
            && IntStream.of(size).allMatch(side -> side > 0 && side <= LARGEST_SHADING_MAP)
        ? size
        : new int[] {2, 2};
  }
}
