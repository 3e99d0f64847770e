package dev.pinhole;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.emulator.TextFiles;
import dev.pinhole.internal.profile.Notes;
import dev.pinhole.internal.profile.ProfileReport;
import dev.pinhole.internal.profile.ProfileRules;
import dev.pinhole.internal.profile.ProfileWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A phone to emulate. Get one from {@link DeviceProfiles}. Immutable. */
public final class DeviceProfile {
  private final PhoneSpec spec;
  private final Notes notes;

  DeviceProfile(PhoneSpec spec, Notes notes) {
    this.spec = spec;
    this.notes = notes;
  }

  PhoneSpec spec() {
    return spec;
  }

  public String name() {
    return spec.name();
  }

  /**
   * The names in camera2 of the cameras that can be opened, in the order of their numbers in the
   * old API.
   */
  public List<String> cameraIds() {
    return spec.cameras().stream().map(CameraSpec::id).toList();
  }

  /** What the dump did not say, and was made up. */
  public List<String> assumed() {
    return notes.assumed();
  }

  /** What the dump said, but was broken or of no use. */
  public List<String> dropped() {
    return notes.dropped();
  }

  /** What was understood, assumed and dropped, as {@code pinhole.jar profile} prints it. */
  public String describe() {
    return ProfileReport.of(spec, notes);
  }

  /**
   * Writes a text file that {@link DeviceProfiles#read} reads back equal. If it fails, any old file
   * is left whole.
   *
   * @throws UncheckedIOException if the file cannot be written
   */
  public void save(Path file) {
    TextFiles.save(ProfileWriter.write(spec, notes), file);
  }

  /** The same phone as sold where the shutter sound cannot be switched off. */
  public DeviceProfile withShutterSoundForced() {
    return with(
        new PhoneSpec(
            name(),
            spec.build(),
            spec.hal(),
            spec.cameras(),
            spec.oldApiCameras(),
            true,
            spec.lenses()));
  }

  /**
   * The same phone, but {@code setRotation} only sets the EXIF tag and leaves the pixels sideways.
   */
  public DeviceProfile withRotationInExifOnly() {
    return withEachCamera(camera -> camera.edit(draft -> draft.turnsJpeg = false));
  }

  /** The same phone, but its {@code YUV_420_888} images are laid out in another way. */
  public DeviceProfile withYuvLayout(YuvLayout layout) {
    Objects.requireNonNull(layout, "layout");
    return withEachCamera(camera -> camera.edit(draft -> draft.yuvLayout = layout));
  }

  /** Sets a field of {@code Build}, such as {@code MODEL} or {@code VERSION.SDK_INT}. */
  public DeviceProfile withBuildField(String field, String value) {
    ProfileRules.checkBuildField(field, value.strip());
    Map<String, String> build = new HashMap<>(spec.build());
    build.put(field, value.strip());
    return with(
        new PhoneSpec(
            name(),
            Map.copyOf(build),
            spec.hal(),
            spec.cameras(),
            spec.oldApiCameras(),
            spec.shutterSoundForced(),
            spec.lenses()));
  }

  /**
   * Changes one camera, as in {@code withCamera("0", camera -> camera.mountedAt(270))}. It may be a
   * physical camera that the profile describes.
   */
  public DeviceProfile withCamera(String id, UnaryOperator<CameraProfile> change) {
    List<String> ids = spec.all().stream().map(CameraSpec::id).toList();
    if (!ids.contains(id)) {
      throw new IllegalArgumentException(
          "There is no camera \"" + Text.oneLine(id) + "\". This phone has " + ids + ".");
    }
    return withEachCamera(camera -> camera.id().equals(id) ? change.apply(camera) : camera);
  }

  /** Changes every camera, the physical ones too. */
  public DeviceProfile withEachCamera(UnaryOperator<CameraProfile> change) {
    return with(
        spec.withEachCamera(
            camera -> ProfileRules.finished(change.apply(new CameraProfile(camera)).spec())));
  }

  private DeviceProfile with(PhoneSpec changed) {
    return new DeviceProfile(changed, notes);
  }

  /** Profiles are equal if they make the same phone, whatever was assumed or dropped on the way. */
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
