package dev.pinhole;

import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Output;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Quirks;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.profile.Characteristics;
import dev.pinhole.internal.profile.ProfileRules;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One camera of a {@link DeviceProfile}. Immutable: each method gives a changed copy, or throws
 * IllegalArgumentException.
 */
public final class CameraProfile {
  private final CameraSpec spec;

  CameraProfile(CameraSpec spec) {
    this.spec = spec;
  }

  CameraSpec spec() {
    return spec;
  }

  /** Its name in camera2. */
  public String id() {
    return spec.id();
  }

  public CameraProfile facingFront() {
    return edit(camera -> camera.facing = Facing.FRONT);
  }

  public CameraProfile facingBack() {
    return edit(camera -> camera.facing = Facing.BACK);
  }

  /** The sensor's orientation: 0, 90, 180 or 270. */
  public CameraProfile mountedAt(int degrees) {
    return edit(camera -> camera.orientation = degrees);
  }

  /** Takes one of camera2's {@code INFO_SUPPORTED_HARDWARE_LEVEL} values. */
  public CameraProfile hardwareLevel(int level) {
    return edit(camera -> camera.hardwareLevel = level);
  }

  /** Sets one of the parameters that the old API reports when the camera is opened. */
  public CameraProfile parameter(String key, String value) {
    ProfileRules.checkParameter(key, value.strip());
    return edit(camera -> camera.defaults = camera.defaults.with(key, value.strip()));
  }

  public CameraProfile withoutParameters(String... keys) {
    return edit(camera -> camera.defaults = camera.defaults.without(List.of(keys)::contains));
  }

  /**
   * Sets a camera2 characteristic, such as {@code android.flash.info.available}, to the numbers
   * that a dump would show. With none, a key that has one value throws when it is read, as on some
   * phones. A list of request or result keys takes tag numbers, and keeps those of Android's keys.
   */
  public CameraProfile characteristic(String name, double... numbers) {
    ProfileRules.checkCharacteristic(name, numbers);
    return edit(camera -> Characteristics.put(camera, name, numbers));
  }

  /** Makes a camera2 characteristic read as null. */
  public CameraProfile withoutCharacteristic(String name) {
    ProfileRules.checkCharacteristic(name, new double[0]);
    return edit(
        camera -> {
          camera.characteristics.remove(name);
          camera.hidden.add(name);
        });
  }

  /** Each scan of the lens takes this much longer. */
  public CameraProfile slowFocus(Duration delay) {
    return edit(camera -> camera.focusDelay = delay);
  }

  /** A picture that needs the flash waits this long for it. */
  public CameraProfile slowFlash(Duration delay) {
    return edit(camera -> camera.flashDelay = delay);
  }

  /** Focus areas and regions act on the other side of the frame, left for right. */
  public CameraProfile mirroredFocusRegions() {
    return edit(camera -> camera.mirrorsRegions = true);
  }

  /**
   * {@code setParameters} takes one preview size, such as {@code "1280x720"}, and silently uses
   * another.
   */
  public CameraProfile substitutingPreviewSize(String asked, String used) {
    return edit(
        camera -> camera.substitutes.put(ProfileRules.size(asked), ProfileRules.size(used)));
  }

  /** Spoils every frame of one kind. */
  public CameraProfile badOutput(Output output, Corruption corruption) {
    return bad(output, null, corruption);
  }

  /** Spoils every frame of one kind and size, such as {@code "1280x720"}. */
  public CameraProfile badOutput(Output output, String size, Corruption corruption) {
    return bad(output, ProfileRules.size(size), corruption);
  }

  private CameraProfile bad(Output output, @Nullable Size size, Corruption corruption) {
    var bad =
        new Quirks.BadOutput(
            Objects.requireNonNull(output, "output"),
            size,
            Objects.requireNonNull(corruption, "corruption"));
    return edit(camera -> camera.badOutputs.add(bad));
  }

  CameraProfile edit(Consumer<CameraSpec.Draft> change) {
    return new CameraProfile(ProfileRules.checked(spec.edit(change)));
  }
}
