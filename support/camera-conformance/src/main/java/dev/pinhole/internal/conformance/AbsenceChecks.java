package dev.pinhole.internal.conformance;

import static android.hardware.camera2.CameraCharacteristics.*;

import android.graphics.ImageFormat;
import android.hardware.camera2.CameraCharacteristics;
import android.util.Size;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** A capability or format is either wholly there or wholly absent. */
final class AbsenceChecks {
  /** A capability, and a sign of it elsewhere in the characteristics. */
  private record Sign(int capability, String name, Predicate<Subject> shows) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(
              REQUEST_AVAILABLE_CAPABILITIES_PRIVATE_REPROCESSING,
              "PRIVATE input",
              camera -> hasInput(camera, ImageFormat.PRIVATE)),
          new Sign(
              REQUEST_AVAILABLE_CAPABILITIES_YUV_REPROCESSING,
              "YUV input",
              camera -> hasInput(camera, ImageFormat.YUV_420_888)),
          new Sign(
              REQUEST_AVAILABLE_CAPABILITIES_DEPTH_OUTPUT,
              "depth output",
              camera -> !camera.sizes(ImageFormat.DEPTH16).isEmpty()),
          new Sign(
              REQUEST_AVAILABLE_CAPABILITIES_CONSTRAINED_HIGH_SPEED_VIDEO,
              "high-speed sizes",
              camera -> camera.streams().getHighSpeedVideoSizes().length > 0),
          new Sign(
              REQUEST_AVAILABLE_CAPABILITIES_LOGICAL_MULTI_CAMERA,
              "physical cameras",
              camera -> !camera.characteristics.getPhysicalCameraIds().isEmpty()),
          key(REQUEST_AVAILABLE_CAPABILITIES_SECURE_IMAGE_DATA, SCALER_DEFAULT_SECURE_IMAGE_SIZE),
          key(
              REQUEST_AVAILABLE_CAPABILITIES_ULTRA_HIGH_RESOLUTION_SENSOR,
              SCALER_STREAM_CONFIGURATION_MAP_MAXIMUM_RESOLUTION),
          key(
              REQUEST_AVAILABLE_CAPABILITIES_DYNAMIC_RANGE_TEN_BIT,
              REQUEST_AVAILABLE_DYNAMIC_RANGE_PROFILES),
          key(
              REQUEST_AVAILABLE_CAPABILITIES_DYNAMIC_RANGE_TEN_BIT,
              REQUEST_RECOMMENDED_TEN_BIT_DYNAMIC_RANGE_PROFILE),
          key(
              REQUEST_AVAILABLE_CAPABILITIES_STREAM_USE_CASE,
              SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS),
          key(
              REQUEST_AVAILABLE_CAPABILITIES_COLOR_SPACE_PROFILES,
              REQUEST_AVAILABLE_COLOR_SPACE_PROFILES));

  /** The capabilities that some topic puts to work. */
  private static final Set<Integer> TRIED =
      Set.of(
          REQUEST_AVAILABLE_CAPABILITIES_BACKWARD_COMPATIBLE,
          REQUEST_AVAILABLE_CAPABILITIES_MANUAL_SENSOR,
          REQUEST_AVAILABLE_CAPABILITIES_MANUAL_POST_PROCESSING,
          REQUEST_AVAILABLE_CAPABILITIES_RAW,
          REQUEST_AVAILABLE_CAPABILITIES_PRIVATE_REPROCESSING,
          REQUEST_AVAILABLE_CAPABILITIES_READ_SENSOR_SETTINGS,
          REQUEST_AVAILABLE_CAPABILITIES_BURST_CAPTURE,
          REQUEST_AVAILABLE_CAPABILITIES_YUV_REPROCESSING,
          REQUEST_AVAILABLE_CAPABILITIES_CONSTRAINED_HIGH_SPEED_VIDEO,
          REQUEST_AVAILABLE_CAPABILITIES_LOGICAL_MULTI_CAMERA,
          REQUEST_AVAILABLE_CAPABILITIES_STREAM_USE_CASE);

  private static final List<Integer> FORMATS =
      List.of(
          ImageFormat.RAW_SENSOR,
          ImageFormat.RAW10,
          ImageFormat.RAW12,
          ImageFormat.RAW_PRIVATE,
          ImageFormat.Y8,
          ImageFormat.YCBCR_P010,
          ImageFormat.DEPTH16,
          ImageFormat.DEPTH_JPEG,
          ImageFormat.HEIC,
          ImageFormat.JPEG_R);

  private AbsenceChecks() {}

  static void run(Subject camera) {
    for (int capability : camera.modes(REQUEST_AVAILABLE_CAPABILITIES)) {
      camera.check(
          "capability " + capability,
          () ->
              Expect.that(
                  TRIED.contains(capability), "it is advertised, but nothing shows that it works"));
    }
    SIGNS.forEach(sign -> camera.check(sign.name(), () -> agrees(camera, sign)));
    List<Integer> offered = Arrays.stream(camera.streams().getOutputFormats()).boxed().toList();
    for (int format : FORMATS) {
      if (!offered.contains(format)) {
        camera.open(
            "no " + Output.nameOf(format),
            shoot -> {
              Expect.equal("its sizes", List.of(), camera.sizes(format));
              Expect.that(!camera.streams().isOutputSupportedFor(format), "it is called supported");
              Size size = camera.largest(ImageFormat.JPEG).size();
              Expect.refused("a stream of it", () -> shoot.configure(new Output(format, size)));
            });
      }
    }
    if (!ReprocessingChecks.isOffered(camera)) {
      camera.open(
          "no reprocessing",
          shoot -> {
            Output output = camera.largest(ImageFormat.YUV_420_888);
            Expect.refused(
                "an input", () -> ReprocessingChecks.configure(shoot, output, List.of(output)));
          });
    }
    if (!camera.has(REQUEST_AVAILABLE_CAPABILITIES_CONSTRAINED_HIGH_SPEED_VIDEO)) {
      camera.open(
          "no high speed",
          shoot -> {
            Size size = camera.small(ImageFormat.PRIVATE).size();
            Expect.refused("a high-speed session", () -> HighSpeedChecks.configure(shoot, size));
          });
    }
  }

  /** A sign with no capability is the profile's fault if it was not Pinhole that withdrew it. */
  private static void agrees(Subject camera, Sign sign) {
    boolean shows = sign.shows().test(camera);
    if (camera.has(sign.capability())) {
      Expect.that(shows, "capability " + sign.capability() + " is advertised without it");
    } else if (shows) {
      throw Expect.failure(
          camera.bench.source.omits(
              camera.id, REQUEST_AVAILABLE_CAPABILITIES.getName(), sign.capability()),
          "it is there without capability " + sign.capability());
    }
  }

  private static Sign key(int capability, CameraCharacteristics.Key<?> key) {
    return new Sign(capability, key.getName(), camera -> camera.find(key) != null);
  }

  private static boolean hasInput(Subject camera, int format) {
    return Arrays.stream(camera.streams().getInputFormats()).anyMatch(input -> input == format);
  }
}
