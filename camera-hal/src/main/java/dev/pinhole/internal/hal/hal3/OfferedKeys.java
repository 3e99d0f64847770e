package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Which keys a camera's requests and results have: those that are emulated for its level and
 * capabilities, less any that its profile's own lists leave out.
 */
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

  /** The framework's own needs, and what it adds to any HAL's lists. */
  private static final List<Tag> ALWAYS =
      List.of(
          Tag.SENSOR_TIMESTAMP,
          Tag.CONTROL_CAPTURE_INTENT,
          Tag.CONTROL_ZOOM_RATIO,
          Tag.CONTROL_AF_TRIGGER_ID,
          Tag.CONTROL_AE_PRECAPTURE_ID,
          Tag.LENS_INFO_SHADING_MAP_SIZE,
          Tag.STATISTICS_FACE_IDS,
          Tag.STATISTICS_FACE_LANDMARKS,
          Tag.STATISTICS_FACE_RECTANGLES,
          Tag.STATISTICS_FACE_SCORES,
          Tag.LOGICAL_MULTI_CAMERA_ACTIVE_PHYSICAL_ID);

  private OfferedKeys() {}

  /** Gives the lists, and adds a phrase for the keys that are listed in vain. */
  static Metadata of(Metadata camera, List<String> withheld) {
    Set<String> request = new TreeSet<>(Templates.create(camera, Values.TEMPLATE_PREVIEW).names());
    request.addAll(namesOf(Tag.GPS));
    Set<String> result = new TreeSet<>(request);
    result.addAll(namesOf(ResultBuilder.ownTags(camera)));

    Metadata.Builder lists = Metadata.builder();
    Set<String> idle = new TreeSet<>();
    offer(camera, Tag.REQUEST_AVAILABLE_REQUEST_KEYS, request, lists, idle);
    offer(camera, Tag.REQUEST_AVAILABLE_RESULT_KEYS, result, lists, idle);
    if (!camera.physicalIds().isEmpty()) {
      request.retainAll(namesOf(PHYSICAL));
      offer(camera, Tag.REQUEST_AVAILABLE_PHYSICAL_CAMERA_REQUEST_KEYS, request, lists, idle);
    }
    // Apps have no keys for nameless tags, and some phones list results among their request keys.
    idle.removeIf(name -> Tag.named(name) == null || result.contains(name));
    idle.forEach(name -> withheld.add("key " + name));
    return lists.build();
  }

  private static void offer(
      Metadata camera, Tag list, Set<String> emulated, Metadata.Builder lists, Set<String> idle) {
    Set<String> listed = camera.keyNames(list);
    if (camera.has(list)) {
      listed.stream().filter(name -> !emulated.contains(name)).forEach(idle::add);
      listed.addAll(namesOf(ALWAYS));
      emulated.retainAll(listed);
    }
    if (emulated.contains(Tag.STATISTICS_LENS_SHADING_MAP.keyName())) {
      // Apps know the map only by this name.
      emulated.add(Tag.STATISTICS_LENS_SHADING_CORRECTION_MAP.keyName());
      idle.remove(Tag.STATISTICS_LENS_SHADING_CORRECTION_MAP.keyName());
    }
    lists.setText(list.keyName(), String.join(",", emulated));
  }

  private static List<String> namesOf(List<Tag> tags) {
    return tags.stream().map(Tag::keyName).toList();
  }
}
