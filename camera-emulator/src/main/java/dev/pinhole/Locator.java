package dev.pinhole;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.emulator.Phone;
import dev.pinhole.internal.sensor.Exposure;
import dev.pinhole.internal.sensor.Surroundings;
import dev.pinhole.internal.world.Prop;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Answers where a scene's thing is, from what the sensor last saw. */
final class Locator {
  private Locator() {}

  static Optional<Sighting> locate(Phone phone, String name) {
    try (var stack = phone.enter()) {
      Surroundings.View view = phone.surroundings().latestView();
      if (view == null) {
        throw new IllegalStateException(
            "No camera has seen the scene yet. Start a preview, then advance a frame.");
      }
      Exposure exposure = view.exposure();
      List<String> names = exposure.moment().world().props().stream().map(Prop::name).toList();
      int count = Collections.frequency(names, name);
      if (count != 1) {
        throw new IllegalArgumentException(
            Text.oneLine(
                "The scene in the latest frame has "
                    + count
                    + " things named \""
                    + name
                    + "\". Its things are "
                    + names
                    + ". Use Thing.named() to tell them apart."));
      }
      Transform display = phone.service().displayTransform(view.camera());
      return exposure.moment().props().stream()
          .filter(
              placed ->
                  placed.prop().name().equals(name) && exposure.isVisible(placed, view.size()))
          .findFirst()
          .map(
              placed ->
                  new Sighting(
                      exposure.optics().toPixels(view.size()).map(placed.box()),
                      view.size(),
                      display));
    }
  }
}
