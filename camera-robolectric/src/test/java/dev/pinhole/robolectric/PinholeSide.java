package dev.pinhole.robolectric;

import dev.pinhole.robolectric.stories.Story;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Pinhole's {@code android.*} classes, in a loader apart from Robolectric's sandbox. */
final class PinholeSide {
  private final ClassLoader loader;

  private PinholeSide(Stream<Path> path) {
    loader =
        new URLClassLoader(
            path.map(PinholeSide::url).toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  static PinholeSide alone() {
    return new PinholeSide(classPath().filter(entry -> !isGoogles(entry)));
  }

  /** Google's jar stands behind, to supply the types that Pinhole names but does not ship. */
  static PinholeSide beforeGooglesJar() {
    return new PinholeSide(classPath().sorted(Comparator.comparing(PinholeSide::isGoogles)));
  }

  List<?> tell(String story, String profile, Object... arguments) throws Exception {
    return (List<?>)
        loader
            .loadClass(Story.class.getName())
            .getMethod("tellOnPinhole", String.class, String.class, Object[].class)
            .invoke(null, story, profile, arguments);
  }

  /** Every public {@code android.*} class of camera-api. */
  List<Class<?>> shippedClasses() throws Exception {
    Class<?> camera = loader.loadClass("android.hardware.Camera");
    Path home = Path.of(camera.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> classes = new ArrayList<>();
    try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
      Path root = jar == null ? home : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root.resolve("android"))) {
        for (Path file : files.sorted().toList()) {
          String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
          if (name.endsWith(".class") && !name.endsWith("package-info.class")) {
            classes.add(loader.loadClass(name.replaceFirst("\\.class$", "")));
          }
        }
      }
    }
    classes.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    return classes;
  }

  private static Stream<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of);
  }

  private static boolean isGoogles(Path entry) {
    return entry.getFileName().toString().startsWith("android-all");
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
