package dev.pinhole;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.emulator.BuiltInPhones;
import java.util.List;

/** The phones that Pinhole can be. */
public final class DeviceProfiles {
  private DeviceProfiles() {}

  /** The names of the built-in profiles. The first is the default. */
  public static List<String> names() {
    return BuiltInPhones.names();
  }

  /**
   * A built-in profile.
   *
   * @throws IllegalArgumentException if none has this name
   */
  public static DeviceProfile named(String name) {
    return BuiltInPhones.named(name)
        .map(DeviceProfile::new)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no profile \""
                        + Text.oneLine(name)
                        + "\". Choose from: "
                        + String.join(", ", names())
                        + "."));
  }
}
