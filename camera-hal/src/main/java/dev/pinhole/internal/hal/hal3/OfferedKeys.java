package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Which keys a camera's requests and results have. */
final class OfferedKeys {
  /** What a request may set for one physical camera alone. */
  private static final List<Tag> PHYSICAL =
      List.of(
          Tag.SENSOR_EXPOSURE_TIME,
          Tag.SENSOR_SENSITIVITY,
          Tag.EDGE_MODE,
          Tag.NOISE_REDUCTION_MODE,
          Tag.SENSOR_TEST_PATTERN_MODE,
          Tag.SENSOR_TEST_PATTERN_DATA);

  private OfferedKeys() {}

  /** The lists of all that is emulated for a camera's level and capabilities. */
  static Metadata emulated(Metadata camera) {
    Set<String> request = new TreeSet<>(Templates.create(camera, Values.TEMPLATE_PREVIEW).names());
    request.addAll(namesOf(Tag.GPS));
    Set<String> result = new TreeSet<>(request);
    result.addAll(namesOf(ResultBuilder.ownTags(camera)));
    Metadata.Builder lists = Metadata.builder();
    put(lists, Tag.REQUEST_AVAILABLE_REQUEST_KEYS, request);
    put(lists, Tag.REQUEST_AVAILABLE_RESULT_KEYS, result);
    if (!camera.physicalIds().isEmpty()) {
      request.retainAll(namesOf(PHYSICAL));
      put(lists, Tag.REQUEST_AVAILABLE_PHYSICAL_CAMERA_REQUEST_KEYS, request);
    }
    return lists.build();
  }

  /**
   * The lists that apps see: a profile's own, less what is not emulated. A key that they leave out
   * still works, since phones have many that they do not list.
   *
   * @param withheld gets a phrase for each key that is listed in vain
   */
  static Metadata listed(Metadata camera, Metadata emulated, List<String> withheld) {
    Metadata.Builder lists = emulated.toBuilder();
    Set<String> idle = new TreeSet<>();
    for (String name : emulated.names()) {
      Tag list = Objects.requireNonNull(Tag.named(name));
      if (camera.has(list)) {
        Set<String> listed = camera.keyNames(list);
        idle.addAll(listed);
        // The camera service adds this to any HAL's lists.
        listed.add(Tag.CONTROL_ZOOM_RATIO.keyName());
        listed.retainAll(emulated.keyNames(list));
        put(lists, list, listed);
      }
    }
    // Apps have no keys for nameless tags, and some phones list results among their request keys.
    idle.removeIf(name -> Tag.named(name) == null);
    idle.removeAll(emulated.keyNames(Tag.REQUEST_AVAILABLE_RESULT_KEYS));
    idle.forEach(name -> withheld.add("key " + name));
    return lists.build();
  }

  private static void put(Metadata.Builder lists, Tag list, Set<String> names) {
    Set<String> all = new TreeSet<>(names);
    if (all.contains(Tag.STATISTICS_LENS_SHADING_MAP.keyName())) {
      // Apps know the map only by this name.
      all.add(Tag.STATISTICS_LENS_SHADING_CORRECTION_MAP.keyName());
    }
    lists.setText(list.keyName(), String.join(",", all));
  }

  private static List<String> namesOf(List<Tag> tags) {
    return tags.stream().map(Tag::keyName).toList();
  }
}
