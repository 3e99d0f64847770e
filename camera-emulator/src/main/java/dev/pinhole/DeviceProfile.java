package dev.pinhole;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.camera.Camera2Traits;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
    return withEachCamera(camera -> camera.withJpegTurning(false));
  }

  /** The same phone, but its {@code YUV_420_888} images are laid out in another way. */
  public DeviceProfile withYuvLayout(YuvLayout layout) {
    Objects.requireNonNull(layout, "layout");
    return withEachCamera(
        camera -> camera.withCamera2(new Camera2Traits(camera.camera2().hardwareLevel(), layout)));
  }

  private DeviceProfile withEachCamera(UnaryOperator<CameraSpec> change) {
    List<CameraSpec> cameras = spec.cameras().stream().map(change).toList();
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
