package dev.pinhole.tests.profiles;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.pinhole.DeviceProfile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** A profile as its file has it, which is before anything is withheld from an app. */
final class Saved {
  private Saved() {}

  static String textOf(DeviceProfile profile) {
    return assertDoesNotThrow(
        () -> {
          Path file = Files.createTempFile("pinhole", ".profile");
          try {
            profile.save(file);
            return Files.readString(file);
          } finally {
            Files.delete(file);
          }
        });
  }

  /** The settings under a heading such as {@code camera 0}. Empty if there is no such heading. */
  static Map<String, String> section(DeviceProfile profile, String heading) {
    Map<String, String> settings = new LinkedHashMap<>();
    textOf(profile)
        .lines()
        .dropWhile(line -> !line.equals("[" + heading + "]"))
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .map(line -> line.replaceFirst("^characteristic ", "").split(" = ?", 2))
        .forEach(pair -> settings.put(pair[0], pair[1]));
    return settings;
  }
}
