package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.BuildIdentity;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.ValueSyntax;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a profile must keep to, whether it comes from a file or from code. A breach is an
 * IllegalArgumentException.
 */
public final class ProfileRules {
  static final int MAX_CAMERAS = 64;
  static final List<Integer> ORIENTATIONS = List.of(0, 90, 180, 270);
  static final CameraSpec BLANK =
      new CameraSpec(Facing.BACK, 90, CameraParameters.unflatten(""), 100, Set.of(), true);

  private static final Duration LONGEST_DELAY = Duration.ofHours(1);

  private ProfileRules() {}

  public static CameraSpec checked(CameraSpec camera) {
    require(
        ORIENTATIONS.contains(camera.orientation()),
        "The orientation must be 0, 90, 180 or 270, not " + camera.orientation() + ".");
    int level = camera.camera2().hardwareLevel();
    require(
        level >= 0 && level < MetadataWords.LEVELS.size(),
        "The hardware level must be from 0 to 4, not " + level + ".");
    checkDelay(camera.quirks().focusDelay());
    checkDelay(camera.quirks().flashDelay());
    for (String key : ParameterRepair.FRAME_SIZES) {
      for (String needed : List.of(key, Keys.values(key))) {
        require(
            !ValueSyntax.sizes(camera.defaults().get(needed, "")).isEmpty(),
            "Camera " + camera.id() + " needs the parameter " + needed + ".");
      }
    }
    return camera;
  }

  /** Also the rules between values, which may be broken on the way from one camera to another. */
  public static CameraSpec finished(CameraSpec camera) {
    String problem = Characteristics.rawProblem(camera.camera2().given());
    require(problem == null, "Camera " + camera.id() + ": " + problem + ".");
    return checked(camera);
  }

  public static Duration checkDelay(Duration delay) {
    require(
        !delay.isNegative() && delay.compareTo(LONGEST_DELAY) <= 0,
        "A delay must be from zero to an hour, not " + delay + ".");
    return delay;
  }

  public static void checkParameter(String key, String value) {
    require(
        ParameterRepair.isStorable(key, value),
        Notes.quote(key + "=" + value)
            + " is no parameter: a key is letters, digits and dashes, and a value has no ; or =.");
    List<String> broken = new ArrayList<>();
    ParameterRepair.withoutBrokenItems(key, value, broken);
    require(
        broken.isEmpty(),
        Notes.quote(String.join(",", broken)) + " is not a usable value for " + key + ".");
  }

  public static void checkCharacteristic(String name, double[] numbers) {
    String problem = Characteristics.problem(name, numbers);
    require(problem == null, Notes.quote(name) + " " + problem + ".");
  }

  public static void checkBuildField(String field, String value) {
    require(
        BuildIdentity.FIELDS.contains(field),
        "Build has no field "
            + Notes.quote(field)
            + " that can be set. Choose from "
            + new TreeSet<>(BuildIdentity.FIELDS)
            + ".");
    require(
        isBuildField(field, value),
        Notes.quote(value) + " is not a usable value for Build." + field + ".");
  }

  static boolean isBuildField(String field, String value) {
    return field.equals(BuildIdentity.SDK_INT)
        ? value.matches("[1-9]\\d?")
        : value.length() <= 200 && ParameterRepair.isStorable(field, value);
  }

  public static Size size(String text) {
    Size size = Size.parse(text);
    require(
        Sizes.isUsable(size),
        Notes.quote(text) + " is not a size such as 640x480, with even sides.");
    return Objects.requireNonNull(size);
  }

  static void require(boolean rule, String message) {
    if (!rule) {
      throw new IllegalArgumentException(message);
    }
  }
}
