package dev.pinhole.internal.conformance;

import android.util.Size;
import dev.pinhole.DeviceProfile;
import dev.pinhole.DeviceProfiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a profile itself says, as against what Pinhole makes of it. It reads the saved form. */
final class Source {
  private static final Pattern QUIRK =
      Pattern.compile("(bad-output|substitute|focus-delay|flash-delay|mirrored-focus-regions) .*");

  /** The keys that a dump has under another name. */
  private static final Map<String, String> STORED_AS =
      Map.of(
          "android.control.maxRegions", "android.control.maxRegions",
          "android.request.maxNumOutput", "android.request.maxNumOutputStreams",
          "android.scaler.streamConfigurationMap", "android.scaler.availableStreamConfigurations");

  private final DeviceProfile profile;
  private final List<String> lines;
  private final Map<String, Map<String, String>> cameras = new HashMap<>();

  private Source(DeviceProfile profile, List<String> lines) {
    this.profile = profile;
    this.lines = lines;
    Map<String, String> section = new HashMap<>();
    for (String line : lines) {
      if (line.matches("\\[\\S*camera .*]")) {
        section = new HashMap<>();
        cameras.put(line.substring(line.indexOf(' ') + 1, line.length() - 1), section);
      } else if (line.contains(" =")) {
        String[] pair = line.split(" =", 2);
        section.put(pair[0], pair[1].strip());
      }
    }
  }

  static Source of(DeviceProfile profile) {
    try (var file = new Scratch()) {
      profile.save(file.path);
      return new Source(profile, Files.readAllLines(file.path));
    } catch (IOException e) {
      throw new UncheckedIOException("The check needs a temporary file: " + e.getMessage(), e);
    }
  }

  DeviceProfile withoutQuirks() {
    return DeviceProfiles.parse(
        lines.stream().filter(QUIRK.asMatchPredicate().negate()).collect(Collectors.joining("\n")));
  }

  /** A camera's number in the old API, if that has so many. */
  int numberOf(String camera) {
    return profile.cameraIds().indexOf(camera);
  }

  /** The stub HAL has no sensor, so the old API gets a pattern in place of the scene. */
  boolean isStub() {
    return lines.contains("hal = STUB");
  }

  /** Whether the profile gives a characteristic no value, and does not ask Pinhole for one. */
  boolean leavesOut(String camera, String key) {
    String stored =
        STORED_AS.entrySet().stream()
            .filter(entry -> key.startsWith(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(key);
    String value = settings(camera).get("characteristic " + stored);
    return value == null
        ? "false".equals(settings(camera).get("derive-characteristics"))
        : value.equals("absent") || value.isEmpty();
  }

  /** Whether the profile has a list of its own under this key, which lacks the item. */
  boolean omits(String camera, String key, Object item) {
    String value = settings(camera).get("characteristic " + key);
    return value != null && !List.of(value.split(" ", -1)).contains(item.toString());
  }

  /** Whether a quirk names this size, which makes its pixels worth a look. */
  boolean singlesOut(String camera, Size size) {
    return settings(camera).keySet().stream().anyMatch(key -> key.endsWith(" " + size));
  }

  private Map<String, String> settings(String camera) {
    return cameras.getOrDefault(camera, Map.of());
  }
}
