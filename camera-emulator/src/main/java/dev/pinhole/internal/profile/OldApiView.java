package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parameters that {@code Camera2Client} would make from a camera's characteristics. */
public final class OldApiView {
  private static final int MAX_ZOOM = 99;
  private static final int MAX_PREVIEW_SIDE = 1920;

  private OldApiView() {}

  /** A hundred even steps up to the largest ratio, and none of them smooth. */
  public static Map<String, String> zoom(double largest) {
    return Map.of(
        Keys.ZOOM,
        "0",
        Keys.supported(Keys.ZOOM),
        "true",
        Keys.supported(Keys.SMOOTH_ZOOM),
        "false",
        Keys.MAX_ZOOM,
        Integer.toString(MAX_ZOOM),
        Keys.ZOOM_RATIOS,
        join(
            IntStream.rangeClosed(0, MAX_ZOOM)
                .mapToObj(index -> (int) (100 + 100 * index * (largest - 1) / MAX_ZOOM))));
  }

  static Size nearestToVga(List<Size> sizes) {
    return sizes.stream()
        .min(Comparator.comparingLong(size -> Math.abs(size.area() - 640 * 480)))
        .orElse(new Size(640, 480));
  }

  static CameraParameters of(Metadata camera) {
    Map<String, String> out = new HashMap<>();
    addSizes(out, camera);
    addModes(out, camera);
    addRates(out, camera);
    double zoom = camera.getDouble(Tag.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, 1);
    out.putAll(zoom > 1 ? zoom(zoom) : Map.of(Keys.supported(Keys.ZOOM), "false"));
    int[] regions = Arrays.copyOf(camera.ints(Tag.CONTROL_MAX_REGIONS), 3);
    int[] compensation = Arrays.copyOf(camera.ints(Tag.CONTROL_AE_COMPENSATION_RANGE), 2);
    double[] step = camera.doubles(Tag.CONTROL_AE_COMPENSATION_STEP);
    double[] sensor = Arrays.copyOf(camera.doubles(Tag.SENSOR_INFO_PHYSICAL_SIZE), 2);
    double focalLength = camera.getDouble(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, 0);
    put(out, Keys.MAX_NUM_METERING_AREAS, regions[0]);
    put(out, Keys.MAX_NUM_FOCUS_AREAS, regions[2]);
    put(out, Keys.MAX_NUM_DETECTED_FACES_HW, camera.getInt(Tag.STATISTICS_INFO_MAX_FACE_COUNT, 0));
    put(out, Keys.MAX_NUM_DETECTED_FACES_SW, 0);
    put(out, Keys.EXPOSURE_COMPENSATION, 0);
    put(out, Keys.MIN_EXPOSURE_COMPENSATION, compensation[0]);
    put(out, Keys.MAX_EXPOSURE_COMPENSATION, compensation[1]);
    put(out, Keys.EXPOSURE_COMPENSATION_STEP, step.length == 2 ? (float) (step[0] / step[1]) : 0);
    put(out, Keys.supported(Keys.AUTO_EXPOSURE_LOCK), camera.is(Tag.CONTROL_AE_LOCK_AVAILABLE, 1));
    put(
        out,
        Keys.supported(Keys.AUTO_WHITEBALANCE_LOCK),
        camera.is(Tag.CONTROL_AWB_LOCK_AVAILABLE, 1));
    put(
        out,
        Keys.supported(Keys.VIDEO_STABILIZATION),
        camera.lists(Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES, 1));
    put(out, Keys.supported(Keys.VIDEO_SNAPSHOT), true);
    put(out, Keys.FOCAL_LENGTH, (float) focalLength);
    put(out, Keys.HORIZONTAL_VIEW_ANGLE, viewAngle(sensor[0], focalLength));
    put(out, Keys.VERTICAL_VIEW_ANGLE, viewAngle(sensor[1], focalLength));
    put(out, Keys.FOCUS_DISTANCES, "Infinity,Infinity,Infinity");
    put(out, Keys.JPEG_QUALITY, 90);
    put(out, Keys.JPEG_THUMBNAIL_QUALITY, 90);
    return CameraParameters.of(out);
  }

  private static float viewAngle(double side, double focalLength) {
    return (float) Math.toDegrees(2 * StrictMath.atan2(side / 2, focalLength));
  }

  private static void put(Map<String, String> out, String key, Object value) {
    out.put(key, value.toString());
  }

