package dev.pinhole.internal.emulator;

import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.hal.hal3.CameraProvider;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The camera features that a phone's {@code PackageManager} lists. */
public final class SystemFeatures {
  private static final String CAMERA = "android.hardware.camera";
  private static final Set<Integer> FULL_OR_BETTER = Set.of(1, 3);
  private static final Map<String, Integer> CAPABILITIES =
      Map.of("manual_sensor", 1, "manual_post_processing", 2, "raw", 3);

  private SystemFeatures() {}

  /** They belong to the hardware, so they hold while the camera service is down. */
  public static Set<String> of(Phone phone) {
    Set<String> features = new TreeSet<>();
    var hal = new CameraProvider(phone.platform(), phone.spec(), phone.surroundings());
    for (int id = 0; id < phone.spec().cameras().size(); id++) {
      CameraSpec camera = phone.spec().cameras().get(id);
      Metadata traits = hal.getCameraCharacteristics(id);
      features.add(CAMERA + ".any");
      features.add(camera.facing() == Facing.BACK ? CAMERA : CAMERA + ".front");
      if (camera.hasFlash()) {
        features.add(CAMERA + ".flash");
      }
      if (camera.defaults().choices(Keys.FOCUS_MODE).contains("auto")) {
        features.add(CAMERA + ".autofocus");
      }
      if (FULL_OR_BETTER.contains(camera.camera2().hardwareLevel())) {
        features.add(CAMERA + ".level.full");
      }
      CAPABILITIES.forEach(
          (name, capability) -> {
            if (traits.lists(Tag.REQUEST_AVAILABLE_CAPABILITIES, capability)) {
              features.add(CAMERA + ".capability." + name);
            }
          });
    }
    if (canOpenFrontAndBack(phone)) {
      features.add(CAMERA + ".concurrent");
    }
    return features;
  }

  private static boolean canOpenFrontAndBack(Phone phone) {
    return phone.service().getConcurrentCameraIds().stream()
        .anyMatch(
            pair ->
                phone.spec().cameras().stream()
                        .filter(camera -> pair.contains(camera.id()))
                        .map(CameraSpec::facing)
                        .distinct()
                        .count()
                    == 2);
  }
}
