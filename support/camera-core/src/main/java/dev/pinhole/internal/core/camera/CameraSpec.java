package dev.pinhole.internal.core.camera;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One camera of a phone.
 *
 * @param id its name in camera2
 * @param orientation the clockwise turn that makes the sensor's image upright in portrait
 * @param defaults what a freshly opened camera reports; its lists are what the HAL enforces
 * @param cost the share of the service's budget of 100 that the camera takes while open
 * @param conflicts the numbers of the cameras that cannot be open beside this one
 * @param turnsJpeg whether {@code rotation} turns the pixels, rather than only setting the EXIF tag
 */
public record CameraSpec(
    String id,
    Facing facing,
    int orientation,
    CameraParameters defaults,
    int cost,
    Set<Integer> conflicts,
    boolean turnsJpeg,
    Camera2Traits camera2,
    Quirks quirks) {
  /** A camera with no quirks that is FULL through camera2. */
  public CameraSpec(
      Facing facing,
      int orientation,
      CameraParameters defaults,
      int cost,
      Set<Integer> conflicts,
      boolean turnsJpeg) {
    this(
        "0",
        facing,
        orientation,
        defaults,
        cost,
        conflicts,
        turnsJpeg,
        Camera2Traits.FULL,
        Quirks.NONE);
  }

  /**
   * Takes two cameras' numbers and conflicts. One conflicts with itself, and with another if either
   * lists the other.
   */
  public static boolean conflict(
      int one, Set<Integer> oneLists, int other, Set<Integer> otherLists) {
    return one == other || oneLists.contains(other) || otherLists.contains(one);
  }

  /** A copy with some changes. */
  public CameraSpec edit(Consumer<Draft> change) {
    var draft = new Draft(this);
    change.accept(draft);
    return draft.build();
  }

  /** What the profile says through camera2, or else whether any flash mode does something. */
  public boolean hasFlash() {
    return camera2.given().has(Tag.FLASH_INFO_AVAILABLE)
        ? camera2.given().is(Tag.FLASH_INFO_AVAILABLE, 1)
        : defaults.choices(Keys.FLASH_MODE).stream().anyMatch(mode -> !mode.equals("off"));
  }

  /** The active array if the profile gives one, and otherwise the largest picture. */
  public Size sensorSize() {
    int[] array = camera2.given().ints(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE);
    if (array.length == 4) {
      return new Size(array[2], array[3]);
    }
    List<Size> sizes = defaults.sizeChoices(Keys.PICTURE_SIZE);
    return Collections.max(sizes, Comparator.comparingLong(Size::area));
  }

  /** A camera's values, flat and open to change. */
  public static final class Draft {
    public final Set<Integer> conflicts;
    public final Metadata.Builder characteristics;
    public final Set<String> hidden;
    public final Map<Size, Size> substitutes;
    public final List<Quirks.BadOutput> badOutputs;
    public String id;
    public Facing facing;
    public int orientation;
    public CameraParameters defaults;
    public int cost;
    public boolean turnsJpeg;
    public int hardwareLevel;
    public YuvLayout yuvLayout;
    public boolean derived;
    public Duration focusDelay;
    public Duration flashDelay;
    public boolean mirrorsRegions;

    private Draft(CameraSpec from) {
      id = from.id;
      facing = from.facing;
      orientation = from.orientation;
      defaults = from.defaults;
      cost = from.cost;
      conflicts = new HashSet<>(from.conflicts);
      turnsJpeg = from.turnsJpeg;
      hardwareLevel = from.camera2.hardwareLevel();
      yuvLayout = from.camera2.yuvLayout();
      derived = from.camera2.derived();
      characteristics = from.camera2.given().toBuilder();
      hidden = new HashSet<>(from.camera2.hidden());
      focusDelay = from.quirks.focusDelay();
      flashDelay = from.quirks.flashDelay();
      mirrorsRegions = from.quirks.mirrorsRegions();
      substitutes = new HashMap<>(from.quirks.substitutes());
      badOutputs = new ArrayList<>(from.quirks.badOutputs());
    }

    private CameraSpec build() {
      return new CameraSpec(
          id,
          facing,
          orientation,
          defaults,
          cost,
          Set.copyOf(conflicts),
          turnsJpeg,
          new Camera2Traits(
              hardwareLevel, yuvLayout, derived, characteristics.build(), Set.copyOf(hidden)),
          new Quirks(
              focusDelay,
              flashDelay,
              mirrorsRegions,
              Map.copyOf(substitutes),
              List.copyOf(badOutputs)));
    }
  }
}
