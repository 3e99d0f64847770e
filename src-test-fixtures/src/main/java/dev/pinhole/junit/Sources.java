package dev.pinhole.junit;

import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.core.Text;
import dev.pinhole.scene.Scene;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds what an annotation's text names. A resource is sought beside the test class, and then at
 * the root.
 */
record Sources(Class<?> testClass) {
  private static final String QR = "qr:";

  DeviceProfile profile(String name) {
    return isBuiltIn(name)
        ? DeviceProfiles.named(name)
        : DeviceProfiles.nameOrFile(locate(name).toString());
  }

  private static boolean isBuiltIn(String name) {
    return DeviceProfiles.names().contains(name) || DeviceProfiles.awkwardNames().contains(name);
  }

  List<DeviceProfile> profiles(String name) {
    if (isBuiltIn(name)) {
      return List.of(DeviceProfiles.named(name));
    }
    Path place = locate(name);
    if (!Files.isDirectory(place)) {
      return List.of(DeviceProfiles.nameOrFile(place.toString()));
    }
    try (Stream<Path> files = Files.list(place)) {
      List<DeviceProfile> found =
          files
              .filter(
                  file ->
                      file.getFileName().toString().matches("(?i)[^.].*\\.(txt|json|log|profile)"))
              .sorted()
              .map(DeviceProfiles::read)
              .toList();
      if (found.isEmpty()) {
        throw new IllegalArgumentException(
            "The folder " + Text.oneLine(name) + " has no .txt, .json, .log or .profile file.");
      }
      return found;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read " + Text.oneLine(name) + ": " + Text.reason(e) + ".", e);
    }
  }

  Scene scene(String name) {
    return switch (name) {
      case "demo" -> Scene.demo();
      case "color-bars" -> Scene.colorBars();
      default ->
          name.startsWith(QR)
              ? Scene.qrCode(name.substring(QR.length()))
              : Scene.from(locate(name));
    };
  }

  /** A resource in a jar is copied out, under its own name. */
  private Path locate(String name) {
    URL resource =
        Optional.ofNullable(testClass.getResource(name)).orElse(testClass.getResource("/" + name));
    if (resource == null) {
      return Path.of(name);
    } else if (resource.getProtocol().equals("file")) {
      return Path.of(URI.create(resource.toString()));
    }
    try (InputStream in = resource.openStream()) {
      Path folder = Files.createTempDirectory("pinhole");
      Path copy = folder.resolve(Path.of(name).getFileName());
      folder.toFile().deleteOnExit();
      copy.toFile().deleteOnExit();
      Files.copy(in, copy);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the resource " + Text.oneLine(name) + ": " + Text.reason(e) + ".", e);
    }
  }
}
