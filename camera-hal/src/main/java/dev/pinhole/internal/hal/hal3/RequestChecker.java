package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a request into the values that will really be used: camera2 clamps, and never refuses. */
final class RequestChecker {
  /** In the order of {@code CONTROL_MAX_REGIONS}. */
  static final List<Tag> REGION_TAGS =
      List.of(Tag.CONTROL_AE_REGIONS, Tag.CONTROL_AWB_REGIONS, Tag.CONTROL_AF_REGIONS);

  private final Metadata camera;
  private final Metadata defaults;
  private final Set<String> known;
  private final Size array;
  private final int shortestFrame;

  RequestChecker(Metadata camera) {
    this.camera = camera;
    this.defaults = Templates.create(camera, Values.TEMPLATE_PREVIEW);
    this.known = camera.keyNames(Tag.REQUEST_AVAILABLE_REQUEST_KEYS);
    this.known.addAll(
        List.of(Tag.CONTROL_AF_TRIGGER_ID.keyName(), Tag.CONTROL_AE_PRECAPTURE_ID.keyName()));
    this.array = new StreamTable(camera).activeArray();
    int fastest =
        camera.rows(Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES, 2).stream()
            .mapToInt(range -> range[1])
            .reduce(30, Math::max);
    this.shortestFrame = 1_000_000_000 / fastest;
  }

  Metadata check(Metadata request, boolean highSpeed) {
    Metadata given =
        defaults.toBuilder().addAll(request.toBuilder().retain(known::contains).build()).build();
    Metadata.Builder out = given.toBuilder();
    Templates.LISTED.forEach(
        (key, list) -> {
          if (given.has(key) && !camera.lists(list, given.getDouble(key, 0))) {
            out.set(key, defaults.doubles(key));
          }
        });
    clamp(
        out,
        given,
        Tag.CONTROL_AE_EXPOSURE_COMPENSATION,
        camera.doubles(Tag.CONTROL_AE_COMPENSATION_RANGE));
    clamp(out, given, Tag.CONTROL_ZOOM_RATIO, camera.doubles(Tag.CONTROL_ZOOM_RATIO_RANGE));
    clamp(
        out, given, Tag.SENSOR_EXPOSURE_TIME, camera.doubles(Tag.SENSOR_INFO_EXPOSURE_TIME_RANGE));
    clamp(out, given, Tag.SENSOR_SENSITIVITY, camera.doubles(Tag.SENSOR_INFO_SENSITIVITY_RANGE));
    clamp(
        out,
        given,
        Tag.SENSOR_FRAME_DURATION,
        shortestFrame,
        camera.getDouble(Tag.SENSOR_INFO_MAX_FRAME_DURATION, 1e9));
    clamp(
        out,
        given,
        Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST,
        camera.doubles(Tag.CONTROL_POST_RAW_SENSITIVITY_BOOST_RANGE));
    clamp(out, given, Tag.TONEMAP_GAMMA, 1, 5);
    clamp(out, given, Tag.REPROCESS_EFFECTIVE_EXPOSURE_FACTOR, 1, Float.MAX_VALUE);
    if (given.doubles(Tag.SENSOR_TEST_PATTERN_DATA).length % 4 != 0) {
      out.set(Tag.SENSOR_TEST_PATTERN_DATA, new double[4]);
    }
    clamp(
        out,
        given,
        Tag.LENS_FOCUS_DISTANCE,
        0,
        camera.getDouble(Tag.LENS_INFO_MINIMUM_FOCUS_DISTANCE, 0));
    clamp(
        out,
        given,
        Tag.FLASH_MODE,
        0,
        camera.is(Tag.FLASH_INFO_AVAILABLE, 1) ? Values.FLASH_MODE_TORCH : 0);
    clamp(out, given, Tag.CONTROL_AE_LOCK, 0, camera.getInt(Tag.CONTROL_AE_LOCK_AVAILABLE, 0));
    clamp(out, given, Tag.CONTROL_AWB_LOCK, 0, camera.getInt(Tag.CONTROL_AWB_LOCK_AVAILABLE, 0));
    clamp(out, given, Tag.JPEG_QUALITY, 1, 100);
    clamp(out, given, Tag.JPEG_THUMBNAIL_QUALITY, 1, 100);
    out.set(
        Tag.JPEG_ORIENTATION, Math.floorMod(given.getInt(Tag.JPEG_ORIENTATION, 0) / 90, 4) * 90);
    requireRow(
        out, given, Tag.JPEG_THUMBNAIL_SIZE, camera.rows(Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES, 2));
    requireRow(
        out,
        given,
        Tag.CONTROL_AE_TARGET_FPS_RANGE,
        highSpeed
            ? new StreamTable(camera)
                .highSpeed().stream()
                    .map(offer -> new int[] {offer.minFps(), offer.maxFps()})
                    .toList()
            : camera.rows(Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES, 2));

    int[] crop =
        crop(given.ints(Tag.SCALER_CROP_REGION), out.build().getDouble(Tag.CONTROL_ZOOM_RATIO, 1));
    out.setInts(Tag.SCALER_CROP_REGION, Arrays.stream(crop));
    int[] maxRegions = camera.ints(Tag.CONTROL_MAX_REGIONS);
    for (int i = 0; i < maxRegions.length; i++) {
      if (maxRegions[i] > 0) {
        out.setInts(
            REGION_TAGS.get(i),
            regionsWithin(given.rows(REGION_TAGS.get(i), 5), maxRegions[i], crop));
      }
    }
    return out.build();
  }

