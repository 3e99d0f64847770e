package dev.pinhole;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A phone to emulate. Get one from {@link DeviceProfiles}. Immutable. */
public final class DeviceProfile {
  private final PhoneSpec spec;

  DeviceProfile(PhoneSpec spec) {
    this.spec = spec;
  }

  PhoneSpec spec() {
    return spec;
  }

  public String name() {
    return spec.name();
  }

  /** The same phone as sold where the shutter sound cannot be switched off. */
  public DeviceProfile withShutterSoundForced() {
    return new DeviceProfile(
        new PhoneSpec(spec.name(), spec.make(), spec.model(), spec.hal(), spec.cameras(), true));
  }

  /**
   * The same phone, but {@code setRotation} only sets the EXIF tag and leaves the pixels sideways.
   */
  public DeviceProfile withRotationInExifOnly() {
    List<CameraSpec> cameras =
        spec.cameras().stream()
            .map(
                old ->
                    new CameraSpec(
                        old.facing(),
                        old.orientation(),
                        old.defaults(),
                        old.cost(),
                        old.conflicts(),
                        false))
            .toList();
    return new DeviceProfile(
        new PhoneSpec(
            spec.name(),
            spec.make(),
            spec.model(),
            spec.hal(),
            cameras,
            spec.shutterSoundForced()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeviceProfile profile && spec.equals(profile.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
