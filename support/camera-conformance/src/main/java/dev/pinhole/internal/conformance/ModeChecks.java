package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;
import static android.hardware.camera2.CaptureRequest.*;

import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.MeteringRectangle;
import android.util.Range;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each listed value of each control is taken, and comes back in the result. */
final class ModeChecks {
  /**
   * A request key, the values that a camera offers for it, and what must be set for it to count.
   */
  private record Control<T>(
      CaptureRequest.Key<T> key, Function<Subject, List<T>> offered, Consumer<Shoot> first) {
    Control(CaptureRequest.Key<T> key, Function<Subject, List<T>> offered) {
      this(key, offered, shoot -> {});
    }

    Control<T> after(CaptureRequest.Key<Integer> other, int mode) {
      return new Control<>(key, offered, shoot -> shoot.set(other, mode));
    }
  }

  private static final List<Control<?>> LISTS =
      List.of(
          modes(COLOR_CORRECTION_ABERRATION_MODE, COLOR_CORRECTION_AVAILABLE_ABERRATION_MODES),
          modes(CONTROL_AE_ANTIBANDING_MODE, CONTROL_AE_AVAILABLE_ANTIBANDING_MODES),
          modes(CONTROL_AE_MODE, CONTROL_AE_AVAILABLE_MODES),
          modes(CONTROL_AF_MODE, CONTROL_AF_AVAILABLE_MODES),
          modes(CONTROL_AWB_MODE, CONTROL_AWB_AVAILABLE_MODES),
          modes(CONTROL_EFFECT_MODE, CONTROL_AVAILABLE_EFFECTS),
          modes(CONTROL_MODE, CONTROL_AVAILABLE_MODES),
          modes(CONTROL_SETTINGS_OVERRIDE, CONTROL_AVAILABLE_SETTINGS_OVERRIDES),
          modes(CONTROL_VIDEO_STABILIZATION_MODE, CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES),
          modes(DISTORTION_CORRECTION_MODE, DISTORTION_CORRECTION_AVAILABLE_MODES),
          modes(EDGE_MODE, EDGE_AVAILABLE_EDGE_MODES),
          modes(HOT_PIXEL_MODE, HOT_PIXEL_AVAILABLE_HOT_PIXEL_MODES),
          modes(LENS_OPTICAL_STABILIZATION_MODE, LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION),
          modes(NOISE_REDUCTION_MODE, NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES),
          modes(SCALER_ROTATE_AND_CROP, SCALER_AVAILABLE_ROTATE_AND_CROP_MODES),
          modes(SENSOR_TEST_PATTERN_MODE, SENSOR_AVAILABLE_TEST_PATTERN_MODES),
          modes(SHADING_MODE, SHADING_AVAILABLE_MODES),
          modes(STATISTICS_FACE_DETECT_MODE, STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES),
          modes(STATISTICS_LENS_SHADING_MAP_MODE, STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES),
          modes(STATISTICS_OIS_DATA_MODE, STATISTICS_INFO_AVAILABLE_OIS_DATA_MODES),
          modes(TONEMAP_MODE, TONEMAP_AVAILABLE_TONE_MAP_MODES),
          numbers(LENS_APERTURE, LENS_INFO_AVAILABLE_APERTURES)
              .after(CONTROL_AE_MODE, CONTROL_AE_MODE_OFF),
          numbers(LENS_FILTER_DENSITY, LENS_INFO_AVAILABLE_FILTER_DENSITIES),
          numbers(LENS_FOCAL_LENGTH, LENS_INFO_AVAILABLE_FOCAL_LENGTHS),
          new Control<>(CONTROL_AE_TARGET_FPS_RANGE, ModeChecks::fpsRanges));

  /** For these, a template's own value need not be among those that are tried. */
  private static final List<Control<?>> OTHERS =
      List.of(
          modes(CONTROL_SCENE_MODE, CONTROL_AVAILABLE_SCENE_MODES)
              .after(CONTROL_MODE, CONTROL_MODE_USE_SCENE_MODE),
          ends(CONTROL_AE_EXPOSURE_COMPENSATION, CONTROL_AE_COMPENSATION_RANGE),
          ends(CONTROL_ZOOM_RATIO, CONTROL_ZOOM_RATIO_RANGE),
          manual(CONTROL_POST_RAW_SENSITIVITY_BOOST, CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE),
          manual(SENSOR_SENSITIVITY, SENSOR_INFO_SENSITIVITY_RANGE),
          manual(SENSOR_EXPOSURE_TIME, SENSOR_INFO_EXPOSURE_TIME_RANGE),
          new Control<>(CONTROL_AE_LOCK, camera -> List.of(camera.is(CONTROL_AE_LOCK_AVAILABLE))),
          new Control<>(CONTROL_AWB_LOCK, camera -> List.of(camera.is(CONTROL_AWB_LOCK_AVAILABLE))),
          new Control<>(
              CONTROL_AUTOFRAMING,
              camera ->
                  camera.is(CONTROL_AUTOFRAMING_AVAILABLE)
                      ? List.of(CONTROL_AUTOFRAMING_OFF, CONTROL_AUTOFRAMING_ON)
                      : List.of()),
          new Control<>(
              FLASH_MODE,
              camera ->
                  camera.is(FLASH_INFO_AVAILABLE)
                      ? List.of(FLASH_MODE_SINGLE, FLASH_MODE_TORCH)
                      : List.of()),
          regions(CONTROL_AE_REGIONS, CONTROL_MAX_REGIONS_AE),
          regions(CONTROL_AF_REGIONS, CONTROL_MAX_REGIONS_AF),
          regions(CONTROL_AWB_REGIONS, CONTROL_MAX_REGIONS_AWB));

