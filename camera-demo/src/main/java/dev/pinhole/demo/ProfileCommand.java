package dev.pinhole.demo;

import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Shows what Pinhole makes of a dump, and can save it. */
@Command(
    name = "profile",
    description = "Prints what was understood, assumed and dropped of a phone's dump.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ProfileCommand implements Runnable {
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

  @Override
  public void run() {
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
  }
}
