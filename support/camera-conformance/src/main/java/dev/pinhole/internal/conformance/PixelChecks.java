package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;
import static android.hardware.camera2.CaptureRequest.*;

import android.graphics.Rect;
import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.params.RggbChannelVector;
import android.hardware.camera2.params.TonemapCurve;
import android.util.Range;
import android.util.Size;
import dev.pinhole.scene.Scene;
import dev.pinhole.testing.Picture;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Each control that should change the picture does, and in the right direction. */
final class PixelChecks {
  private final Subject camera;

  private PixelChecks(Subject camera) {
    this.camera = camera;
  }

  static void run(Subject camera) {
    var checks = new PixelChecks(camera);
    checks.zoom();
    checks.exposure();
    checks.colors();
    checks.detail();
    checks.patterns();
    checks.steadiness();
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR)) {
      checks.manualSensor();
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_POST_PROCESSING)) {
      checks.manualColors();
    }
  }

  private void zoom() {
    Range<Float> range = camera.get(CONTROL_ZOOM_RATIO_RANGE, new Range<>(1f, 1f));
    for (float ratio :
        new TreeSet<>(List.of(range.getLower(), range.clamp(2f), range.getUpper()))) {
      camera.watch(
          "zoom ratio " + ratio,
          shoot -> {
            camera.phone.show(Chart.smallerBy(ratio));
            camera.chart().expectIn(shoot.set(CONTROL_ZOOM_RATIO, ratio).look());
          });
    }
    float most = camera.get(SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, 1f);
    camera.watch(
        "the smallest crop region",
        shoot -> {
          camera.phone.show(Chart.smallerBy(most));
          Size array = camera.chart().sensor();
          var crop = new Rect(0, 0, array.getWidth(), array.getHeight());
          crop.inset(
              (int) (crop.width() * (1 - 1 / most) / 2),
              (int) (crop.height() * (1 - 1 / most) / 2));
          camera.chart().expectIn(shoot.set(SCALER_CROP_REGION, crop).look());
        });
  }

  private void exposure() {
    Range<Integer> range = camera.get(CONTROL_AE_COMPENSATION_RANGE, new Range<>(0, 0));
    rises(
        "brightness",
        Picture::brightness,
        CONTROL_AE_EXPOSURE_COMPENSATION,
        Stream.of(range.getLower(), range.clamp(0), range.getUpper()).distinct().toList(),
        shoot -> {});
    if (camera.is(FLASH_INFO_AVAILABLE)) {
      rises(
          "brightness",
          Picture::brightness,
          FLASH_MODE,
          List.of(FLASH_MODE_OFF, FLASH_MODE_TORCH),
          shoot -> camera.phone.show(Chart.DARK));
    }
    if (camera.is(CONTROL_AE_LOCK_AVAILABLE)) {
      camera.watch(
          "locked exposure stays as the light fails",
          shoot -> {
            shoot.settle();
            double before = shoot.set(CONTROL_AE_LOCK, true).look().brightness();
            camera.phone.show(Chart.SCENE.light(50));
            Expect.rising("brightness with the light", shoot.look().brightness() + 10, before);
          });
    }
  }

  private void colors() {
    rises(
        "warmth",
        Measures::warmth,
        CONTROL_AWB_MODE,
        listed(
            CONTROL_AWB_AVAILABLE_MODES,
            CONTROL_AWB_MODE_INCANDESCENT,
            CONTROL_AWB_MODE_FLUORESCENT,
            CONTROL_AWB_MODE_DAYLIGHT,
            CONTROL_AWB_MODE_CLOUDY_DAYLIGHT,
            CONTROL_AWB_MODE_SHADE),
        shoot -> {});
    for (int effect : camera.modes(CONTROL_AVAILABLE_EFFECTS)) {
      if (effect != CONTROL_EFFECT_MODE_OFF) {
        camera.watch(
            "effect " + effect,
            shoot ->
                Chart.expectChanged(shoot.look(), shoot.set(CONTROL_EFFECT_MODE, effect).look()));
      }
    }
  }

  private void detail() {
    rises(
        "sharpness",
        Measures::detail,
        EDGE_MODE,
        listed(EDGE_AVAILABLE_EDGE_MODES, EDGE_MODE_OFF, EDGE_MODE_FAST, EDGE_MODE_HIGH_QUALITY),
        shoot -> camera.phone.show(Scene.colorBars()));
    rises(
        "noise",
        Measures::detail,
        NOISE_REDUCTION_MODE,
        listed(
            NOISE_REDUCTION_AVAILABLE_NOISE_REDUCTION_MODES,
            NOISE_REDUCTION_MODE_HIGH_QUALITY,
            NOISE_REDUCTION_MODE_FAST,
            NOISE_REDUCTION_MODE_MINIMAL,
            NOISE_REDUCTION_MODE_OFF),
        shoot -> camera.phone.show(Scene.solid(Chart.WALL).noise(4)));
  }

  private void patterns() {
    for (int mode : camera.modes(SENSOR_AVAILABLE_TEST_PATTERN_MODES)) {
      if (mode != SENSOR_TEST_PATTERN_MODE_OFF) {
        camera.watch(
            "test pattern " + mode,
            shoot -> {
              Picture scene = shoot.look();
              // The samples are red, two greens and blue, each filling 32 bits.
              shoot
                  .set(SENSOR_TEST_PATTERN_MODE, mode)
                  .set(SENSOR_TEST_PATTERN_DATA, new int[] {-1, 0, 0, -1});
              Picture pattern = shoot.look();
              Chart.expectChanged(scene, pattern);
              if (mode == SENSOR_TEST_PATTERN_MODE_SOLID_COLOR) {
                pattern.assertColorAt(0.5, 0.5, 0xFF00FF);
              } else if (mode == SENSOR_TEST_PATTERN_MODE_COLOR_BARS) {
                pattern.assertColorAt(0.45, 0.5, 0x00FF00).assertColorAt(0.55, 0.5, 0xFF00FF);
              }
            });
      }
    }
  }

  private void steadiness() {
    steadies(CONTROL_VIDEO_STABILIZATION_MODE, CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES);
    steadies(LENS_OPTICAL_STABILIZATION_MODE, LENS_INFO_AVAILABLE_OPTICAL_STABILIZATION);
  }

  /** For both keys, mode 0 is OFF. A lens that is always steadied has nothing to compare with. */
  private void steadies(CaptureRequest.Key<Integer> key, CameraCharacteristics.Key<int[]> list) {
    for (int mode : camera.modes(list)) {
      if (mode != 0 && camera.modes(list).contains(0)) {
        camera.watch(
            key.getName() + " " + mode + " steadies the picture",
            shoot ->
                Expect.rising(
                    "the shake with it and without",
                    shake(shoot.set(key, mode)),
                    shake(shoot.set(key, 0))));
      }
    }
  }

  /** How much of the picture changes from look to look, in an unsteady hand. */
  private double shake(Shoot shoot) throws CameraAccessException {
    camera.phone.show(Chart.SCENE.handShake(0.03));
    Picture first = shoot.look();
    return Measures.difference(first, shoot.look()) + Measures.difference(first, shoot.look());
  }

  private void manualSensor() {
    Consumer<Shoot> manual =
        shoot ->
            shoot
                .set(CONTROL_AE_MODE, CONTROL_AE_MODE_OFF)
                .set(SENSOR_EXPOSURE_TIME, 5_000_000L)
                .set(SENSOR_SENSITIVITY, 100);
    rises(
        "brightness",
        Picture::brightness,
        SENSOR_EXPOSURE_TIME,
        List.of(2_000_000L, 8_000_000L),
        manual);
    rises("brightness", Picture::brightness, SENSOR_SENSITIVITY, List.of(200, 400), manual);
    Range<Integer> boost =
        camera.get(CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE, new Range<>(100, 100));
    rises(
        "brightness",
        Picture::brightness,
        CONTROL_POST_RAW_SENSITIVITY_BOOST,
        Stream.of(100, 200).map(boost::clamp).distinct().toList(),
        manual);
    camera.watch(
        "a manual frame duration",
        shoot -> {
          manual.accept(shoot);
          long nanos = Math.min(80_000_000, camera.need(SENSOR_INFO_MAX_FRAME_DURATION));
          Expect.near(
              "the period",
              nanos / 1e9,
              Shoot.period(shoot.set(SENSOR_FRAME_DURATION, nanos).run(4)),
              0.001);
        });
    rises(
        "brightness",
        Picture::brightness,
        LENS_APERTURE,
        darkestFirst(LENS_INFO_AVAILABLE_APERTURES),
        manual);
    rises(
        "brightness",
        Picture::brightness,
        LENS_FILTER_DENSITY,
        darkestFirst(LENS_INFO_AVAILABLE_FILTER_DENSITIES),
        manual);
    float nearest = camera.get(LENS_INFO_MINIMUM_FOCUS_DISTANCE, 0f);
    if (nearest > 0) {
      rises(
          "sharpness",
          Measures::detail,
          LENS_FOCUS_DISTANCE,
          List.of(nearest, 0f),
          shoot -> {
            camera.phone.show(Scene.colorBars().distance(100));
            shoot.set(CONTROL_AF_MODE, CONTROL_AF_MODE_OFF);
          });
    }
  }

  private void manualColors() {
    rises(
        "warmth",
        Measures::warmth,
        COLOR_CORRECTION_GAINS,
        List.of(new RggbChannelVector(1, 1, 1, 2), new RggbChannelVector(2, 1, 1, 1)),
        shoot ->
            shoot
                .set(CONTROL_AWB_MODE, CONTROL_AWB_MODE_OFF)
                .set(COLOR_CORRECTION_MODE, COLOR_CORRECTION_MODE_TRANSFORM_MATRIX));
    List<Integer> modes = camera.modes(TONEMAP_AVAILABLE_TONE_MAP_MODES);
    if (modes.contains(TONEMAP_MODE_CONTRAST_CURVE)) {
      rises(
          "brightness",
          Picture::brightness,
          TONEMAP_CURVE,
          List.of(line(0.5f), line(1)),
          shoot -> shoot.set(TONEMAP_MODE, TONEMAP_MODE_CONTRAST_CURVE));
    }
    if (modes.contains(TONEMAP_MODE_GAMMA_VALUE)) {
      rises(
          "brightness",
          Picture::brightness,
          TONEMAP_GAMMA,
          List.of(1f, 3f),
          shoot -> shoot.set(TONEMAP_MODE, TONEMAP_MODE_GAMMA_VALUE));
    }
    if (modes.contains(TONEMAP_MODE_PRESET_CURVE)) {
      rises(
          "brightness",
          Picture::brightness,
          TONEMAP_PRESET_CURVE,
          List.of(TONEMAP_PRESET_CURVE_REC709, TONEMAP_PRESET_CURVE_SRGB),
          shoot -> shoot.set(TONEMAP_MODE, TONEMAP_MODE_PRESET_CURVE));
    }
  }

  private List<Float> darkestFirst(CameraCharacteristics.Key<float[]> list) {
    return camera.numbers(list).stream().distinct().sorted(Comparator.reverseOrder()).toList();
  }

  private static TonemapCurve line(float top) {
    float[] points = {0, 0, 1, top};
    return new TonemapCurve(points, points, points);
  }

  private List<Integer> listed(CameraCharacteristics.Key<int[]> list, Integer... modes) {
    return Stream.of(modes).filter(camera.modes(list)::contains).toList();
  }

  /** Checks that a measure of the picture rises as a key goes through its values. */
  private <T> void rises(
      String what,
      ToDoubleFunction<Picture> measure,
      CaptureRequest.Key<T> key,
      List<T> values,
      Consumer<Shoot> first) {
    if (values.size() > 1) {
      camera.watch(
          key.getName() + " shows",
          shoot -> {
            first.accept(shoot);
            double[] measures = new double[values.size()];
            for (int i = 0; i < measures.length; i++) {
              measures[i] = measure.applyAsDouble(shoot.set(key, values.get(i)).look());
            }
            Expect.rising(what + " over " + values, measures);
          });
    }
  }
}
