package dev.pinhole.demo;

import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import dev.pinhole.internal.conformance.Blame;
import dev.pinhole.internal.conformance.Conformance;
import dev.pinhole.internal.conformance.Report;
import dev.pinhole.internal.conformance.Topic;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what Pinhole makes of a dump, and can save it and check it. */
@Command(
    name = "profile",
    description = "Prints what was understood, assumed and dropped of a phone's dump.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ProfileCommand implements Callable<Integer> {
  private static final int PINHOLE_FAILS = 4;

  @Spec private CommandLine.Model.CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "NAME|FILE",
      description = "A built-in profile, a dump or a saved profile.")
  private String source;

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Also writes the profile as a text file that can be edited.")
  private @Nullable Path save;

  @Option(
      names = "--check",
      description =
          "Also does all that the profile advertises, and says what fails and whose fault it is.")
  private boolean check;

  @Override
  public Integer call() {
    if (check) {
      // The check provokes the stack's warnings on purpose.
      System.getProperties().putIfAbsent("pinhole.log", "ERROR");
    }
    DeviceProfile profile =
        new Progress(spec.commandLine().getErr())
            .of("Reading the profile", () -> DeviceProfiles.nameOrFile(source));
    PrintWriter console = spec.commandLine().getOut();
    console.print(profile.describe());
    console.flush();
    if (save != null) {
      profile.save(save);
      console.println("\nWrote " + save);
    }
    return check ? print(check(profile), console) : CommandLine.ExitCode.OK;
  }

  private Report check(DeviceProfile profile) {
    var step = new AtomicReference<>("the phone");
    return new Progress(spec.commandLine().getErr())
        .of(
            () -> "Checking " + step.get(),
            () -> Conformance.check(profile, EnumSet.allOf(Topic.class), step::set));
  }

  /** Gives the exit code. A profile that is at fault is still emulated faithfully, so that is 0. */
  static int print(Report report, PrintWriter console) {
    console.println();
    report.lines().forEach(console::println);
    console.flush();
    return report.findings(Blame.PINHOLE).isEmpty() ? CommandLine.ExitCode.OK : PINHOLE_FAILS;
  }
}
