package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.camera.Camera2Traits;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Quirks;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import java.util.Comparator;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes Pinhole's own profile format. {@link ProfileReader} reads it. */
public final class ProfileWriter {
  static final String MARK = "pinhole-profile";
  static final int VERSION = 2;
  static final String PHYSICAL = "physical-camera";

  private final StringBuilder text = new StringBuilder();

  private ProfileWriter() {}

  public static String write(PhoneSpec phone, Notes notes) {
    var out = new ProfileWriter();
    out.put(MARK, VERSION);
    notes.assumed().forEach(note -> out.text.append("# Assumed: ").append(note).append('\n'));
    notes.dropped().forEach(note -> out.text.append("# Dropped: ").append(note).append('\n'));
    out.put("name", phone.name());
    out.put("hal", phone.hal());
    out.put("old-api-cameras", phone.oldApiCameras());
    out.put("shutter-sound-forced", phone.shutterSoundForced());
    new TreeMap<>(phone.build()).forEach((field, value) -> out.put("build " + field, value));
    phone.cameras().forEach(camera -> out.putCamera("camera", camera));
    phone.lenses().forEach(lens -> out.putCamera(PHYSICAL, lens));
    return out.text.append("\n[end]\n").toString();
  }

  private void putCamera(String kind, CameraSpec camera) {
    Camera2Traits traits = camera.camera2();
    Quirks quirks = camera.quirks();
    text.append("\n[").append(kind).append(' ').append(camera.id()).append("]\n");
    put("facing", camera.facing());
    put("orientation", camera.orientation());
    put("cost", camera.cost());
    put(
        "conflicts",
        camera.conflicts().stream()
            .sorted()
            .map(Object::toString)
            .collect(Collectors.joining(" ")));
    put("rotation-turns-pixels", camera.turnsJpeg());
    put("hardware-level", MetadataWords.LEVELS.get(traits.hardwareLevel()));
    put("yuv-layout", traits.yuvLayout());
    put("derive-characteristics", traits.derived());
    put("focus-delay", quirks.focusDelay());
    put("flash-delay", quirks.flashDelay());
    put("mirrored-focus-regions", quirks.mirrorsRegions());
    quirks.substitutes().keySet().stream()
        .sorted(Comparator.comparing(Size::toString))
        .forEach(
            asked -> put("substitute " + asked, String.valueOf(quirks.substitutes().get(asked))));
    quirks
        .badOutputs()
        .forEach(
            bad ->
                put(
                    "bad-output " + bad.output() + (bad.size() == null ? "" : " " + bad.size()),
                    bad.corruption()));
    camera.defaults().asMap().forEach((key, value) -> put("parameter " + key, value));
    Metadata given = traits.given();
    given.names().forEach(name -> put("characteristic " + name, valueOf(given, name)));
    new TreeSet<>(traits.hidden()).forEach(name -> put("characteristic " + name, "absent"));
  }

  /** The only texts among a profile's characteristics are its lists of keys. */
  private static String valueOf(Metadata given, String name) {
    String keys = given.text(name);
    return keys != null
        ? keys.replace(',', ' ')
        : Metadata.format(Objects.requireNonNull(given.numbers(name)));
  }

  private void put(String key, Object value) {
    text.append((key + " = " + value).strip()).append('\n');
  }
}
