package sdk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Lays out one platform and one set of build tools. Unlike Google's, this {@code android.jar} shows
 * hidden members and says nothing of null, so it takes some code that Google's would refuse.
 */
public final class SdkFolder {
  private static final int API = 36;
  private static final String ANONYMOUS = ".*[$](\\d|[$]).*";
  private static final String FRAMEWORK_CLASSES =
      "(android|com/android/internal|dalvik|javax/microedition|org/(json|xmlpull))/.*";

  /** Unit tests run none of these, but the plug-in checks that they exist. */
  private static final List<String> TOOLS =
      List.of("aapt", "aapt2", "aidl", "dexdump", "split-select", "zipalign");

  private SdkFolder() {}

  /** Takes Robolectric's android-all jar, and the folder to make. */
  public static void main(String[] args) throws IOException {
    Path sdk = Path.of(args[1]);
    if (Files.exists(sdk)) {
      return; // New jars would empty Gradle's caches.
    }
    Path draft = Files.createTempDirectory(sdk.getParent(), "sdk");
    writePlatform(Path.of(args[0]), draft.resolve("platforms/android-" + API));
    writeTools(draft.resolve("build-tools/" + API + ".0.0"));
    Path platformTools = Files.createDirectory(draft.resolve("platform-tools"));
    Files.writeString(platformTools.resolve("source.properties"), "Pkg.Revision=" + API + ".0.0");
    Files.move(draft, sdk);
  }

  private static void writePlatform(Path androidAll, Path folder) throws IOException {
    Files.createDirectories(folder);
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    var stubs = new Stubs();
    for (String module : List.of("java.base", "java.logging", "java.sql", "java.xml")) {
      // jlink makes the species itself, and fails if they are there.
      addStubs(modules.resolve(module), "(javax?|org)/(?!.*[$]Species_).*", stubs);
    }
    writeJar(folder.resolve("core-for-system-modules.jar"), stubs.toFiles());

    try (FileSystem jar = FileSystems.newFileSystem(androidAll)) {
      addStubs(jar.getPath("/"), FRAMEWORK_CLASSES, stubs);
      Map<String, byte[]> entries = stubs.toFiles();
      for (String file : List.of("resources.arsc", "AndroidManifest.xml")) {
        entries.put(file, Files.readAllBytes(jar.getPath(file)));
      }
      writeJar(folder.resolve("android.jar"), entries);
    }
    Files.writeString(
        folder.resolve("source.properties"), "Pkg.Revision=1\nAndroidVersion.ApiLevel=" + API);
    Files.writeString(folder.resolve("build.prop"), "ro.build.version.sdk=" + API);
  }

  private static void writeTools(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("source.properties"), "Pkg.Revision=" + API + ".0.0");
    for (String tool : TOOLS) {
      Files.createFile(folder.resolve(tool));
    }
    writeJar(folder.resolve("core-lambda-stubs.jar"), Map.of("META-INF/MANIFEST.MF", new byte[0]));
  }

  private static void addStubs(Path root, String names, Stubs stubs) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String name = root.relativize(file).toString();
        if (name.endsWith(".class") && name.matches(names) && !name.matches(ANONYMOUS)) {
          stubs.add(Files.readAllBytes(file));
        }
      }
    }
  }

  private static void writeJar(Path file, Map<String, byte[]> entries) throws IOException {
    try (var jar = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (var entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
