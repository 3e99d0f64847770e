package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.metadata.FocusState;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.sensor.Convergence;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.FaceIds;
import dev.pinhole.internal.sensor.FocusMode;
import dev.pinhole.internal.sensor.Lamp;
import dev.pinhole.internal.sensor.Lens;
import dev.pinhole.internal.sensor.SeenFace;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes each frame's metadata: its request as it was used, and what the sensor did with it. */
final class ResultBuilder {
  /** The whole frame is exposed at one instant. */
  private static final int ROLLING_SHUTTER_SKEW = 0;

  private static final int FLASH_READY = 2;
  private static final int FLASH_FIRED = 3;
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

  /** The keys that a result has and a request has not. */
  static List<Tag> ownTags(int level) {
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
      tags.addAll(
          List.of(
              Tag.CONTROL_AE_STATE,
              Tag.CONTROL_AWB_STATE,
              Tag.FLASH_STATE,
              Tag.LENS_STATE,
              Tag.LENS_FOCUS_RANGE,
              Tag.SENSOR_ROLLING_SHUTTER_SKEW));
    }
    if (Values.isFull(level)) {
      tags.addAll(
          List.of(
              Tag.STATISTICS_SCENE_FLICKER,
              Tag.STATISTICS_LENS_SHADING_MAP,
              Tag.LENS_INFO_SHADING_MAP_SIZE,
              Tag.SENSOR_NEUTRAL_COLOR_POINT));
    }
    return tags;
  }

  /** The pieces in order. Every key is in exactly one. */
  List<Metadata> build(
      FrameSettings settings, Exposure frame, Convergence progress, FocusState focus) {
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
    Metadata all = out.build();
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
    Metadata.Builder values =
        settings.used.toBuilder()
            .retain(offered::contains)
            .set(Tag.REQUEST_PIPELINE_DEPTH, StaticMetadata.PIPELINE_DEPTH)
            .set(Tag.SENSOR_ROLLING_SHUTTER_SKEW, ROLLING_SHUTTER_SKEW)
            .set(Tag.SENSOR_NEUTRAL_COLOR_POINT, 1, 1, 1, 1, 1, 1)
            .set(Tag.STATISTICS_SCENE_FLICKER, 0);
    if (!settings.hasManualColors()) {
      values.addAll(Templates.IDENTITY_TRANSFORM);
    }
    if (!settings.hasManualCurve() && settings.used.has(Tag.TONEMAP_MODE)) {
      values.addAll(Templates.GAMMA_CURVES);
    }
    if (settings.used.is(Tag.STATISTICS_LENS_SHADING_MAP_MODE, 1) && hasShadingMap()) {
      // This lens has no shading, so every factor is 1.
      int[] size = camera.ints(Tag.LENS_INFO_SHADING_MAP_SIZE);
      values
          .set(Tag.LENS_INFO_SHADING_MAP_SIZE, size[0], size[1])
          .setInts(
              Tag.STATISTICS_LENS_SHADING_MAP,
              IntStream.generate(() -> 1).limit(4L * size[0] * size[1]));
    }
    return values.remove(List.copyOf(withheld));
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
  private boolean hasShadingMap() {
    int[] size = camera.ints(Tag.LENS_INFO_SHADING_MAP_SIZE);
    return size.length == 2
        && IntStream.of(size).allMatch(side -> side > 0 && side <= LARGEST_SHADING_MAP);
  }
}
