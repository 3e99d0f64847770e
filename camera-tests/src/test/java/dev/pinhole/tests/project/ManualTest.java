package dev.pinhole.tests.project;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.pinhole.tests.support.Oracles;
import dev.pinhole.tests.support.PhoneTest;
import dev.pinhole.tests.support.Portraits;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Compiles and runs every snippet in the README and the manual. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK =
      Pattern.compile("^```(\\w*)\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

  /** A snippet that is not a whole class is the body of this test. */
  private static final String FRAME =
      """
      import static org.junit.jupiter.api.Assertions.*;
      import android.graphics.*;
      import android.hardware.*;
      import android.hardware.camera2.*;
      import android.media.*;
      import android.os.*;
      import dev.pinhole.*;
      import dev.pinhole.api.*;
      import dev.pinhole.fault.*;
      import dev.pinhole.scene.*;
      import dev.pinhole.testing.*;
      import dev.pinhole.trace.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import android.hardware.Camera;
      import dev.pinhole.testing.Picture;
      import dev.pinhole.trace.Trace;
      import java.nio.file.Path;

      class Snippet {
        @org.junit.jupiter.api.Test
        @dev.pinhole.junit.EmulatedCamera(checkLeaks = false)
        void run(CameraEmulator phone, @org.junit.jupiter.api.io.TempDir Path folder) throws Exception {
      %s
        }
      }
      """;

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Arguments> snippets() throws IOException {
    List<Arguments> snippets = new ArrayList<>();
    for (Path page : pages()) {
      BLOCK
          .matcher(Files.readString(page))
          .results()
          .forEach(
              block ->
                  snippets.add(
                      Arguments.of(page.getFileName().toString(), block.group(1), block.group(2))));
    }
    return snippets;
  }

  @ParameterizedTest(name = "{0} {1} {index}")
  @MethodSource("snippets")
  void snippet(String page, String language, String code) throws Exception {
    if (page.equals("robolectric.md") && List.of("java", "xml").contains(language)) {
      // These need Robolectric's class path, so each is an excerpt of the page's example.
      PhoneTest.assertContains(squeeze(code), squeeze(readAll("examples/robolectric")));
      return;
    }
    if (page.equals("tour.md") && language.equals("java")) {
      PhoneTest.assertContains(
          squeeze(code), squeeze(read("camera-demo/src/test/java/dev/pinhole/demo/TourTest.java")));
      return;
    }
    if (page.equals("vision.md") && language.equals("java")) {
      Portraits.assumeModel();
    }
    switch (language) {
      case "java" ->
          compileAndRun(code.contains("\nclass ") ? code : FRAME.formatted(withPhoto(code)));
      // The build cannot run itself, so the CI script runs these lines, and we check that it does.
      case "sh" ->
          code.lines()
              .forEach(
                  line ->
                      assertTrue(
                          read(".ci/run").lines().map(String::strip).anyMatch(line::equals), line));
      // Each of these is an excerpt of a project that CI tests.
      case "xml" -> PhoneTest.assertContains(squeeze(code), squeeze(readAll("examples/junit5")));
      case "kotlin", "properties" ->
          PhoneTest.assertContains(
              squeeze(code),
              squeeze(readAll("examples/android") + readAll("integration-tests/android")));
      default -> assertEquals("text", language, "a block that nothing runs must be marked as text");
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    for (Path page : pages()) {
      Pattern.compile("]\\(([^)#]+)")
          .matcher(Files.readString(page))
          .results()
          .forEach(
              link ->
                  assertTrue(
                      Files.exists(page.resolveSibling(link.group(1))),
                      page + " links to " + link.group(1)));
    }
  }

  /** Gives a snippet that reads "party.jpg" from its folder a photo of two people there. */
  private String withPhoto(String code) throws IOException {
    if (!code.contains("party.jpg")) {
      return code;
    }
    Path photo = Files.write(folder.resolve("party.jpg"), Portraits.photograph(Portraits.TWO));
    return "Files.copy(Path.of(java.net.URI.create(\"%s\")), folder.resolve(\"party.jpg\"));\n%s"
        .formatted(photo.toUri(), code);
  }

  private static String squeeze(String code) {
    return code.replaceAll("\\s+", " ");
  }

  private static String readAll(String project) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve(project))) {
      return files
          .map(file -> ROOT.relativize(file).toString().replace('\\', '/'))
          .filter(file -> file.matches(".*(/src/test/.*\\.\\w+|/pom.xml|\\.gradle\\.kts)"))
          .filter(file -> !file.matches(".*/(build|target)/.*"))
          .map(ManualTest::read)
          .collect(Collectors.joining());
    }
  }

  private static String read(String file) {
    return assertDoesNotThrow(() -> Files.readString(ROOT.resolve(file)));
  }

  private void compileAndRun(String source) throws Exception {
    String name =
        Pattern.compile("\nclass (\\w+)")
            .matcher(source)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                // In an Android module, tests compile against the SDK's classes, and run on ours.
                Oracles.FOLDER.resolve("android-all.jar")
                    + File.pathSeparator
                    + System.getProperty("java.class.path"),
                file.toString());
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));

    try (var loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      var listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(loader.loadClass(name)))
                  .build(),
              listener);
      for (var failure : listener.getSummary().getFailures()) {
        throw new AssertionError("The snippet failed", failure.getException());
      }
      assertNotEquals(0, listener.getSummary().getTestsSucceededCount());
    }
  }
}
