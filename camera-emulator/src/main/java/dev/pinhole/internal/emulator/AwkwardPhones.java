package dev.pinhole.internal.emulator;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.PhoneSpec;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Built-in phones that each differ from an ordinary one in a way that breaks careless apps. */
public final class AwkwardPhones {
  private AwkwardPhones() {}

  public static List<String> names() {
    return List.of(
        "upside-down",
        "exif-rotation",
        "fixed-focus",
        "front-only",
        "no-camera",
        "padded-planar",
        "slow");
  }

  public static Optional<PhoneSpec> named(String name) {
    if (!names().contains(name)) {
      return Optional.empty();
    }
    PhoneSpec base = BuiltInPhones.named("qcamera").orElseThrow();
    List<CameraSpec> kept =
        switch (name) {
          case "no-camera" -> List.of();
          case "front-only" -> List.of(base.cameras().get(1).edit(camera -> camera.id = "0"));
          default -> base.cameras();
        };
    return Optional.of(
        new PhoneSpec(
            name,
            base.make(),
            name,
            base.hal(),
            kept.stream().map(camera -> camera.edit(draft -> spoil(name, draft))).toList(),
            false));
  }

  private static void spoil(String name, CameraSpec.Draft camera) {
    switch (name) {
      case "upside-down" -> camera.orientation = (camera.orientation + 180) % 360;
      case "exif-rotation" -> camera.turnsJpeg = false;
      case "fixed-focus" ->
          camera.defaults =
              camera
                  .defaults
                  .without(key -> key.startsWith(Keys.FLASH_MODE) || key.equals(Keys.FOCUS_AREAS))
                  .with(
                      Map.of(
                          Keys.FOCUS_MODE,
                          "fixed",
                          Keys.values(Keys.FOCUS_MODE),
                          "fixed",
                          Keys.MAX_NUM_FOCUS_AREAS,
                          "0"));
      case "padded-planar" -> camera.yuvLayout = YuvLayout.PLANAR_PADDED;
      case "slow" -> {
        camera.focusDelay = Duration.ofSeconds(2);
        camera.flashDelay = Duration.ofMillis(1500);
      }
      default -> {}
    }
  }
}
