package dev.pinhole.internal.hal;

import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What each scene mode forces on the flash, the focus and the white balance. */
final class ScenePresets {
  private static final List<String> FORCED_KEYS =
      List.of(Keys.FLASH_MODE, Keys.FOCUS_MODE, Keys.WHITE_BALANCE);

  private ScenePresets() {}

  /** The forced values by key, leaving out any that the camera does not have. */
  static Map<String, String> forcedBy(String sceneMode, CameraParameters capabilities) {
    List<String> values =
        switch (sceneMode) {
          case "action", "sports", "steadyphoto" -> List.of("off", "continuous-picture", "auto");
          case "portrait", "party" -> List.of("auto", "auto", "auto");
          case "night-portrait" -> List.of("red-eye", "auto", "auto");
          case "night", "theatre", "candlelight" -> List.of("off", "auto", "auto");
          case "landscape", "fireworks", "sunset" -> List.of("off", "infinity", "daylight");
          case "beach", "snow" -> List.of("off", "auto", "daylight");
          case "hdr" -> List.of("off");
          default -> List.of();
        };
    Map<String, String> forced = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      String key = FORCED_KEYS.get(i);
      if (capabilities.choices(key).contains(values.get(i))) {
        forced.put(key, values.get(i));
      }
    }
    return forced;
  }
}
