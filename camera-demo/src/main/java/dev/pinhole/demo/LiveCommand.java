package dev.pinhole.demo;

import dev.pinhole.CameraEmulator;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Spec;

/** Runs the camera app in a window, on a phone in real time. */
@Command(
    name = "live",
    description = "Opens a viewfinder in real time, with the hops beside the picture.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class LiveCommand implements Callable<Integer> {
  private static final int NO_DISPLAY = 3;
  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  @Spec private CommandLine.Model.CommandSpec spec;
  @Mixin private PhoneOptions options;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    if (!hasDisplay()) {
      err.println(
          "pinhole: live needs a display, and there is none. Run `pinhole.jar demo` and open its report.html instead.");
      return NO_DISPLAY;
    }
    try (CameraEmulator phone = options.builder(new Progress(err)).realTime().start();
        LiveWindow window = LiveWindow.open(phone, options.out)) {
      // This throws whatever a callback throws.
      phone.advanceUntil(window::isClosed, FOR_EVER);
    }
    return 0;
  }

  private static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | UnsatisfiedLinkError unreachable) {
      return false;
    }
  }
}
