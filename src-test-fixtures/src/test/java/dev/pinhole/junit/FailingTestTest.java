package dev.pinhole.junit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import android.graphics.SurfaceTexture;
import android.hardware.Camera;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

class FailingTestTest {
  private static final String FOLDER = "pinhole.reports";

  @TempDir Path reports;

  @EmulatedCamera
  static class Failing {
    @RepeatedTest(2)
    void wantsAFrameTooEarly() throws IOException {
      Camera camera = Camera.open();
      camera.setPreviewTexture(new SurfaceTexture(0));
      camera.startPreview();
      throw new AssertionError("<b>no frame</b>");
    }
  }

  @EmulatedCamera
  static class Others {
    @Test
    void leaks() {
      Camera.open();
    }

    @Test
    void isSkipped() {
      assumeTrue(Camera.getNumberOfCameras() > 2);
    }

    @Test
    void passes() {
      assertEquals(2, Camera.getNumberOfCameras());
    }
  }

  static List<Throwable> failuresOf(Class<?> tests, Path folder) {
    var listener = new SummaryGeneratingListener();
    System.setProperty(FOLDER, folder.toString());
    try {
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request().selectors(selectClass(tests)).build(),
              listener);
    } finally {
      System.clearProperty(FOLDER);
    }
    return listener.getSummary().getFailures().stream()
        .map(TestExecutionSummary.Failure::getException)
        .toList();
  }

  private List<String> saved() throws IOException {
    try (Stream<Path> files = Files.list(reports)) {
      return files
          .map(file -> file.getFileName().toString().replaceAll(".*_|-\\w+", ""))
          .sorted()
          .toList();
    }
  }

  @Test
  void aFailureGainsTheLastHopsTheQueuesAndAReport() throws IOException {
    Throwable failure = failuresOf(Failing.class, reports).get(0);

    assertEquals("<b>no frame</b>", failure.getMessage());
    String state = failure.getSuppressed()[0].getMessage();
    assertTrue(state.contains("v OMXCameraComponent.FillThisBuffer("), state);
    assertTrue(state.contains("Still queued:\n  Sensor: make the next frame"), state);
    String page = Files.readString(Path.of(URI.create(state.substring(state.indexOf("file:")))));
    assertTrue(page.contains("no frame") && !page.contains("<b>"));
    assertEquals(
        List.of("Failing.wantsAFrameTooEarly.1.html", "Failing.wantsAFrameTooEarly.2.html"),
        saved());
  }

  @Test
  void aLeakIsReportedTooAndOtherOutcomesAreNot() throws IOException {
    assertEquals(1, failuresOf(Others.class, reports).size());
    assertEquals(List.of("Others.leaks.html"), saved());
  }

  @Test
  void aReportThatCannotBeSavedDoesNotHideTheFailure() throws IOException {
    Throwable failure = failuresOf(Failing.class, Files.createFile(reports.resolve("file"))).get(0);

    assertEquals("<b>no frame</b>", failure.getMessage());
    assertTrue(failure.getSuppressed()[0].getMessage().contains("could not be saved"));
  }
}
