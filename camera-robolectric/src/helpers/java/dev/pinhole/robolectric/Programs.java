package dev.pinhole.robolectric;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.AssumptionViolatedException;

/** Runs other programs. A test that needs one which is not installed is skipped. */
public final class Programs {
  private Programs() {}

  /** Returns what it printed. It must succeed. */
  public static byte[] run(List<String> command) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException absent) {
      throw new AssumptionViolatedException("needs " + command.get(0), absent);
    }
    byte[] printed = process.getInputStream().readAllBytes();
    assertEquals(
        command.get(0) + " failed:\n" + new String(printed, StandardCharsets.UTF_8),
        0,
        process.waitFor());
    return printed;
  }
}
