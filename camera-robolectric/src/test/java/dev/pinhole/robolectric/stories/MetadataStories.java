package dev.pinhole.robolectric.stories;

import android.graphics.ImageFormat;
import android.graphics.Rect;
import android.graphics.SurfaceTexture;
import android.hardware.camera2.CameraCharacteristics;
import android.hardware.camera2.CameraMetadata;
import android.hardware.camera2.CaptureRequest;
import android.hardware.camera2.CaptureResult;
import android.hardware.camera2.params.MandatoryStreamCombination;
import android.hardware.camera2.params.MeteringRectangle;
import android.hardware.camera2.params.StreamConfigurationMap;
import android.hardware.camera2.params.TonemapCurve;
import android.util.Range;
import android.util.Size;
import android.view.Surface;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

public final class MetadataStories extends Camera2Story {
  private static final String ONLY_IN_SDK_35 = "android.statistics.lensIntrinsicsSamples";

  public void describesItsCameras() throws Exception {
    for (String id : everyId()) {
      CameraCharacteristics camera = manager.getCameraCharacteristics(id);
      Map<String, Callable<?>> values = new TreeMap<>();
      camera.getKeys().forEach(key -> values.put(key.getName(), () -> camera.get(key)));
      values.replace(
          CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP.getName(),
          () -> describe(camera.get(CameraCharacteristics.SCALER_STREAM_CONFIGURATION_MAP)));
      // Those have a story of their own.
      values.keySet().removeIf(name -> name.startsWith("android.scaler.mandatory"));
      values.forEach(this::ask);
      camera.getAvailableCaptureRequestKeys().stream()
          .map(CaptureRequest.Key::getName)
          .sorted()
          .forEach(name -> log("request key", name));
      camera.getAvailableCaptureResultKeys().stream()
          .map(CaptureResult.Key::getName)
          .filter(name -> !name.equals(ONLY_IN_SDK_35))
          .sorted()
          .forEach(name -> log("result key", name));
      log(
          camera.getAvailableSessionKeys(),
          new TreeSet<>(camera.getPhysicalCameraIds()),
          Stream.ofNullable(camera.getAvailablePhysicalCameraRequestKeys())
              .flatMap(List::stream)
              .map(CaptureRequest.Key::getName)
              .sorted()
              .toList(),
          camera.getKeysNeedingPermission());
      ask(
          "extensions",
          () -> manager.getCameraExtensionCharacteristics("0").getSupportedExtensions());
      ask(
          "unknown key",
          () -> camera.get(new CameraCharacteristics.Key<>("com.example.key", int.class)));
    }
    ask("unknown camera", () -> manager.getCameraCharacteristics("77"));
    log(
        manager.getConcurrentCameraIds().stream()
            .map(pair -> new TreeSet<>(pair).toString())
            .sorted()
            .toList());
  }

  /** The sizes are left out, since Google's depend on the screen. */
  public void listsWhatItMustGiveTogether() throws Exception {
    CameraCharacteristics camera = manager.getCameraCharacteristics("0");
    for (var key :
        List.of(
            CameraCharacteristics.SCALER_MANDATORY_STREAM_COMBINATIONS,
            CameraCharacteristics.SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS,
            CameraCharacteristics.SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS,
            CameraCharacteristics
                .SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS)) {
      log(key.getName());
      Stream.ofNullable(camera.get(key))
          .flatMap(Stream::of)
          .map(MetadataStories::describe)
          .distinct()
          .sorted()
          .forEach(this::log);
    }
  }

  private static String describe(MandatoryStreamCombination combination) {
    return combination.getStreamsInformation().stream()
            .map(
                stream ->
                    (stream.isInput() ? "in " : "")
                        + stream.getFormat()
                        + (stream.isMaximumSize() ? " max" : "")
                        + " for "
                        + stream.getStreamUseCase())
            .sorted()
            .toList()
        + " "
        + combination.isReprocessable();
  }

  private Set<String> everyId() throws Exception {
    Set<String> ids = new TreeSet<>();
    for (String id : manager.getCameraIdList()) {
      ids.add(id);
      ids.addAll(manager.getCameraCharacteristics(id).getPhysicalCameraIds());
    }
    return ids;
  }

