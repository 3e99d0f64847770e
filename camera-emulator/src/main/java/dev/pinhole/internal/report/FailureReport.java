package dev.pinhole.internal.report;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.emulator.TimeControl;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a failing test what the camera was doing, and saves the run's report. */
public final class FailureReport {
  private static final int HOPS_SHOWN = 20;
  private static final int LONGEST_NAME = 120;

  /** It rides on the failure as a suppressed exception, which every test runner prints. */
  private static final class CameraState extends Exception {
    private static final long serialVersionUID = 1;

    CameraState(String text) {
      super(text, null, false, false);
    }
  }

  private FailureReport() {}

  /** Leaves the failure's type and message as they are, and never throws in its place. */
  public static void attach(Throwable failure, Phone phone, String testName) {
    var text = new StringBuilder("The camera's last hops:\n");
    Trace last = new Trace(phone.platform().traceLog()).last(HOPS_SHOWN);
    for (Hop hop : last.hops()) {
      // On a line of its own, as in a stack trace, a place is a link in any IDE.
      String at = "at " + hop.place();
      String line = hop.toString();
      text.append(line, 0, line.length() - at.length() - 1).append("\n\t\t" + at + "\n");
    }
    text.append(last.hops().isEmpty() ? "  none\n" : "").append(TimeControl.describeWork(phone));
    boolean interrupted = Thread.interrupted(); // As after a timeout. It would stop the writing.
    try {
      Path file = Files.createDirectories(folder()).resolve(fileName(testName)).toAbsolutePath();
      HtmlReport.write(phone, file, testName, failure.toString());
      text.append("\nReport: ").append(file.toUri());
    } catch (IOException | RuntimeException e) {
      text.append("\nThe report could not be saved: ").append(Text.oneLine(e.toString()));
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    failure.addSuppressed(new CameraState(text.toString()));
  }

  private static Path folder() {
    String chosen = System.getProperty("pinhole.reports");
    boolean gradle = Files.isDirectory(Path.of("build")) && !Files.isDirectory(Path.of("target"));
    return chosen != null
        ? Path.of(chosen)
        : Path.of(gradle ? "build" : "target", "pinhole-reports");
  }

  /** A name that had to be changed gets a hash, so that two tests do not share a file. */
  private static String fileName(String testName) {
    String safe = testName.replaceAll("[^\\w.-]+", "_");
    return safe.equals(testName) && safe.length() <= LONGEST_NAME
        ? safe + ".html"
        : safe.substring(Math.max(0, safe.length() - LONGEST_NAME))
            + "-"
            + Integer.toHexString(testName.hashCode())
            + ".html";
  }
}
