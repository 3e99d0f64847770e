package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.ValueSyntax;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which values a camera accepts for each key, going by what it advertises. */
final class ValueRules {
  /** Keys that only a camera with a list for them has. */
  private static final Set<String> LISTED_KEYS =
      Set.of(
          Keys.PREVIEW_SIZE,
          Keys.PREVIEW_FORMAT,
          Keys.PREVIEW_FRAME_RATE,
          Keys.PREVIEW_FPS_RANGE,
          Keys.PICTURE_SIZE,
          Keys.PICTURE_FORMAT,
          Keys.VIDEO_SIZE,
          Keys.WHITE_BALANCE,
          Keys.EFFECT,
          Keys.ANTIBANDING,
          Keys.SCENE_MODE,
          Keys.FLASH_MODE,
          Keys.FOCUS_MODE);

  private static final List<String> THUMBNAIL_KEYS =
      List.of(Keys.JPEG_THUMBNAIL_WIDTH, Keys.JPEG_THUMBNAIL_HEIGHT);

  /** The whole EXIF segment must fit in 64 KiB. */
  private static final int MAX_GPS_METHOD_LENGTH = 10_000;

  private final CameraParameters camera;

  ValueRules(CameraParameters capabilities) {
    this.camera = capabilities;
  }

  /** Throws BAD_VALUE, saying what is allowed, unless the request's value for a key is fine. */
  void check(String key, CameraParameters request) {
    if (isAsAtFirst(key, request)) {
      return;
    }
    String value = request.get(key, "");
    String allowed =
        switch (key) {
          case Keys.JPEG_QUALITY, Keys.JPEG_THUMBNAIL_QUALITY -> integer(value, 1, 100);
          case Keys.ROTATION -> oneOf(value, List.of("0", "90", "180", "270"));
          case Keys.ZOOM -> integer(value, 0, camera.getInt(Keys.MAX_ZOOM, 0));
          case Keys.EXPOSURE_COMPENSATION ->
              integer(
                  value,
                  camera.getInt(Keys.MIN_EXPOSURE_COMPENSATION, 0),
                  camera.getInt(Keys.MAX_EXPOSURE_COMPENSATION, 0));
          case Keys.AUTO_EXPOSURE_LOCK, Keys.AUTO_WHITEBALANCE_LOCK, Keys.VIDEO_STABILIZATION ->
              oneOf(value, camera.supports(key) ? List.of("true", "false") : List.of("false"));
          case Keys.RECORDING_HINT -> oneOf(value, List.of("true", "false"));
          case Keys.FOCUS_AREAS -> areas(value, camera.getInt(Keys.MAX_NUM_FOCUS_AREAS, 0));
          case Keys.METERING_AREAS -> areas(value, camera.getInt(Keys.MAX_NUM_METERING_AREAS, 0));
          case Keys.GPS_LATITUDE -> magnitude(request, key, 90);
          case Keys.GPS_LONGITUDE -> magnitude(request, key, 180);
          case Keys.GPS_ALTITUDE -> magnitude(request, key, 2_000_000);
          case Keys.GPS_TIMESTAMP -> magnitude(request, key, 1_000_000_000_000_000L);
          case Keys.GPS_PROCESSING_METHOD ->
              value.length() <= MAX_GPS_METHOD_LENGTH ? null : "up to 10,000 characters";
          case Keys.JPEG_THUMBNAIL_WIDTH, Keys.JPEG_THUMBNAIL_HEIGHT -> thumbnail(request);
          case Keys.PREVIEW_FPS_RANGE -> fpsRange(request);
          default -> listed(key, value);
        };
    if (allowed != null) {
      String shown = value.length() > 200 ? value.substring(0, 200) + "..." : value;
      throw Status.BAD_VALUE.because(
          Text.oneLine(key + "=" + shown + " is refused. Allowed: " + allowed + "."));
    }
  }

  /** Phones start with values that are empty or not in their own lists, and take them back. */
  private boolean isAsAtFirst(String key, CameraParameters request) {
    List<String> together = THUMBNAIL_KEYS.contains(key) ? THUMBNAIL_KEYS : List.of(key);
    return together.stream()
        .allMatch(part -> Objects.equals(camera.asMap().get(part), request.asMap().get(part)));
  }

  // Each rule gives null for a value that it accepts, and otherwise says what it would accept.

  private @Nullable String listed(String key, String value) {
    if (camera.tolerates(key, value)) {
      return null;
    }
    List<String> choices = camera.choices(key);
    if (choices.isEmpty()) {
      return LISTED_KEYS.contains(key) ? "nothing, since this camera lacks the feature" : null;
    }
    return oneOf(value, choices);
  }

  private @Nullable String fpsRange(CameraParameters request) {
    FpsRange range = request.getFpsRange();
    return range != null && camera.fpsRangeChoices().contains(range)
        ? null
        : camera.get(Keys.values(Keys.PREVIEW_FPS_RANGE), "nothing");
  }

  private @Nullable String thumbnail(CameraParameters request) {
    String size =
        request.get(Keys.JPEG_THUMBNAIL_WIDTH) + "x" + request.get(Keys.JPEG_THUMBNAIL_HEIGHT);
    String allowed = oneOf(size, camera.choices(Keys.JPEG_THUMBNAIL_SIZE));
    return allowed == null ? null : "as width and height, " + allowed;
  }

  private static @Nullable String oneOf(String value, List<String> choices) {
    return choices.contains(value) ? null : String.join(", ", choices);
  }

  private static @Nullable String integer(String value, int min, int max) {
    int[] number = ValueSyntax.integers(value, 1);
    return number != null && number[0] >= min && number[0] <= max ? null : min + " to " + max;
  }

  private static @Nullable String magnitude(CameraParameters request, String key, long limit) {
    double number = request.getDouble(key, Double.POSITIVE_INFINITY);
    return Math.abs(number) <= (double) limit ? null : "a number from -" + limit + " to " + limit;
  }

  private static @Nullable String areas(String value, int max) {
    List<Area> areas = ValueSyntax.areas(value);
    if (areas != null
        && (areas.equals(List.of(Area.CAMERA_DECIDES))
            || (areas.size() <= max && areas.stream().allMatch(Area::isValid)))) {
      return null;
    }
    return "null, or up to "
        + max
        + " areas inside -1000..1000 with left < right, top < bottom and a weight from 1 to 1000";
  }
}