  public void makesEachTemplate() throws Exception {
    open();
    for (int template = 0; template <= 7; template++) {
      int type = template;
      attempt("template " + type, () -> logValues(device.createCaptureRequest(type).build()));
    }
    device.close();
  }

  public void carriesSettingsDownAndResultsUp() throws Exception {
    Surface preview = preview();
    open();
    configure(preview);
    CaptureRequest.Builder builder = request(preview);
    float[] curve = {0, 0, 0.25f, 0.5f, 1, 1};
    builder.set(
        CaptureRequest.STATISTICS_FACE_DETECT_MODE,
        CameraMetadata.STATISTICS_FACE_DETECT_MODE_FULL);
    builder.set(
        CaptureRequest.STATISTICS_LENS_SHADING_MAP_MODE,
        CameraMetadata.STATISTICS_LENS_SHADING_MAP_MODE_ON);
    builder.set(CaptureRequest.SCALER_CROP_REGION, new Rect(100, 90, 1700, 1290));
    builder.set(
        CaptureRequest.CONTROL_AF_REGIONS,
        new MeteringRectangle[] {new MeteringRectangle(200, 300, 400, 500, 600)});
    builder.set(CaptureRequest.TONEMAP_MODE, CameraMetadata.TONEMAP_MODE_CONTRAST_CURVE);
    builder.set(CaptureRequest.TONEMAP_CURVE, new TonemapCurve(curve, curve, curve));
    builder.set(CaptureRequest.JPEG_QUALITY, (byte) 70);
    builder.set(CaptureRequest.CONTROL_EFFECT_MODE, null);
    attempt(
        "unknown key",
        () -> builder.set(new CaptureRequest.Key<>("com.example.key", int.class), 1));
    logValues(builder.build());
    session.setRepeatingRequest(builder.build(), captureLog, null);
    pass(400);
    Map<String, Callable<?>> values = new TreeMap<>();
    result.getKeys().forEach(key -> values.put(key.getName(), () -> result.get(key)));
    values.remove(CaptureResult.SENSOR_TIMESTAMP.getName());
    values.forEach(this::ask);
    device.close();
  }

  private void logValues(CaptureRequest request) {
    Map<String, Callable<?>> values = new TreeMap<>();
    request.getKeys().forEach(key -> values.put(key.getName(), () -> request.get(key)));
    values.forEach(this::ask);
  }

  private String describe(StreamConfigurationMap map) {
    for (int format : IntStream.of(map.getOutputFormats()).sorted().toArray()) {
      log(
          format,
          map.isOutputSupportedFor(format),
          map.getOutputSizes(format),
          map.getHighResolutionOutputSizes(format));
      for (Size size : map.getOutputSizes(format)) {
        log(
            size,
            map.getOutputMinFrameDuration(format, size),
            map.getOutputStallDuration(format, size));
      }
      ask("odd size", () -> map.getOutputMinFrameDuration(format, new Size(7, 5)));
    }
    log(
        map.getOutputSizes(SurfaceTexture.class),
        map.getOutputSizes(String.class),
        map.getOutputSizes(ImageFormat.NV16),
        map.getInputFormats());
    for (int input : List.of(ImageFormat.PRIVATE, ImageFormat.YUV_420_888, ImageFormat.JPEG)) {
      log((Object) map.getInputSizes(input));
      try {
        log("outputs", map.getValidOutputFormatsForInput(input));
      } catch (IllegalArgumentException e) {
        // Later SDK levels write 0x before the format.
        log("outputs", e.getMessage().replace("0x", ""));
      }
    }
    ask("odd format", () -> map.isOutputSupportedFor(12345));
    ask("slow size", () -> map.getHighSpeedVideoFpsRangesFor(new Size(7, 5)));
    ask("slow range", () -> map.getHighSpeedVideoSizesFor(new Range<>(1, 2)));
    log(map.isOutputSupportedFor(preview()));
    return Stream.concat(
            Stream.of(map.getHighSpeedVideoSizes()), Stream.of(map.getHighSpeedVideoFpsRanges()))
        .map(String::valueOf)
        .sorted()
        .toList()
        .toString();
  }
}
