package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;
import static android.hardware.camera2.CaptureRequest.*;

import android.hardware.camera2.CameraAccessException;
import android.hardware.camera2.CameraDevice;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.TotalCaptureResult;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The templates, and the keys of requests and results. */
final class KeyChecks {
  /** A class of cameras, the keys that they take and report, and those that they only report. */
  private record Keys(
      String who,
      Predicate<Subject> applies,
      List<CaptureRequest.Key<?>> controls,
      List<CaptureResult.Key<?>> reports) {}

  private static final List<Keys> KEYS =
      List.of(
          new Keys(
              "BACKWARD_COMPATIBLE",
              camera -> camera.has(REQUEST_AVAILABLE_CAPABILITIES_BACKWARD_COMPATIBLE),
              List.of(
                  COLOR_CORRECTION_ABERRATION_MODE,
                  CONTROL_AE_ANTIBANDING_MODE,
                  CONTROL_AE_EXPOSURE_COMPENSATION,
                  CONTROL_AE_LOCK,
                  CONTROL_AE_MODE,
                  CONTROL_AE_TARGET_FPS_RANGE,
                  CONTROL_AF_MODE,
                  CONTROL_AF_TRIGGER,
                  CONTROL_AWB_LOCK,
                  CONTROL_AWB_MODE,
                  CONTROL_CAPTURE_INTENT,
                  CONTROL_EFFECT_MODE,
                  CONTROL_MODE,
                  CONTROL_SCENE_MODE,
                  CONTROL_VIDEO_STABILIZATION_MODE,
                  FLASH_MODE,
                  JPEG_GPS_LOCATION,
                  JPEG_ORIENTATION,
                  JPEG_QUALITY,
                  JPEG_THUMBNAIL_QUALITY,
                  JPEG_THUMBNAIL_SIZE,
                  LENS_FOCAL_LENGTH,
                  SCALER_CROP_REGION,
                  SENSOR_TEST_PATTERN_MODE,
                  STATISTICS_FACE_DETECT_MODE),
              List.of(
                  CaptureResult.CONTROL_AF_STATE,
                  CaptureResult.REQUEST_PIPELINE_DEPTH,
                  CaptureResult.SENSOR_TIMESTAMP)),
          new Keys(
              "LIMITED",
              Subject::isLimited,
              List.of(CONTROL_AE_PRECAPTURE_TRIGGER, LENS_OPTICAL_STABILIZATION_MODE),
              List.of(
                  CaptureResult.CONTROL_AE_STATE,
                  CaptureResult.CONTROL_AWB_STATE,
                  CaptureResult.FLASH_STATE,
                  CaptureResult.LENS_STATE,
                  CaptureResult.SENSOR_ROLLING_SHUTTER_SKEW,
                  CaptureResult.STATISTICS_HOT_PIXEL_MAP_MODE,
                  CaptureResult.STATISTICS_LENS_SHADING_MAP_MODE,
                  CaptureResult.STATISTICS_SCENE_FLICKER)),
          new Keys(
              "FULL",
              Subject::isFull,
              List.of(
                  EDGE_MODE,
                  LENS_APERTURE,
                  LENS_FILTER_DENSITY,
                  LENS_FOCUS_DISTANCE,
                  NOISE_REDUCTION_MODE),
              List.of(CaptureResult.LENS_FOCUS_RANGE)),
          new Keys(
              "READ_SENSOR_SETTINGS",
              camera -> camera.has(REQUEST_AVAILABLE_CAPABILITIES_READ_SENSOR_SETTINGS),
              List.of(),
              List.of(CaptureResult.SENSOR_EXPOSURE_TIME, CaptureResult.SENSOR_SENSITIVITY)),
          new Keys(
              "MANUAL_SENSOR",
              camera -> camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR),
              List.of(
                  BLACK_LEVEL_LOCK,
                  SENSOR_EXPOSURE_TIME,
                  SENSOR_FRAME_DURATION,
                  SENSOR_SENSITIVITY),
              List.of()),
          new Keys(
              "MANUAL_POST_PROCESSING",
              camera -> camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_POST_PROCESSING),
              List.of(
                  COLOR_CORRECTION_GAINS,
                  COLOR_CORRECTION_MODE,
                  COLOR_CORRECTION_TRANSFORM,
                  SHADING_MODE,
                  TONEMAP_CURVE,
                  TONEMAP_MODE),
              List.of()),
          new Keys(
              "RAW",
              camera -> camera.has(REQUEST_AVAILABLE_CAPABILITIES_RAW),
              List.of(
                  CONTROL_POST_RAW_SENSITIVITY_BOOST,
                  HOT_PIXEL_MODE,
                  STATISTICS_HOT_PIXEL_MAP_MODE,
                  STATISTICS_LENS_SHADING_MAP_MODE),
              List.of(
                  CaptureResult.SENSOR_GREEN_SPLIT,
                  CaptureResult.SENSOR_NEUTRAL_COLOR_POINT,
                  CaptureResult.SENSOR_NOISE_PROFILE)),
          new Keys(
              "a zoom range",
              camera -> camera.find(CONTROL_ZOOM_RATIO_RANGE) != null,
              List.of(CONTROL_ZOOM_RATIO),
              List.of()));

  /** Result keys that have a value only when a request asks for one. */
  private static final Set<String> ON_REQUEST =
      Set.of(
          "android.jpeg.gpsLocation",
          "android.reprocess.effectiveExposureFactor",
          "android.sensor.testPatternData",
          "android.statistics.hotPixelMap",
          "android.statistics.lensIntrinsicsSamples",
          "android.statistics.lensShadingCorrectionMap",
          "android.statistics.oisSamples",
          "android.tonemap.gamma",
          "android.tonemap.presetCurve");

  private KeyChecks() {}

  static void run(Subject camera) {

    for (Keys row : KEYS) {
      if (row.applies().test(camera)) {
        for (CaptureRequest.Key<?> key : row.controls()) {
          camera.check(
              "keys of " + row.who(),
              () -> {
                camera.needRequestKey(key);
                camera.needResultKey(key.getName());
              });
        }
        for (CaptureResult.Key<?> key : row.reports()) {
          camera.check("keys of " + row.who(), () -> camera.needResultKey(key.getName()));
        }
      }
    }
    camera.check(
        "listed characteristics have values",
        () -> camera.characteristics.getKeys().forEach(camera::need));
    templates(camera)
        .forEach(
            (template, name) ->
                camera.watch("template " + name, shoot -> template(camera, shoot, template)));
  }

  private static Map<Integer, String> templates(Subject camera) {
    Map<Integer, String> templates = new TreeMap<>();
    templates.put(CameraDevice.TEMPLATE_PREVIEW, "PREVIEW");
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_BACKWARD_COMPATIBLE)) {
      templates.put(CameraDevice.TEMPLATE_STILL_CAPTURE, "STILL_CAPTURE");
      templates.put(CameraDevice.TEMPLATE_RECORD, "RECORD");
      if (camera.isAtLeast(INFO_SUPPORTED_HARDWARE_LEVEL_EXTERNAL)) {
        templates.put(CameraDevice.TEMPLATE_VIDEO_SNAPSHOT, "VIDEO_SNAPSHOT");
      }
    }
    if (ReprocessingChecks.isOffered(camera)) {
      templates.put(CameraDevice.TEMPLATE_ZERO_SHUTTER_LAG, "ZERO_SHUTTER_LAG");
    }
    if (camera.has(REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR)) {
      templates.put(CameraDevice.TEMPLATE_MANUAL, "MANUAL");
    }
    return templates;
  }

  private static void template(Subject camera, Shoot shoot, int template)
      throws CameraAccessException {
    CaptureRequest request = shoot.from(template).request().build();
    // Each template has the number of its intent.
    Expect.equal("the intent", template, request.get(CONTROL_CAPTURE_INTENT));
    boolean manual = template == CameraDevice.TEMPLATE_MANUAL;
    Expect.equal(
        "the exposure mode",
        manual ? CONTROL_AE_MODE_OFF : CONTROL_AE_MODE_ON,
        request.get(camera.needRequestKey(CONTROL_AE_MODE)));
    if (template == CameraDevice.TEMPLATE_STILL_CAPTURE
        && camera.has(REQUEST_AVAILABLE_CAPABILITIES_RAW)) {
      Expect.equal(
          "the shading map mode",
          STATISTICS_LENS_SHADING_MAP_MODE_ON,
          request.get(camera.needRequestKey(STATISTICS_LENS_SHADING_MAP_MODE)));
    }

    ModeChecks.expectListedValues(camera, request);

    TotalCaptureResult result = shoot.capture();
    List<CaptureResult.Key<?>> listed = camera.characteristics.getAvailableCaptureResultKeys();
    for (CaptureResult.Key<?> key : listed) {
      // Android lists the tone curve even for a camera that has no control over it.
      if (!ON_REQUEST.contains(key.getName())
          && (!key.equals(CaptureResult.TONEMAP_CURVE) || camera.takes(TONEMAP_MODE))) {
        shoot.read(result, key);
      }
    }

    int depth = shoot.read(result, CaptureResult.REQUEST_PIPELINE_DEPTH);
    Expect.that(
        depth <= camera.get(REQUEST_PIPELINE_MAX_DEPTH, Byte.MAX_VALUE),
        "the pipeline is deeper than its maximum");
  }
}
