package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.FpsRange;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Modes;
import dev.pinhole.internal.core.camera.Size;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Decides what a camera makes of a {@code setParameters} call. Every HAL uses it, and it knows a
 * camera only by its profile. Each open camera has its own.
 */
public final class ParameterChecker {
  private static final Set<String> READ_ONLY =
      Set.of(
          Keys.MAX_ZOOM,
          Keys.ZOOM_RATIOS,
          Keys.MIN_EXPOSURE_COMPENSATION,
          Keys.MAX_EXPOSURE_COMPENSATION,
          Keys.EXPOSURE_COMPENSATION_STEP,
          Keys.MAX_NUM_FOCUS_AREAS,
          Keys.MAX_NUM_METERING_AREAS,
          Keys.MAX_NUM_DETECTED_FACES_HW,
          Keys.MAX_NUM_DETECTED_FACES_SW,
          Keys.FOCUS_DISTANCES,
          Keys.FOCAL_LENGTH,
          Keys.HORIZONTAL_VIEW_ANGLE,
          Keys.VERTICAL_VIEW_ANGLE,
          Keys.PREFERRED_PREVIEW_SIZE_FOR_VIDEO,
          Keys.VIDEO_FRAME_FORMAT);

  /** What an app may "set" a missing feature to, since that is how the camera behaves anyway. */
  private static final Map<String, String> AS_IF_ABSENT =
      Map.of(
          Keys.PREVIEW_FORMAT, "yuv420sp",
          Keys.PREVIEW_FRAME_RATE, "30",
          Keys.PICTURE_FORMAT, "jpeg",
          Keys.FLASH_MODE, "off",
          Keys.EFFECT, "none",
          Keys.SCENE_MODE, "auto",
          Keys.WHITE_BALANCE, "auto",
          Keys.ANTIBANDING, "off");

  private final CameraParameters defaults;
  private final ValueRules rules;
  private final Map<Size, Size> substitutes;

  /** The values that a scene mode forced, and that the app has not changed since. */
  private final Map<String, String> leftByScenes = new HashMap<>();

  public ParameterChecker(CameraSpec camera) {
    this.defaults = camera.defaults();
    this.substitutes = camera.quirks().substitutes();
    this.rules = new ValueRules(defaults);
  }

  /**
   * The parameters after a request, or BAD_VALUE if any part of it is refused.
   *
   * <p>A key that the camera reports by default keeps its value if the request leaves it out. Any
   * other key, such as a GPS key, is there only for as long as requests carry it.
   */
  public CameraParameters accept(CameraParameters current, CameraParameters request) {
    CameraParameters next =
        defaults
            .with(
                current
                    .without(key -> isReadOnly(key) || !defaults.asMap().containsKey(key))
                    .asMap())
            .with(request.without(key -> isReadOnly(key) || asksForNothing(key, request)).asMap());
    next = withScene(withoutLeftovers(current, next));
    for (Map.Entry<String, String> entry : next.asMap().entrySet()) {
      String key = entry.getKey();
      if (!isReadOnly(key) && !entry.getValue().equals(current.asMap().get(key))) {
        rules.check(key, next);
      }
    }
    Size asked = Size.parse(next.get(Keys.PREVIEW_SIZE, ""));
    Size used = asked == null ? null : substitutes.get(asked);
    return withRatesInStep(current, used == null ? next : next.with(Keys.PREVIEW_SIZE, used));
  }

  /**
   * Whether a running preview must be restarted, at a new size. That is how a recorder chooses its
   * size on a camera that lists no video sizes. Throws for any other change to the stream.
   *
   * @param busy whether a picture or a recording is under way, which rules a restart out
   */
  public static boolean checkRestart(
      CameraParameters current, CameraParameters next, boolean busy) {
    Size size = next.getSize(Keys.PREVIEW_SIZE);
    boolean restarts =
        !busy
            && current.choices(Keys.VIDEO_SIZE).isEmpty()
            && !size.equals(current.getSize(Keys.PREVIEW_SIZE));
    checkStreamUnchanged(restarts ? current.with(Keys.PREVIEW_SIZE, size) : current, next);
    return restarts;
  }

