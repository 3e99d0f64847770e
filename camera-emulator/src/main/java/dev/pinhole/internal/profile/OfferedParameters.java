package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Modes;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.imaging.PixelFormat;
import dev.pinhole.internal.imaging.VideoEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the old API reports of a profile's parameters: the lists that Android defines, less the
 * values that would do nothing here. A withheld value is still accepted, since an app that knows
 * its phone may set it without asking. Vendors' own keys are left as they are.
 *
 * @param withheld a phrase for each value that was left out, such as "effect neon"
 */
public record OfferedParameters(CameraParameters parameters, List<String> withheld) {
  /** What every camera must offer something for, with what it offers if nothing else is left. */
  private static final Map<String, String> REQUIRED =
      Map.of(
          Keys.PREVIEW_FORMAT, "yuv420sp", Keys.PICTURE_FORMAT, "jpeg", Keys.FOCUS_MODE, "fixed");

  /** The best stand-ins for a first value that is withheld, best first. */
  private static final List<String> PLAIN = List.of("yuv420sp", "none", "auto", "off");

  public static OfferedParameters of(CameraParameters profile) {
    var offer =
        new OfferedParameters(profile, List.of())
            .keeping(Keys.PREVIEW_FORMAT, PixelFormat::canMake)
            .keeping(Keys.PICTURE_FORMAT, "jpeg"::equals)
            .keeping(Keys.VIDEO_SIZE, OfferedParameters::isRecordable);
    for (String key : Modes.KEYS) {
      offer = offer.keeping(key, value -> Modes.meaning(key, value) != null);
    }
    return offer;
  }

  /** The phone as it runs. The profile itself keeps everything. */
  public static PhoneSpec appliedTo(PhoneSpec phone) {
    return phone.withEachCamera(
        camera -> camera.edit(draft -> draft.defaults = of(draft.defaults).parameters));
  }

  private static boolean isRecordable(String value) {
    Size size = Size.parse(value.strip());
    return size != null && VideoEncoder.takes(size);
  }

  private OfferedParameters keeping(String key, Predicate<String> works) {
    List<String> listed = parameters.choices(key);
    List<String> idle =
        Stream.concat(listed.stream(), Stream.ofNullable(parameters.get(key)))
            .filter(works.negate())
            .distinct()
            .toList();
    if (idle.isEmpty()) {
      return this;
    }
    List<String> phrases = new ArrayList<>(withheld);
    idle.forEach(value -> phrases.add(key.replace('-', ' ') + " " + value));
    List<String> kept = listed.stream().filter(works).toList();
    if (kept.isEmpty() && REQUIRED.containsKey(key)) {
      kept = List.of(REQUIRED.get(key));
    }
    CameraParameters offered = parameters.tolerating(key, idle);
    if (kept.isEmpty()) {
      offered = offered.without(List.of(key, Keys.values(key))::contains);
    } else {
      offered = offered.with(Keys.values(key), String.join(",", kept));
      if (idle.contains(parameters.get(key, ""))) {
        offered = offered.with(key, plainest(key, kept));
      }
    }
    return new OfferedParameters(offered, List.copyOf(phrases));
  }

  /** A flash is plainest when it is off, and anything else when it is left to the camera. */
  private static String plainest(String key, List<String> choices) {
    return (key.equals(Keys.FLASH_MODE) ? List.of("off") : PLAIN)
        .stream().filter(choices::contains).findFirst().orElse(choices.get(0));
  }
}