  private static void clamp(Metadata.Builder out, Metadata given, Tag key, double... range) {
    if (given.has(key) && range.length == 2) {
      double value = given.getDouble(key, 0);
      out.set(key, value >= range[0] ? Math.min(value, range[1]) : range[0]);
    }
  }

  private void requireRow(Metadata.Builder out, Metadata given, Tag key, List<int[]> offered) {
    int[] value = given.ints(key);
    if (offered.stream().noneMatch(row -> Arrays.equals(row, value))) {
      out.set(key, defaults.doubles(key));
    }
  }

  /** Keeps the crop inside the array and no smaller than the zoom allows, about its own centre. */
  private int[] crop(int[] wanted, double zoomRatio) {
    if (zoomRatio != 1 && wanted[2] < array.width() && wanted[3] < array.height()) {
      return new int[] {0, 0, array.width(), array.height()};
    }
    double maxZoom = camera.getDouble(Tag.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, 1);
    boolean freeform = camera.is(Tag.SCALER_CROPPING_TYPE, 1);
    int[] crop = new int[4];
    for (int axis = 0; axis < 2; axis++) {
      int whole = axis == 0 ? array.width() : array.height();
      int length =
          Math.max(Math.max(2, (int) (whole / maxZoom)), Math.min(whole, wanted[axis + 2]));
      long start =
          freeform ? wanted[axis] + ((long) wanted[axis + 2] - length) / 2 : (whole - length) / 2;
      crop[axis] = (int) Math.max(0, Math.min(whole - length, start));
      crop[axis + 2] = length;
    }
    return crop;
  }

  /** Cuts each region to the crop, and leaves out those with no weight or nothing inside it. */
  private static IntStream regionsWithin(List<int[]> regions, int max, int[] crop) {
    int[] kept =
        regions.stream()
            .limit(max)
            .map(
                r ->
                    new int[] {
                      Math.max(r[0], crop[0]),
                      Math.max(r[1], crop[1]),
                      Math.min(r[2], crop[0] + crop[2]),
                      Math.min(r[3], crop[1] + crop[3]),
                      Math.min(r[4], 1000)
                    })
            .filter(r -> r[0] < r[2] && r[1] < r[3] && r[4] > 0)
            .flatMapToInt(Arrays::stream)
            .toArray();
    return Arrays.stream(kept.length == 0 ? new int[5] : kept);
  }
}