  /** Refuses what cannot change while frames flow. */
  public static void checkStreamUnchanged(CameraParameters current, CameraParameters next) {
    for (String key : List.of(Keys.PREVIEW_SIZE, Keys.PREVIEW_FORMAT)) {
      if (!Objects.equals(current.get(key), next.get(key))) {
        throw Status.BAD_VALUE.because(
            key + " cannot change while the preview runs. Call stopPreview() first.");
      }
    }
  }

  private static boolean isReadOnly(String key) {
    return READ_ONLY.contains(key) || key.endsWith("-values") || key.endsWith("-supported");
  }

  private boolean asksForNothing(String key, CameraParameters request) {
    return defaults.choices(key).isEmpty() && request.get(key, "").equals(AS_IF_ABSENT.get(key));
  }

  /** A new scene mode inherits what the app chose, but nothing that an earlier scene forced. */
  private CameraParameters withoutLeftovers(CameraParameters current, CameraParameters next) {
    String before = sceneOf(current);
    leftByScenes.putAll(ScenePresets.forcedBy(before, defaults));
    leftByScenes.entrySet().removeIf(left -> !left.getValue().equals(current.get(left.getKey())));
    String scene = sceneOf(next);
    if (scene.equals(before) || scene.equals("auto")) {
      return next;
    }
    Map<String, String> restored = new HashMap<>();
    leftByScenes.forEach(
        (key, left) -> {
          if (left.equals(next.get(key))) {
            restored.put(key, defaults.get(key, defaults.choices(key).get(0)));
          }
        });
    return next.with(restored);
  }

  private static String sceneOf(CameraParameters parameters) {
    String scene = parameters.get(Keys.SCENE_MODE, "auto");
    return Objects.requireNonNullElse(Modes.meaning(Keys.SCENE_MODE, scene), scene);
  }

  /** A scene mode silently beats the app's choices, and narrows the lists to match. */
  private CameraParameters withScene(CameraParameters parameters) {
    Map<String, String> changes = new HashMap<>();
    ScenePresets.forcedBy(sceneOf(parameters), defaults)
        .forEach(
            (key, value) -> {
              changes.put(key, value);
              changes.put(Keys.values(key), value);
            });
    return parameters.with(changes);
  }

  /** Follows whichever of the two frame-rate keys changed; the range, if both did. */
  private CameraParameters withRatesInStep(CameraParameters current, CameraParameters next) {
    FpsRange range = next.getFpsRange();
    boolean asAtFirst =
        Objects.equals(range, defaults.getFpsRange())
            && Objects.equals(
                next.get(Keys.PREVIEW_FRAME_RATE), defaults.get(Keys.PREVIEW_FRAME_RATE));
    if (range == null || asAtFirst) {
      return next;
    }
    if (!range.equals(current.getFpsRange())) {
      String rate = Integer.toString(range.max() / 1000);
      return defaults.choices(Keys.PREVIEW_FRAME_RATE).contains(rate)
          ? next.with(Keys.PREVIEW_FRAME_RATE, rate)
          : next;
    }
    int rate = next.getInt(Keys.PREVIEW_FRAME_RATE, 0) * 1000;
    if (rate == current.getInt(Keys.PREVIEW_FRAME_RATE, 0) * 1000) {
      return next;
    }
    FpsRange closest =
        defaults.fpsRangeChoices().stream()
            .filter(choice -> choice.contains(rate))
            .min(Comparator.comparingInt(FpsRange::max).thenComparingInt(choice -> -choice.min()))
            .orElse(new FpsRange(rate, rate));
    return next.with(Keys.PREVIEW_FPS_RANGE, closest);
  }
}
