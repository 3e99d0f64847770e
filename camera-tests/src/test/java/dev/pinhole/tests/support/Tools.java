package dev.pinhole.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

/** Programs from outside the JVM, used as independent judges. Tests that lack one are skipped. */
public final class Tools {
  private Tools() {}

  /**
   * Runs a program, and returns its standard output. It must succeed with nothing to complain of.
   */
  public static byte[] run(Object... command) throws IOException, InterruptedException {
    Process process = start(ProcessBuilder.Redirect.PIPE, command);
    byte[] output = process.getInputStream().readAllBytes();
    assertEquals("", new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(0, process.waitFor());
    return output;
  }

  /** The same, as text, for a program that always has something to complain of. */
  public static String runNoisy(Object... command) throws IOException, InterruptedException {
    Process process = start(ProcessBuilder.Redirect.DISCARD, command);
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor());
    return output;
  }

  private static Process start(ProcessBuilder.Redirect errors, Object... command) {
    try {
      return new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
          .redirectError(errors)
          .start();
    } catch (IOException e) {
      return Assumptions.abort(command[0] + " is not installed");
    }
  }
}
