package dev.pinhole.demo;

import dev.pinhole.CameraEmulator;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.scene.Scene;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that the demo and the live viewfinder share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PhoneOptions {
  @Option(
      names = "--scene",
      paramLabel = "FILE",
      description =
          "A picture, video or folder of pictures to look at, in place of the drawn park.")
  @Nullable Path scene;

  @Option(
      names = "--profile",
      paramLabel = "NAME|FILE",
      defaultValue = "omap4",
      description =
          "The phone to be: a built-in profile, a dump or a saved profile (default: ${DEFAULT-VALUE}).")
  String profile;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "pinhole-out",
      description = "Where the files go (default: ${DEFAULT-VALUE}).")
  Path out;

  /** Reads the profile and the scene. */
  CameraEmulator.Builder builder(Progress progress) {
    DeviceProfile chosen =
        progress.of("Reading the profile", () -> DeviceProfiles.nameOrFile(profile));
    if (chosen.cameraIds().isEmpty()) {
      throw new IllegalArgumentException("The profile " + chosen + " has no camera to open.");
    }
    return CameraEmulator.builder()
        .profile(chosen)
        .scene(
            progress.of("Reading the scene", () -> scene == null ? Scene.demo() : sceneOf(scene)));
  }

  /** A user's file, as large as it goes whole in the app's view. */
  static Scene sceneOf(Path file) {
    return Scene.from(file).fit(LiveCamera.WIDTH, LiveCamera.HEIGHT);
  }
}
