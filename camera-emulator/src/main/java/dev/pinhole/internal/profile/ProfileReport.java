package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import dev.pinhole.internal.hal.hal3.Advertised;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A profile in words. */
public final class ProfileReport {

  private ProfileReport() {}

  public static String of(PhoneSpec phone, Notes notes) {
    List<String> lines = new ArrayList<>();
    lines.add("Profile " + phone.name());
    lines.add(
        "  Old API: "
            + phone.oldApiCameras()
            + " of "
            + phone.cameras().size()
            + " cameras, on HAL "
            + phone.hal());
    new TreeMap<>(phone.build())
        .forEach((field, value) -> lines.add("  Build." + field + ": " + value));
    List<String> assumed = new ArrayList<>(notes.assumed());
    List<String> withheld = new ArrayList<>();
    Set<String> lenses = new TreeSet<>();
    for (CameraSpec camera : phone.cameras()) {
      Advertised camera2 = Advertised.by(camera);
      OfferedParameters oldApi = OfferedParameters.of(camera.defaults());
      addCamera(lines, camera, oldApi.parameters(), camera2.reported());
      addWithheld(withheld, "Camera " + camera.id() + ", old API", oldApi.withheld());
      addWithheld(withheld, "Camera " + camera.id() + ", camera2", camera2.withheld());
      lenses.addAll(camera2.reported().physicalIds());
    }
    phone.cameras().forEach(camera -> lenses.remove(camera.id()));
    for (String id : lenses) {
      CameraSpec lens = phone.find(id).orElseThrow();
      if (phone.lenses().contains(lens)) {
        addWithheld(withheld, "Physical camera " + id, Advertised.by(lens).withheld());
      } else {
        assumed.add(
            "Physical camera " + id + " is not described, so it is like its logical camera");
      }
    }
    addList(lines, "Withheld from apps, since Pinhole does not emulate it", withheld);
    addList(lines, "Assumed", assumed);
    addList(lines, "Dropped", notes.dropped());
    return lines.stream().map(line -> Text.oneLine(line) + "\n").collect(Collectors.joining());
  }

  private static void addCamera(
      List<String> lines, CameraSpec camera, CameraParameters parameters, Metadata reported) {
    Metadata given = camera.camera2().given();
    lines.add("");
    lines.add(
        "Camera "
            + camera.id()
            + ": "
            + camera.facing().name().toLowerCase(Locale.ROOT)
            + ", mounted at "
            + camera.orientation()
            + " degrees, "
            + MetadataWords.LEVELS.get(camera.camera2().hardwareLevel()));
    lines.add(
        "  "
            + parameters.asMap().size()
            + " parameters; "
            + (camera.camera2().derived()
                ? "characteristics follow from them"
                : given.names().size() + " characteristics"));
    for (String key : ParameterRepair.FRAME_SIZES) {
      List<Size> sizes = parameters.sizeChoices(key);
      lines.add(
          "  "
              + key
              + ": "
              + parameters.get(key)
              + ", of "
              + sizes.size()
              + " up to "
              + Collections.max(sizes, Comparator.comparingLong(Size::area)));
    }
    for (String key : List.of(Keys.PREVIEW_FPS_RANGE, Keys.FOCUS_MODE, Keys.FLASH_MODE)) {
      lines.add("  " + Keys.values(key) + ": " + parameters.get(Keys.values(key), "none"));
    }
    lines.add(
        "  capabilities: "
            + Arrays.stream(reported.ints(Tag.REQUEST_AVAILABLE_CAPABILITIES))
                .mapToObj(Values.CAPABILITIES::get)
                .collect(Collectors.joining(",")));
    if (!reported.physicalIds().isEmpty()) {
      lines.add("  physical cameras: " + String.join(",", reported.physicalIds()));
    }
  }

  private static void addWithheld(List<String> all, String where, List<String> phrases) {
    if (!phrases.isEmpty()) {
      all.add(where + ": " + String.join("; ", phrases));
    }
  }

  private static void addList(List<String> lines, String title, List<String> items) {
    lines.add("");
    lines.add(title + (items.isEmpty() ? ": nothing" : ":"));
    items.forEach(item -> lines.add("  - " + item));
  }
}