  private ModeChecks() {}

  static void run(Subject camera) {
    LISTS.forEach(control -> tryEach(camera, control));
    OTHERS.forEach(control -> tryEach(camera, control));
    for (Range<Integer> range : fpsRanges(camera)) {
      camera.watch(
          "the pace at " + range,
          shoot -> {
            double rate = 1 / Shoot.period(shoot.set(CONTROL_AE_TARGET_FPS_RANGE, range).run(4));
            Expect.listing(range.getUpper() < 1000, "it is not in frames a second");
            Expect.that(
                range.contains((int) Math.round(rate)), "it is " + rate + " frames a second");
          });
    }
    if (camera
        .modes(STATISTICS_INFO_AVAILABLE_LENS_SHADING_MAP_MODES)
        .contains(STATISTICS_LENS_SHADING_MAP_MODE_ON)) {
      camera.watch(
          "the shading map",
          shoot ->
              shoot.read(
                  shoot
                      .set(STATISTICS_LENS_SHADING_MAP_MODE, STATISTICS_LENS_SHADING_MAP_MODE_ON)
                      .capture(),
                  CaptureResult.STATISTICS_LENS_SHADING_CORRECTION_MAP));
    }
    boolean[] maps = camera.get(STATISTICS_INFO_AVAILABLE_HOT_PIXEL_MAP_MODES, new boolean[0]);
    if (IntStream.range(0, maps.length).anyMatch(i -> maps[i])) {
      camera.watch(
          "the hot pixel map",
          shoot ->
              shoot.read(
                  shoot.set(STATISTICS_HOT_PIXEL_MAP_MODE, true).capture(),
                  CaptureResult.STATISTICS_HOT_PIXEL_MAP));
    }
  }

  /** Fails if a request has a value that the camera does not list. */
  static void expectListedValues(Subject camera, CaptureRequest request) {
    for (Control<?> control : LISTS) {
      List<?> offered = control.offered().apply(camera);
      Object value = request.get(control.key());
      Expect.that(
          value == null || offered.isEmpty() || offered.contains(value),
          control.key().getName() + " is " + value + ", which is not in " + offered);
    }
  }

  private static <T> void tryEach(Subject camera, Control<T> control) {
    CaptureRequest.Key<T> key = control.key();
    List<T> offered = control.offered().apply(camera);
    if (offered.size() < 2 && !camera.takes(key)) {
      return; // There is no choice, so there need be no key to make it with.
    }
    for (T value : offered) {
      camera.watch(
          key.getName() + " = " + Expect.text(value),
          shoot -> {
            control.first().accept(shoot);
            shoot.expectEcho(shoot.set(key, value).capture(), key, value);
          });
    }
  }

  private static List<Range<Integer>> fpsRanges(Subject camera) {
    Range<Integer>[] ranges = camera.find(CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES);
    return ranges == null ? List.of() : List.of(ranges);
  }

  private static Control<Integer> modes(
      CaptureRequest.Key<Integer> key, CameraCharacteristics.Key<int[]> list) {
    return new Control<>(key, camera -> camera.modes(list));
  }

  private static Control<Float> numbers(
      CaptureRequest.Key<Float> key, CameraCharacteristics.Key<float[]> list) {
    return new Control<>(key, camera -> camera.numbers(list));
  }

  private static <T extends Comparable<? super T>> Control<T> ends(
      CaptureRequest.Key<T> key, CameraCharacteristics.Key<Range<T>> limits) {
    return new Control<>(
        key,
        camera -> {
          Range<T> range = camera.find(limits);
          return range == null
              ? List.of()
              : Stream.of(range.getLower(), range.getUpper()).distinct().toList();
        });
  }

  /** Other cameras may list these ranges too, but only to say what their results can hold. */
  private static <T extends Comparable<? super T>> Control<T> manual(
      CaptureRequest.Key<T> key, CameraCharacteristics.Key<Range<T>> limits) {
    return new Control<T>(
            key,
            camera ->
                camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR)
                    ? ends(key, limits).offered().apply(camera)
                    : List.of())
        .after(CONTROL_AE_MODE, CONTROL_AE_MODE_OFF);
  }

  private static Control<MeteringRectangle[]> regions(
      CaptureRequest.Key<MeteringRectangle[]> key, CameraCharacteristics.Key<Integer> most) {
    return new Control<>(
        key,
        camera ->
            IntStream.of(1, camera.get(most, 0))
                .filter(count -> count > 0 && count <= camera.get(most, 0))
                .mapToObj(
                    count ->
                        IntStream.range(0, count)
                            .mapToObj(i -> new MeteringRectangle(i, i, 64, 64, 500))
                            .toArray(MeteringRectangle[]::new))
                .toList());
  }
}