  private static void addSizes(Map<String, String> out, Metadata camera) {
    var table = new StreamTable(camera);
    List<Size> previews =
        table.sizes(StreamFormat.PRIVATE).stream()
            .filter(size -> Math.max(size.width(), size.height()) <= MAX_PREVIEW_SIDE)
            .toList();
    List<Size> pictures = table.sizes(StreamFormat.JPEG);
    List<Size> thumbnails =
        camera.rows(Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES, 2).stream()
            .map(row -> new Size(row[0], row[1]))
            .filter(size -> size.area() == 0 || Sizes.isPlausible(size))
            .toList();
    Size thumbnail =
        thumbnails.stream().filter(size -> size.area() > 0).findFirst().orElse(new Size(0, 0));
    choice(out, Keys.PREVIEW_SIZE, previews, nearestToVga(previews));
    choice(out, Keys.VIDEO_SIZE, previews, nearestToVga(previews));
    previews.stream()
        .filter(size -> size.area() <= 1920 * 1080)
        .max(Comparator.comparingLong(Size::area))
        .ifPresent(size -> put(out, Keys.PREFERRED_PREVIEW_SIZE_FOR_VIDEO, size));
    choice(
        out,
        Keys.PICTURE_SIZE,
        pictures,
        pictures.stream().max(Comparator.comparingLong(Size::area)).orElse(new Size(0, 0)));
    choice(out, Keys.PREVIEW_FORMAT, List.of("yuv420p", "yuv420sp"), "yuv420sp");
    choice(out, Keys.PICTURE_FORMAT, List.of("jpeg"), "jpeg");
    out.put(
        Keys.values(Keys.JPEG_THUMBNAIL_SIZE),
        join(
            Stream.concat(
                Stream.of(new Size(0, 0)), thumbnails.stream().filter(size -> size.area() > 0))));
    out.put(Keys.JPEG_THUMBNAIL_WIDTH, Integer.toString(thumbnail.width()));
    out.put(Keys.JPEG_THUMBNAIL_HEIGHT, Integer.toString(thumbnail.height()));
  }

  private static void addModes(Map<String, String> out, Metadata camera) {
    boolean fixed = camera.getDouble(Tag.LENS_INFO_MINIMUM_FOCUS_DISTANCE, 0) == 0;
    List<String> focus = names(camera, Tag.CONTROL_AF_AVAILABLE_MODES, Values.AF_MODES);
    choice(out, Keys.FOCUS_MODE, fixed || focus.isEmpty() ? List.of("fixed") : focus, "auto");
    choice(
        out,
        Keys.WHITE_BALANCE,
        names(camera, Tag.CONTROL_AWB_AVAILABLE_MODES, Values.AWB_MODES),
        "auto");
    choice(out, Keys.EFFECT, names(camera, Tag.CONTROL_AVAILABLE_EFFECTS, Values.EFFECTS), "none");
    choice(
        out,
        Keys.ANTIBANDING,
        names(camera, Tag.CONTROL_AE_AVAILABLE_ANTIBANDING_MODES, Values.ANTIBANDING_MODES),
        "auto");
    List<String> scenes =
        Stream.concat(
                Stream.of("auto"),
                names(camera, Tag.CONTROL_AVAILABLE_SCENE_MODES, Values.SCENE_MODES).stream())
            .distinct()
            .toList();
    choice(out, Keys.SCENE_MODE, scenes.size() > 1 ? scenes : List.of(), "auto");
    if (camera.is(Tag.FLASH_INFO_AVAILABLE, 1)) {
      choice(
          out,
          Keys.FLASH_MODE,
          Stream.concat(
                  names(camera, Tag.CONTROL_AE_AVAILABLE_MODES, Values.AE_MODES).stream(),
                  Stream.of("torch"))
              .toList(),
          "off");
    }
  }

  private static void addRates(Map<String, String> out, Metadata camera) {
    List<FpsRange> ranges =
        camera.rows(Tag.CONTROL_AE_AVAILABLE_TARGET_FPS_RANGES, 2).stream()
            .filter(range -> 0 <= range[0] && range[0] <= range[1] && range[1] <= 1000)
            .map(range -> new FpsRange(1000 * range[0], 1000 * range[1]))
            .toList();
    if (!ranges.isEmpty()) {
      FpsRange widest =
          Collections.max(
              ranges,
              Comparator.<FpsRange>comparingInt(range -> range.max() - range.min())
                  .thenComparingInt(range -> -range.min()));
      List<Integer> rates = ranges.stream().map(range -> range.max() / 1000).sorted().toList();
      put(out, Keys.PREVIEW_FPS_RANGE, widest);
      put(
          out,
          Keys.values(Keys.PREVIEW_FPS_RANGE),
          join(ranges.stream().map(range -> "(" + range + ")")));
      choice(out, Keys.PREVIEW_FRAME_RATE, rates, widest.max() / 1000);
    }
  }

  private static List<String> names(Metadata camera, Tag tag, List<String> names) {
    return Arrays.stream(camera.ints(tag))
        .mapToObj(mode -> Values.nameOf(mode, names))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** With no choices, the camera lacks the key. */
  private static <T> void choice(
      Map<String, String> out, String key, List<T> choices, T preferred) {
    if (!choices.isEmpty()) {
      out.put(Keys.values(key), join(choices.stream().distinct().limit(1000)));
      out.put(key, String.valueOf(choices.contains(preferred) ? preferred : choices.get(0)));
    }
  }

  private static String join(Stream<?> items) {
    return items.map(Object::toString).collect(Collectors.joining(","));
  }
}
