package dev.pinhole;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.emulator.AwkwardPhones;
import dev.pinhole.internal.emulator.BuiltInPhones;
import dev.pinhole.internal.profile.Dump;
import dev.pinhole.internal.profile.Notes;
import dev.pinhole.internal.profile.PhoneAssembler;
import dev.pinhole.internal.profile.ProfileFiles;
import dev.pinhole.internal.profile.ProfileReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The phones that Pinhole can be. */
public final class DeviceProfiles {
  private DeviceProfiles() {}

  /** The names of the ordinary built-in profiles, one for each HAL. The first is the default. */
  public static List<String> names() {
    return BuiltInPhones.names();
  }

  /** The names of the built-in profiles that each have a trait that breaks careless apps. */
  public static List<String> awkwardNames() {
    return AwkwardPhones.names();
  }

  /**
   * A built-in profile.
   *
   * @throws IllegalArgumentException if none has this name
   */
  public static DeviceProfile named(String name) {
    return builtIn(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no profile \""
                        + Text.oneLine(name)
                        + "\". Choose from: "
                        + choices()
                        + "."));
  }

  /**
   * The phone in a dump or a saved profile, in any common encoding.
   *
   * @throws IllegalArgumentException if the file holds no camera data or is over 32 MB
   * @throws UncheckedIOException if it cannot be read
   */
  public static DeviceProfile read(Path file) {
    String text = ProfileFiles.read(file);
    return parse(
        text, file.toString(), String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\..*", ""));
  }

  /** As {@link #read}, for text that was pasted. */
  public static DeviceProfile parse(String text) {
    return parse(text, "The text", "dump");
  }

  /** The built-in profile of this name, or else the one in the file of this name. */
  public static DeviceProfile nameOrFile(String value) {
    return builtIn(value)
        .orElseGet(
            () -> {
              Path file = Path.of(value);
              if (!Files.exists(file)) {
                throw new IllegalArgumentException(
                    "There is no profile \""
                        + Text.oneLine(value)
                        + "\", and no such file. Choose from: "
                        + choices()
                        + ".");
              }
              return read(file);
            });
  }

  private static DeviceProfile parse(String text, String source, String name) {
    try {
      ProfileFiles.checkSize(text.length());
      var notes = new Notes();
      return new DeviceProfile(
          ProfileReader.isProfile(text)
              ? ProfileReader.read(text, notes)
              : PhoneAssembler.assemble(name, Dump.scan(text, notes), notes),
          notes);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Text.oneLine(source + ": " + e.getMessage()), e);
    }
  }

  private static Optional<DeviceProfile> builtIn(String name) {
    return BuiltInPhones.named(name)
        .or(() -> AwkwardPhones.named(name))
        .map(spec -> new DeviceProfile(spec, new Notes()));
  }

  private static String choices() {
    return String.join(", ", names()) + ", " + String.join(", ", awkwardNames());
  }
}
