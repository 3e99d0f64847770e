package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamCombinations;
import dev.pinhole.internal.core.metadata.StreamTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which streams a camera can give together. It takes what is guaranteed, and next to nothing else.
 */
final class StreamRules {
  private StreamRules() {}

  /** Takes the camera's characteristics, and those of its physical cameras by their ids. */
  static void check(
      Metadata camera, Map<String, Metadata> physical, List<Hal3.Stream> all, boolean highSpeed) {
    if (!all.isEmpty() && all.stream().allMatch(Hal3.Stream::forOldApi)) {
      return;
    }
    var table = new StreamTable(camera);
    List<Hal3.Stream> streams = all.stream().filter(stream -> !stream.shared()).toList();
    if (streams.stream().allMatch(Hal3.Stream::input)) {
      throw Status.BAD_VALUE.because("There must be at least one output.");
    }
    for (Hal3.Stream stream : streams) {
      Metadata source = stream.physicalId() == null ? camera : physical.get(stream.physicalId());
      if (source == null) {
        throw Status.BAD_VALUE.because(
            stream + " is not offered. The physical cameras are " + physical.keySet() + ".");
      }
      List<Size> sizes =
          stream.input()
              ? table.inputSizes(stream.format())
              : new StreamTable(source).sizes(stream.format());
      if (!sizes.contains(stream.size())) {
        throw Status.BAD_VALUE.because(stream + " is not offered. The sizes are " + sizes + ".");
      }
    }
    if (highSpeed) {
      Size size = streams.get(0).size();
      boolean alike =
          streams.stream()
              .allMatch(
                  stream ->
                      stream.format() == StreamFormat.PRIVATE
                          && !stream.input()
                          && stream.size().equals(size));
      if (streams.size() > 2
          || !alike
          || table.highSpeed().stream().noneMatch(offer -> offer.size().equals(size))) {
        throw Status.BAD_VALUE.because(
            "A high-speed session takes a preview, an encoder or both, at one high-speed size, not "
                + streams
                + ".");
      }
    } else if (streams.size() > 1 && !StreamCombinations.supports(camera, slotsFor(streams))) {
      throw Status.BAD_VALUE.because(
          "This camera's hardware level does not offer " + streams + " together.");
    }
  }

  /** Streams of one format and size from several physical cameras take one place together. */
  private static List<Predicate<StreamCombinations.Slot>> slotsFor(List<Hal3.Stream> streams) {
    List<Predicate<StreamCombinations.Slot>> needs = new ArrayList<>();
    Map<List<Object>, Set<String>> sharers = new HashMap<>();
    for (Hal3.Stream stream : streams) {
      Set<String> ids =
          sharers.computeIfAbsent(
              List.of(stream.format(), stream.size()), unused -> new HashSet<>());
      if (stream.physicalId() == null || !ids.add(stream.physicalId()) || ids.size() == 1) {
        needs.add(
            slot -> slot.input() == stream.input() && slot.takes(stream.format(), stream.size()));
      }
    }
    return needs;
  }
}
