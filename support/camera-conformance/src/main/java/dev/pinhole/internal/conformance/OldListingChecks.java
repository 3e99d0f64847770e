package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.SENSOR_ORIENTATION;

import android.graphics.ImageFormat;
import android.hardware.Camera;
import android.util.Size;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** What the old API's documentation promises of every camera's parameters. */
@SuppressWarnings("deprecation")
final class OldListingChecks {
  /** Each of these starts at a value from its list, if it has one. */
  private static final List<String> LISTED =
      List.of(
          "preview-size",
          "preview-format",
          "picture-size",
          "picture-format",
          "focus-mode",
          "flash-mode",
          "whitebalance",
          "effect",
          "antibanding",
          "scene-mode");

  private final Subject camera;
  private final Camera.Parameters parameters;

  private OldListingChecks(Subject camera, Camera.Parameters parameters) {
    this.camera = camera;
    this.parameters = parameters;
  }

  static void run(Subject camera, Camera.Parameters parameters) {
    new OldListingChecks(camera, parameters).rules();
    camera.check(
        "both APIs agree on the mounting",
        () -> {
          var info = new Camera.CameraInfo();
          Camera.getCameraInfo(camera.number(), info);
          Expect.equal("the orientation", camera.need(SENSOR_ORIENTATION), info.orientation);
          Expect.equal(
              "facing front",
              camera.facesFront(),
              info.facing == Camera.CameraInfo.CAMERA_FACING_FRONT);
        });
    camera.openOld(
        "the first parameters can be set again",
        shoot -> shoot.plain().camera.setParameters(parameters));
  }

  private void rules() {
    for (String key : LISTED) {
      String list = parameters.get(key + "-values");
      if (list != null) {
        holds(
            "the first value is a listed one",
            key,
            value -> List.of(list.split(",", -1)).contains(value));
      }
    }
    holds(
        "previews come in NV21 and YV12",
        "preview-format-values",
        list ->
            OldShoot.listed(parameters.getSupportedPreviewFormats())
                .containsAll(List.of(ImageFormat.NV21, ImageFormat.YV12)));
    holds("pictures come as JPEG", "picture-format-values", list -> list.contains("jpeg"));
    holds("there is a focus mode", "focus-mode-values", list -> !list.isEmpty());
    holds(
        "thumbnails can be on and off",
        "jpeg-thumbnail-size-values",
        list ->
            list.contains(",")
                && OldShoot.sizes(parameters.getSupportedJpegThumbnailSizes())
                    .contains(new Size(0, 0)));
    holds(
        "frame rates are in thousandths, from low to high",
        "preview-fps-range-values",
        list ->
            OldShoot.listed(parameters.getSupportedPreviewFpsRange()).stream()
                .allMatch(range -> range[0] <= range[1] && range[1] >= 1000));
    holds("the lens has a focal length", "focal-length", value -> parameters.getFocalLength() > 0);
    holds(
        "the view has an angle",
        "horizontal-view-angle",
        value -> isAngle(parameters.getHorizontalViewAngle()));
    holds(
        "the view has an angle",
        "vertical-view-angle",
        value -> isAngle(parameters.getVerticalViewAngle()));
    if (parameters.getMinExposureCompensation() != 0
        || parameters.getMaxExposureCompensation() != 0) {
      holds(
          "exposure compensation has a step",
          "exposure-compensation-step",
          value -> parameters.getExposureCompensationStep() > 0);
    }
    if (parameters.isZoomSupported()) {
      List<Integer> ratios = OldShoot.listed(parameters.getZoomRatios());
      holds(
          "zoom ratios rise from 100, one for each step",
          "zoom-ratios",
          list ->
              ratios.size() == parameters.getMaxZoom() + 1
                  && ratios.get(0) == 100
                  && ratios.stream().sorted().toList().equals(ratios));
    }
    if (parameters.getSupportedVideoSizes() != null) {
      holds(
          "video prefers a listed preview size",
          "preferred-preview-size-for-video",
          size ->
              OldShoot.listed(parameters.getSupportedPreviewSizes())
                  .contains(parameters.getPreferredPreviewSizeForVideo()));
    }
  }

  private static boolean isAngle(float degrees) {
    return degrees > 0 && degrees <= 360;
  }

  private void holds(String rule, String key, Predicate<String> test) {
    String value = parameters.get(key);
    camera.check(
        rule,
        () ->
            Expect.listing(
                value != null && test.test(value),
                key + " is " + Objects.requireNonNullElse(value, "missing")));
  }
}
