package dev.pinhole.internal.service.client2;

import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Modes;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.hal.ParameterChecker;
import dev.pinhole.internal.imaging.JpegOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** api1/client2/Parameters.cpp: the old API's parameters, and the requests that they stand for. */
public final class Parameters {

  private final Metadata camera;
  private final ParameterChecker checker;
  private CameraParameters current;
  private boolean detectFaces;

  public Parameters(CameraSpec spec, Metadata camera) {
    this.camera = camera;
    this.checker = new ParameterChecker(spec);
    this.current = spec.defaults();
  }

  public CameraParameters get() {
    return current;
  }

  /**
   * Takes a request, or throws and takes none of it. A recording keeps its video size. Returns
   * whether the preview must be restarted.
   */
  public boolean set(
      CameraParameters request, boolean previewing, boolean capturing, boolean recording) {
    CameraParameters next = checker.accept(current, request);
    boolean restarts =
        (previewing || capturing)
            && ParameterChecker.checkRestart(current, next, capturing || recording);
    boolean keepsSize = recording && !current.choices(Keys.VIDEO_SIZE).isEmpty();
    current = keepsSize ? next.with(Keys.VIDEO_SIZE, current.videoSize()) : next;
    return restarts;
  }

  public void setFaceDetection(boolean on) {
    detectFaces = on;
  }

  boolean detectsFaces() {
    return detectFaces;
  }

  /** {@code CONTROL_AF_MODE}. Infinity and fixed are both OFF. */
  int focusMode() {
    return mode(Keys.FOCUS_MODE, Values.AF_MODES, Values.OFF);
  }

  /** The part of a crop region that the preview shows. */
  VisibleRect visibleIn(int[] crop) {
    return VisibleRect.of(crop, current.getSize(Keys.PREVIEW_SIZE));
  }

  Metadata updateRequest(Metadata template) {
    int scene = mode(Keys.SCENE_MODE, Values.SCENE_MODES, Values.OFF);
    if (scene == Values.OFF && detectFaces) {
      scene = Values.SCENE_MODE_FACE_PRIORITY;
    }
    int[] crop = crop();
    Metadata.Builder out =
        template.toBuilder()
            .set(
                Tag.CONTROL_MODE,
                scene == Values.OFF ? Values.CONTROL_MODE_AUTO : Values.CONTROL_MODE_USE_SCENE_MODE)
            .set(Tag.CONTROL_SCENE_MODE, scene)
            .set(Tag.CONTROL_AE_MODE, mode(Keys.FLASH_MODE, Values.AE_MODES, Values.AE_MODE_ON))
            .set(
                Tag.FLASH_MODE,
                "torch".equals(Modes.meaning(Keys.FLASH_MODE, current.get(Keys.FLASH_MODE, "")))
                    ? Values.FLASH_MODE_TORCH
                    : Values.OFF)
            .set(Tag.CONTROL_AF_MODE, focusMode())
            .set(Tag.LENS_FOCUS_DISTANCE, 0)
            .set(
                Tag.CONTROL_AWB_MODE,
                mode(Keys.WHITE_BALANCE, Values.AWB_MODES, Values.AWB_MODE_AUTO))
            .set(Tag.CONTROL_EFFECT_MODE, mode(Keys.EFFECT, Values.EFFECTS, Values.OFF))
            .set(
                Tag.CONTROL_AE_ANTIBANDING_MODE,
                mode(Keys.ANTIBANDING, Values.ANTIBANDING_MODES, Values.OFF))
            .set(
                Tag.CONTROL_AE_EXPOSURE_COMPENSATION, current.getInt(Keys.EXPOSURE_COMPENSATION, 0))
            .set(Tag.CONTROL_AE_LOCK, current.isTrue(Keys.AUTO_EXPOSURE_LOCK))
            .set(Tag.CONTROL_AWB_LOCK, current.isTrue(Keys.AUTO_WHITEBALANCE_LOCK))
            .set(Tag.CONTROL_VIDEO_STABILIZATION_MODE, current.isTrue(Keys.VIDEO_STABILIZATION))
            .set(
                Tag.STATISTICS_FACE_DETECT_MODE,
                detectFaces
                    ? Arrays.stream(camera.ints(Tag.STATISTICS_INFO_AVAILABLE_FACE_DETECT_MODES))
                        .max()
                        .orElse(Values.OFF)
                    : Values.OFF)
            .setInts(Tag.SCALER_CROP_REGION, Arrays.stream(crop))
            .setInts(Tag.CONTROL_AF_REGIONS, regions(Keys.FOCUS_AREAS, crop))
            .setInts(Tag.CONTROL_AE_REGIONS, regions(Keys.METERING_AREAS, crop));
    FpsRange range = current.getFpsRange();
    // A still keeps its template's range, which is the widest.
    if (range != null && !template.is(Tag.CONTROL_CAPTURE_INTENT, Values.TEMPLATE_STILL_CAPTURE)) {
      out.set(Tag.CONTROL_AE_TARGET_FPS_RANGE, range.min() / 1000.0, range.max() / 1000.0);
    }
    return out.build();
  }

  Metadata updateRequestJpeg(Metadata request) {
    JpegOptions options = JpegOptions.of(current);
    JpegOptions.Gps gps = options.gps();
    Metadata.Builder out =
        request.toBuilder()
            .set(Tag.JPEG_QUALITY, options.quality())
            .set(Tag.JPEG_ORIENTATION, options.rotation())
            .set(Tag.JPEG_THUMBNAIL_QUALITY, options.thumbnailQuality())
            .set(
                Tag.JPEG_THUMBNAIL_SIZE,
                current.getInt(Keys.JPEG_THUMBNAIL_WIDTH, 0),
                current.getInt(Keys.JPEG_THUMBNAIL_HEIGHT, 0));
    if (gps.latitude() != null && gps.longitude() != null) {
      out.set(
          Tag.JPEG_GPS_COORDINATES,
          gps.latitude(),
          gps.longitude(),
          Objects.requireNonNullElse(gps.altitude(), 0.0));
    }
    if (gps.time() != null) {
      out.set(Tag.JPEG_GPS_TIMESTAMP, (double) gps.time().getEpochSecond());
    }
    if (gps.method() != null) {
      out.setText(Tag.JPEG_GPS_PROCESSING_METHOD.keyName(), gps.method());
    }
    return out.build();
  }

  private double zoomRatio(int index) {
    return 1
        + index
            * (camera.getDouble(Tag.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, 1) - 1)
            / Math.max(1, current.getInt(Keys.MAX_ZOOM, 1));
  }

  private int[] crop() {
    Size array = new StreamTable(camera).activeArray();
    double ratio = zoomRatio(current.getInt(Keys.ZOOM, 0));
    double width = array.width() / ratio;
    double height = array.height() / ratio;
    return new int[] {
      (int) ((array.width() - width) / 2),
      (int) ((array.height() - height) / 2),
      (int) width,
      (int) height
    };
  }

  private IntStream regions(String key, int[] crop) {
    VisibleRect view = visibleIn(crop);
    List<Area> areas = current.getAreas(key);
    return areas.isEmpty()
        ? Arrays.stream(new int[5])
        : areas.stream()
            .flatMapToInt(
                area ->
                    IntStream.of(
                        view.toArrayX(area.left()),
                        view.toArrayY(area.top()),
                        view.toArrayX(area.right()),
                        view.toArrayY(area.bottom()),
                        area.weight()));
  }

  private int mode(String key, List<String> names, int fallback) {
    String name = Modes.meaning(key, current.get(key, ""));
    return name != null && names.contains(name) ? names.indexOf(name) : fallback;
  }
}
