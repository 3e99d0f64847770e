package dev.pinhole.demo;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line of pinhole.jar. */
@Command(
    name = "pinhole",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done",
      "1:A file or profile could not be used",
      "2:The command line is wrong",
      "3:live has no display",
      "4:profile --check found something that Pinhole fails to do"
    },
    versionProvider = Main.Version.class,
    subcommands = {DemoCommand.class, LiveCommand.class, ProfileCommand.class},
    description = "Android's camera stack, on the JVM. With no command, it runs the demo.")
public final class Main {
  private static final int BAD_INPUT = 1;

  private Main() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(withDefaultCommand(args)));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof IllegalArgumentException
                  || failure instanceof UncheckedIOException)) {
                throw failure;
              }
              command.getErr().println("pinhole: " + failure.getMessage());
              return BAD_INPUT;
            });
  }

  static String[] withDefaultCommand(String... args) {
    boolean named =
        args.length > 0
            && (!args[0].startsWith("-")
                || Set.of("-h", "--help", "-V", "--version").contains(args[0]));
    return named
        ? args
        : Stream.concat(Stream.of("demo"), Arrays.stream(args)).toArray(String[]::new);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Pinhole "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
