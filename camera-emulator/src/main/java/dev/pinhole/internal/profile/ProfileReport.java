package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.imaging.PixelFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
    phone.cameras().forEach(camera -> addCamera(lines, camera));
    addList(lines, "Assumed", notes.assumed());
    addList(lines, "Dropped", notes.dropped());
    return lines.stream().map(line -> Text.oneLine(line) + "\n").collect(Collectors.joining());
  }

  private static void addCamera(List<String> lines, CameraSpec camera) {
    CameraParameters parameters = camera.defaults();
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
    List<String> missing = notEmulated(parameters, given);
    if (!missing.isEmpty()) {
      lines.add("  Listed, but not emulated: " + String.join(", ", missing));
    }
  }

  private static List<String> notEmulated(CameraParameters parameters, Metadata given) {
    Stream<String> previews =
        parameters.choices(Keys.PREVIEW_FORMAT).stream()
            .filter(format -> !PixelFormat.canMake(format))
            .map(format -> "preview format " + format);
    Stream<String> pictures =
        parameters.choices(Keys.PICTURE_FORMAT).stream()
            .filter(format -> !format.equals("jpeg"))
            .map(format -> "picture format " + format);
    Stream<String> streams =
        given.rows(Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS, 4).stream()
            .filter(row -> !StreamFormat.isMade(row[0]))
            .map(row -> "stream format 0x" + Integer.toHexString(row[0]));
    Stream<String> capabilities =
        Arrays.stream(given.ints(Tag.REQUEST_AVAILABLE_CAPABILITIES))
            .filter(capability -> !List.of(0, 1, 2, 3, 5, 6, 9).contains(capability))
            .mapToObj(
                capability ->
                    capability >= 0 && capability < MetadataWords.CAPABILITIES.size()
                        ? MetadataWords.CAPABILITIES.get(capability)
                        : "capability " + capability);
    return Stream.of(previews, pictures, streams, capabilities)
        .flatMap(items -> items)
        .distinct()
        .toList();
  }

  private static void addList(List<String> lines, String title, List<String> items) {
    lines.add("");
    lines.add(title + (items.isEmpty() ? ": nothing" : ":"));
    items.forEach(item -> lines.add("  - " + item));
  }
}
