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
import dev.pinhole.internal.imaging.VideoEncoder;
import java.math.BigDecimal;
import java.math.MathContext;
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
  private static final Size LARGEST_FIRST_PREVIEW = new Size(1920, 1080);
  private static final int FASTEST_FIRST_RATE = 30_000;
  private static final Comparator<Size> BY_AREA = Comparator.comparingLong(Size::area);

  /** What no characteristic has a say in. */
  private static final Map<String, String> ALWAYS =
      Map.ofEntries(
          Map.entry(Keys.PREVIEW_FORMAT, "yuv420sp"),
          Map.entry(Keys.values(Keys.PREVIEW_FORMAT), "yuv420p,yuv420sp"),
          Map.entry(Keys.PICTURE_FORMAT, "jpeg"),
          Map.entry(Keys.values(Keys.PICTURE_FORMAT), "jpeg"),
          Map.entry(Keys.VIDEO_FRAME_FORMAT, "android-opaque"),
          Map.entry(Keys.JPEG_QUALITY, "90"),
          Map.entry(Keys.JPEG_THUMBNAIL_QUALITY, "90"),
          Map.entry(Keys.ROTATION, "0"),
          Map.entry(Keys.EXPOSURE_COMPENSATION, "0"),
          Map.entry(Keys.FOCUS_AREAS, ParameterRepair.NO_AREA),
          Map.entry(Keys.METERING_AREAS, ParameterRepair.NO_AREA),
          Map.entry(Keys.FOCUS_DISTANCES, "Infinity,Infinity,Infinity"),
          Map.entry(Keys.MAX_NUM_DETECTED_FACES_SW, "0"),
          Map.entry(Keys.RECORDING_HINT, "false"),
          Map.entry(Keys.VIDEO_STABILIZATION, "false"),
          Map.entry(Keys.supported(Keys.VIDEO_SNAPSHOT), "true"));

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

  /** A camera with no streams gets no sizes. */
  public static CameraParameters of(Metadata camera) {
    Map<String, String> out = new HashMap<>(ALWAYS);
    var table = new StreamTable(camera);
    List<Size> pictures = table.sizes(StreamFormat.JPEG);
    Size picture = pictures.stream().max(BY_AREA).orElse(new Size(4, 3));
    choice(out, Keys.PICTURE_SIZE, pictures, picture);
    addFrameSizes(out, table.sizes(StreamFormat.PRIVATE));
    addThumbnails(out, camera, picture);
    addLens(out, camera, picture);
    addModes(out, camera);
    addRates(out, camera);
    double zoom = camera.getDouble(Tag.SCALER_AVAILABLE_MAX_DIGITAL_ZOOM, 1);
    out.putAll(zoom > 1 ? zoom(zoom) : Map.of(Keys.supported(Keys.ZOOM), "false"));
    int[] regions = Arrays.copyOf(camera.ints(Tag.CONTROL_MAX_REGIONS), 3);
    int[] compensation = Arrays.copyOf(camera.ints(Tag.CONTROL_AE_COMPENSATION_RANGE), 2);
    double[] step = camera.doubles(Tag.CONTROL_AE_COMPENSATION_STEP);
    put(out, Keys.MAX_NUM_METERING_AREAS, regions[0]);
    put(out, Keys.MAX_NUM_FOCUS_AREAS, regions[2]);
    put(out, Keys.MAX_NUM_DETECTED_FACES_HW, camera.getInt(Tag.STATISTICS_INFO_MAX_FACE_COUNT, 0));
    put(out, Keys.MIN_EXPOSURE_COMPENSATION, compensation[0]);
    put(out, Keys.MAX_EXPOSURE_COMPENSATION, compensation[1]);
    put(out, Keys.EXPOSURE_COMPENSATION_STEP, decimal(step.length == 2 ? step[0] / step[1] : 0));
    addLock(out, Keys.AUTO_EXPOSURE_LOCK, camera.is(Tag.CONTROL_AE_LOCK_AVAILABLE, 1));
    addLock(out, Keys.AUTO_WHITEBALANCE_LOCK, camera.is(Tag.CONTROL_AWB_LOCK_AVAILABLE, 1));
    put(
        out,
        Keys.supported(Keys.VIDEO_STABILIZATION),
        camera.lists(Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES, 1));
    return CameraParameters.of(out);
  }

  /** Whether a preview may start at this size. */
  static boolean suitsFirstPreview(Size size) {
    return size.width() <= LARGEST_FIRST_PREVIEW.width()
        && size.height() <= LARGEST_FIRST_PREVIEW.height();
  }

  private static void addLock(Map<String, String> out, String key, boolean available) {
    put(out, Keys.supported(key), available);
    if (available) {
      put(out, key, false);
    }
  }

  /** The angles are the picture's, which may see less than the whole sensor. */
  private static void addLens(Map<String, String> out, Metadata camera, Size picture) {
    double focalLength = camera.getDouble(Tag.LENS_INFO_AVAILABLE_FOCAL_LENGTHS, 0);
    double[] seen = Arrays.copyOf(camera.doubles(Tag.SENSOR_INFO_PHYSICAL_SIZE), 2);
    int[] pixels = camera.ints(Tag.SENSOR_INFO_PIXEL_ARRAY_SIZE);
    int[] active = camera.ints(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE);
    if (active.length == 4 && pixels.length == 2 && pixels[0] > 0 && pixels[1] > 0) {
      double wider = shape(picture) * active[3] / active[2];
      seen[0] *= Math.min(1, wider) * active[2] / pixels[0];
      seen[1] *= Math.min(1, 1 / wider) * active[3] / pixels[1];
    }
    put(out, Keys.FOCAL_LENGTH, decimal(focalLength));
    put(out, Keys.HORIZONTAL_VIEW_ANGLE, viewAngle(seen[0], focalLength));
    put(out, Keys.VERTICAL_VIEW_ANGLE, viewAngle(seen[1], focalLength));
  }

  private static String viewAngle(double side, double focalLength) {
    return decimal(Math.toDegrees(2 * StrictMath.atan2(side / 2, focalLength)));
  }

  /** Six significant digits, as C's {@code %g} gives. */
  private static String decimal(double number) {
    return new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  private static double shape(Size size) {
    return (double) size.width() / size.height();
  }

  private static void put(Map<String, String> out, String key, Object value) {
    out.put(key, value.toString());
  }

  private static void addFrameSizes(Map<String, String> out, List<Size> sizes) {
    List<Size> previews =
        sizes.stream()
            .filter(size -> Math.max(size.width(), size.height()) <= MAX_PREVIEW_SIDE)
            .toList();
    if (previews.isEmpty()) {
      return;
    }
    Size first =
        previews.stream()
            .filter(OldApiView::suitsFirstPreview)
            .max(BY_AREA)
            .orElse(Collections.min(previews, BY_AREA));
    choice(out, Keys.PREVIEW_SIZE, previews, first);
    choice(out, Keys.VIDEO_SIZE, sizes.stream().filter(VideoEncoder::takes).toList(), first);
    put(out, Keys.PREFERRED_PREVIEW_SIZE_FOR_VIDEO, first);
  }

  /** The first thumbnail is the largest of those nearest to the picture's shape. */
  private static void addThumbnails(Map<String, String> out, Metadata camera, Size picture) {
    var none = new Size(0, 0);
    List<Size> sizes =
        camera.rows(Tag.JPEG_AVAILABLE_THUMBNAIL_SIZES, 2).stream()
            .map(row -> new Size(row[0], row[1]))
            .filter(Sizes::isPlausible)
            .toList();
    Size first =
        sizes.stream()
            .min(
                Comparator.<Size>comparingDouble(size -> Math.abs(shape(size) - shape(picture)))
                    .thenComparing(BY_AREA.reversed()))
            .orElse(none);
    put(
        out,
        Keys.values(Keys.JPEG_THUMBNAIL_SIZE),
        join(Stream.concat(Stream.of(none), sizes.stream())));
    put(out, Keys.JPEG_THUMBNAIL_WIDTH, first.width());
    put(out, Keys.JPEG_THUMBNAIL_HEIGHT, first.height());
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
    // Android takes DISABLED, anywhere in the list, to mean that there are no scene modes.
    Tag scenes = Tag.CONTROL_AVAILABLE_SCENE_MODES;
    if (camera.ints(scenes).length > 0 && !camera.lists(scenes, Values.OFF)) {
      choice(
          out,
          Keys.SCENE_MODE,
          Stream.concat(Stream.of("auto"), names(camera, scenes, Values.SCENE_MODES).stream())
              .toList(),
          "auto");
    }
    if (camera.is(Tag.FLASH_INFO_AVAILABLE, 1)) {
      List<String> listed = names(camera, Tag.CONTROL_AE_AVAILABLE_MODES, Values.AE_MODES);
      choice(
          out,
          Keys.FLASH_MODE,
          Stream.of("off", "auto", "on", "torch", "red-eye")
              .filter(mode -> mode.equals("off") || mode.equals("torch") || listed.contains(mode))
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
      FpsRange first =
          Collections.min(
              ranges,
              Comparator.<FpsRange, Boolean>comparing(range -> range.max() > FASTEST_FIRST_RATE)
                  .thenComparingInt(range -> Math.abs(range.max() - FASTEST_FIRST_RATE))
                  .thenComparingInt(FpsRange::min));
      List<Integer> rates = ranges.stream().map(range -> range.max() / 1000).sorted().toList();
      put(out, Keys.PREVIEW_FPS_RANGE, first);
      put(
          out,
          Keys.values(Keys.PREVIEW_FPS_RANGE),
          join(ranges.stream().map(range -> "(" + range + ")")));
      choice(out, Keys.PREVIEW_FRAME_RATE, rates, first.max() / 1000);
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
