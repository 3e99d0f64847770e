package dev.pinhole.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.pinhole.CameraEmulator;
import dev.pinhole.junit.EmulatedCamera;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** A whole process that runs one JUnit 5 test, and prints its peak resident kilobytes. */
public final class OneTest {
  static class Empty {
    @Test
    void nothing() {
      assertEquals(460_800, 640 * 480 * 3 / 2);
    }
  }

  static class FirstFrame {
    @Test
    @EmulatedCamera
    void arrives(CameraEmulator phone) throws IOException {
      assertEquals(460_800, Stories.firstFrame(phone).length);
    }
  }

  private OneTest() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    var listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(Class.forName(args[0])))
                .build(),
            listener);
    if (listener.getSummary().getTestsSucceededCount() != 1) {
      System.exit(1);
    }
    Path status = Path.of("/proc/self/status");
    String kilobytes = "0"; // Only Linux tells.
    for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
      kilobytes =
          line.startsWith("VmHWM:") ? line.substring(6, line.length() - 2).strip() : kilobytes;
    }
    System.out.println(kilobytes);
  }
}
