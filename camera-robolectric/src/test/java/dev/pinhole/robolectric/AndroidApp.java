package dev.pinhole.robolectric;

import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Does by hand what Android's Gradle build does for an app's unit tests. It needs Debian's packages
 * {@code aapt} and {@code android-framework-res}.
 */
final class AndroidApp {
  private static final Path TOOLS = Path.of("target/libraries");
  private static final Path FRAMEWORK =
      Path.of("/usr/share/android-framework-res/framework-res.apk");
  private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");

  private final Path build;
  private final List<String> classPath = new ArrayList<>();
  private final List<String> resources = new ArrayList<>();
  private final Set<String> packages = new TreeSet<>();
  private final StringBuilder services = new StringBuilder();

  AndroidApp(Path build) throws IOException {
    this.build = build;
    assumeTrue("needs " + FRAMEWORK, Files.exists(FRAMEWORK));
    classPath.add(Files.createDirectories(build.resolve("classes")).toString());
    Stream.of(
            System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"))
                .split(File.pathSeparator))
        .filter(entry -> !entry.contains("camera-api"))
        .forEach(classPath::add);
  }

  /** Adds each jar and AAR of a folder. */
  AndroidApp with(Path folder) throws IOException, InterruptedException {
    for (Path library : filesIn(folder, ".*\\.(jar|aar)")) {
      if (library.toString().endsWith(".jar")) {
        classPath.add(library.toString());
      } else {
        unpack(library, build.resolve(library.getFileName().toString()));
      }
    }
    return this;
  }

  private void unpack(Path aar, Path to) throws IOException, InterruptedException {
    try (FileSystem zip = FileSystems.newFileSystem(aar)) {
      for (Path file : filesIn(zip.getPath("/"), ".*")) {
        Path copy = to.resolve(file.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    filesIn(to, ".*\\.jar").forEach(jar -> classPath.add(jar.toString()));
    String manifest = Files.readString(to.resolve("AndroidManifest.xml"));
    Pattern.compile("package=\"(.*?)\"")
        .matcher(manifest)
        .results()
        .forEach(found -> packages.add(found.group(1)));
    Pattern.compile("(?s)<service.*?</service>")
        .matcher(manifest)
        .results()
        .map(MatchResult::group)
        .forEach(service -> services.append(service.replaceAll("tools:\\w+=\".*?\"", "")));
    if (Files.isDirectory(to.resolve("res"))) {
      for (Path values : filesIn(to.resolve("res"), "values\\.xml")) {
        // androidx.core names one attribute that is newer than Debian's framework.
        Files.writeString(
            values, Files.readString(values).replace("<attr name=\"android:lStar\"/>", ""));
      }
      Programs.run(
          List.of(
              "aapt2",
              "compile",
              "--legacy",
              "--dir",
              to.resolve("res").toString(),
              "-o",
              to + ".zip"));
      resources.addAll(List.of("-R", to + ".zip"));
    }
  }

  /**
   * Compiles the sources, with Error Prone, and runs each class of theirs that is named as a test.
   * Returns JUnit's verdict.
   */
  String test(Path... sourceFolders) throws IOException, InterruptedException {
    List<Path> sources = new ArrayList<>();
    for (Path folder : sourceFolders) {
      sources.addAll(filesIn(folder, ".*\\.java"));
    }
    sources.addAll(linkResources());
    String path = String.join(File.pathSeparator, classPath);
    List<String> javac =
        new ArrayList<>(
            List.of(
                JDK.resolve("javac").toString(),
                "-cp",
                path,
                "-d",
                classPath.get(0),
                "-g",
                "-Werror",
                "-Xlint:-classfile,-options",
                "-processorpath",
                filesIn(TOOLS.resolve("error-prone"), ".*").stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator)),
                "-XDcompilePolicy=simple",
                "--should-stop=ifError=FLOW",
                "-Xplugin:ErrorProne -XepExcludedPaths:.*/R.java"));
    Files.readAllLines(Path.of("../.mvn/jvm.config"))
        .forEach(option -> javac.add("-J" + option.replace(' ', '=')));
    sources.forEach(source -> javac.add(source.toString()));
    Programs.run(javac);

    List<String> junit =
        new ArrayList<>(
            List.of(
                JDK.resolve("java").toString(),
                "-cp",
                path,
                "-Djava.awt.headless=true",
                "--add-opens=java.base/java.io=ALL-UNNAMED"));
    System.getProperties().stringPropertyNames().stream()
        .filter(name -> name.matches("(robolectric|pinhole)\\..*"))
        .forEach(name -> junit.add("-D" + name + "=" + System.getProperty(name)));
    junit.add("org.junit.runner.JUnitCore");
    sources.stream()
        .map(source -> source.toString().replace(File.separatorChar, '.'))
        .filter(name -> name.endsWith("Test.java"))
        .forEach(name -> junit.add(name.replaceAll("^.*\\.java\\.|\\.java$", "")));
    return new String(Programs.run(junit), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.startsWith("OK ("))
        .findFirst()
        .orElseThrow();
  }

  /** Returns the {@code R} classes. */
  private List<Path> linkResources() throws IOException, InterruptedException {
    Path manifest =
        Files.writeString(
            build.resolve("AndroidManifest.xml"),
            """
        <manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example.app">
          <uses-sdk android:minSdkVersion="24" android:targetSdkVersion="35"/>
          <uses-permission android:name="android.permission.CAMERA"/>
          <uses-permission android:name="android.permission.RECORD_AUDIO"/>
          <application>%s</application>
        </manifest>
        """
                .formatted(services));
    Path apk = build.resolve("resources.apk");
    List<String> link =
        new ArrayList<>(
            List.of(
                "aapt2",
                "link",
                "--auto-add-overlay",
                "-I",
                FRAMEWORK.toString(),
                "--manifest",
                manifest.toString(),
                "--extra-packages",
                String.join(":", packages),
                "--java",
                build.resolve("r").toString(),
                "-o",
                apk.toString()));
    link.addAll(resources);
    Programs.run(link);
    Files.writeString(
        Files.createDirectories(build.resolve("classes/com/android/tools"))
            .resolve("test_config.properties"),
        "android_resource_apk=%s\nandroid_merged_manifest=%s\nandroid_custom_package=com.example.app\n"
            .formatted(apk, manifest)
            .replace('\\', '/'));
    return filesIn(build.resolve("r"), "R\\.java");
  }

  private static List<Path> filesIn(Path folder, String names) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.getFileName().toString().matches(names))
          .sorted()
          .toList();
    }
  }
}
