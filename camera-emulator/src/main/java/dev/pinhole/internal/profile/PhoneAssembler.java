package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.BuildIdentity;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.metadata.StreamTable;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a phone from what a dump says, and notes each thing that it must assume. */
public final class PhoneAssembler {
  private static final Pattern NUMBER = Pattern.compile("\\d++");

  private final Notes notes;
  private final List<String> ids;

  private PhoneAssembler(Notes notes, List<String> ids) {
    this.notes = notes;
    this.ids = ids;
  }

  public static PhoneSpec assemble(String name, Dump dump, Notes notes) {
    List<String> ids = new ArrayList<>();
    for (String id :
        Stream.concat(
                dump.mapped.stream().filter(dump.cameras::containsKey),
                dump.cameras.keySet().stream())
            .distinct()
            .toList()) {
      if (hasData(Objects.requireNonNull(dump.cameras.get(id)))) {
        ids.add(id);
      } else {
        notes.drop("Camera " + id + ", for which there are no sizes");
      }
    }
    if (ids.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no camera data. Give the text of Camera.Parameters.flatten(), key=value lines, or the output of \"adb shell dumpsys media.camera\", \"scrcpy --list-camera-sizes\" or the Camera2 API Probe app.");
    }
    var assembler = new PhoneAssembler(notes, ids);
    List<CameraSpec> cameras =
        ids.stream()
            .map(id -> assembler.camera(id, Objects.requireNonNull(dump.cameras.get(id))))
            .toList();
    int oldApiCameras =
        dump.mapped.isEmpty()
            ? ids.size()
            : (int) ids.stream().filter(dump.mapped::contains).count();
    PhoneSpec.HalKind hal = assembler.hal(Objects.requireNonNull(dump.cameras.get(ids.get(0))));
    notes.assume("JPEG rotation turns the pixels, and YUV images are interleaved and padded");
    return new PhoneSpec(
        Dump.clean(Text.oneLine(name)).strip(),
        assembler.build(dump.build),
        hal,
        cameras,
        oldApiCameras,
        false,
        LensAssembler.assemble(dump, cameras, notes));
  }

  private static boolean hasData(Dump.Camera camera) {
    return camera.listing != null
        || camera.characteristics.containsKey(Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS.keyName())
        || camera.characteristics.keySet().stream().filter(name -> Tag.named(name) != null).count()
            >= 5
        || Stream.of(Keys.PREVIEW_SIZE, Keys.PICTURE_SIZE, Keys.FOCUS_MODE)
            .anyMatch(key -> camera.parameters.containsKey(Keys.values(key)))
        || camera.parameters.keySet().containsAll(ParameterRepair.FRAME_SIZES);
  }

  private Map<String, String> build(Map<String, String> found) {
    Map<String, String> fields = new HashMap<>();
    found.forEach(
        (field, value) -> {
          if (ProfileRules.isBuildField(field, value)) {
            fields.put(field, value);
          } else {
            notes.drop("Build." + field + " " + Notes.quote(value));
          }
        });
    if (!fields.containsKey(BuildIdentity.SDK_INT)) {
      notes.assume(
          (fields.containsKey("VERSION.RELEASE")
                  ? "The API level is 34"
                  : "The phone runs Android 14")
              + (fields.containsKey("MODEL") ? "" : ", and its model is \"Pinhole\""));
    }
    return Map.copyOf(fields);
  }

  private PhoneSpec.HalKind hal(Dump.Camera first) {
    for (PhoneSpec.HalKind kind : PhoneSpec.HalKind.values()) {
      if (kind.name().equals(first.facts.get("pinhole hal"))) {
        return kind;
      }
    }
    boolean hasOnlyParameters =
        first.listing == null
            ? first.characteristics.isEmpty()
            : !first.parameters.isEmpty() && !first.facts.containsKey("device version");
    if (!hasOnlyParameters && !first.facts.getOrDefault("device version", "").startsWith("0x1")) {
      return PhoneSpec.HalKind.HAL3;
    }
    boolean ti = first.parameters.getOrDefault(Keys.VIDEO_FRAME_FORMAT, "").startsWith("OMX_TI");
    notes.assume("The old API runs on " + (ti ? "TI's" : "Qualcomm's") + " HAL");
    return ti ? PhoneSpec.HalKind.TI : PhoneSpec.HalKind.QUALCOMM;
  }

  private CameraSpec camera(String id, Dump.Camera found) {
    String where = "Camera " + id + ": ";
    CameraSpec spec =
        ProfileRules.BLANK.edit(
            camera -> {
              camera.id = id;
              camera.hardwareLevel = Values.LEVEL_LEGACY;
              Set<String> known =
                  new CharacteristicRepair(camera, where, notes).addAll(found.characteristics);
              addMounting(camera, found, known, where);
              camera.cost = Math.min(1000, number(found.facts.get("resource cost"), 100));
              NUMBER
                  .matcher(found.facts.getOrDefault("conflicting devices", ""))
                  .results()
                  .map(other -> ids.indexOf(other.group()))
                  .filter(index -> index >= 0)
                  .forEach(camera.conflicts::add);
              camera.derived = new StreamTable(camera.characteristics.build()).formats().isEmpty();
              if (found.listing != null && camera.derived && found.parameters.isEmpty()) {
                ListedCamera.fill(camera, found.listing, known, where, notes);
              } else {
                addParameters(camera, found, known, where);
              }
            });
    return ProfileRules.checked(spec);
  }

  private void addParameters(
      CameraSpec.Draft camera, Dump.Camera found, Set<String> known, String where) {
    if (found.listing != null && !found.listing.frames.isEmpty()) {
      notes.drop(where + "the listing's sizes, since the text has the camera's own");
    }
    if (camera.derived) {
      boolean hasLevel = known.contains(Tag.INFO_SUPPORTED_HARDWARE_LEVEL.keyName());
      notes.assume(
          where
              + "camera2 shows "
              + (hasLevel ? "streams" : "a LEGACY camera")
              + " made from the parameters");
    }
    CameraParameters fallback = OldApiView.of(camera.characteristics.build());
    if (found.parameters.isEmpty()) {
      notes.assume(where + "the old API shows parameters made from the characteristics");
    }
    camera.defaults =
        ParameterRepair.complete(
            found.parameters.isEmpty() ? fallback : ParameterRepair.repair(found, where, notes),
            fallback,
            where,
            notes);
  }

  private void addMounting(
      CameraSpec.Draft camera, Dump.Camera found, Set<String> known, String where) {
    if (!known.contains(Tag.LENS_FACING.keyName())) {
      String facing = found.facts.getOrDefault("facing", "").toUpperCase(Locale.ROOT);
      boolean said = facing.equals("BACK") || facing.equals("FRONT");
      camera.facing =
          said ? Facing.valueOf(facing) : ids.indexOf(camera.id) == 1 ? Facing.FRONT : Facing.BACK;
      if (!said) {
        notes.assume(where + "it faces " + camera.facing.name().toLowerCase(Locale.ROOT));
      }
    }
    if (!known.contains(Tag.SENSOR_ORIENTATION.keyName())) {
      camera.orientation = number(found.facts.get("orientation"), -1);
      if (!ProfileRules.ORIENTATIONS.contains(camera.orientation)) {
        camera.orientation = camera.facing == Facing.BACK ? 90 : 270;
        notes.assume(where + "it is mounted at " + camera.orientation + " degrees");
      }
    }
  }

  private static int number(@Nullable String text, int fallback) {
    return text != null && text.matches("\\d{1,9}") ? Integer.parseInt(text) : fallback;
  }
}
