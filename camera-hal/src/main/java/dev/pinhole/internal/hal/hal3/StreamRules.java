package dev.pinhole.internal.hal.hal3;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Metadata;
import dev.pinhole.internal.core.metadata.StreamCombinations;
import dev.pinhole.internal.core.metadata.StreamTable;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which streams a camera can give together. It takes what is guaranteed, and next to nothing else.
 */
final class StreamRules {
  private StreamRules() {}

  static void check(Metadata camera, List<Hal3.Stream> all, boolean highSpeed) {
    if (!all.isEmpty() && all.stream().allMatch(Hal3.Stream::forOldApi)) {
      return;
    }
    var table = new StreamTable(camera);
    List<Hal3.Stream> streams = all.stream().filter(stream -> !stream.shared()).toList();
    if (streams.isEmpty()) {
      throw Status.BAD_VALUE.because("There must be at least one output.");
    }
    for (Hal3.Stream stream : streams) {
      if (!table.sizes(stream.format()).contains(stream.size())) {
        throw Status.BAD_VALUE.because(
            stream + " is not offered. The sizes are " + table.sizes(stream.format()) + ".");
      }
    }
    if (highSpeed) {
      Size size = streams.get(0).size();
      boolean alike =
          streams.stream()
              .allMatch(
                  stream -> stream.format() == StreamFormat.PRIVATE && stream.size().equals(size));
      if (streams.size() > 2
          || !alike
          || table.highSpeed().stream().noneMatch(offer -> offer.size().equals(size))) {
        throw Status.BAD_VALUE.because(
            "A high-speed session takes a preview, an encoder or both, at one high-speed size, not "
                + streams
                + ".");
      }
    } else if (!StreamCombinations.supports(
        camera,
        streams.stream()
            .<Predicate<StreamCombinations.Slot>>map(
                stream -> slot -> slot.takes(stream.format(), stream.size()))
            .toList())) {
      throw Status.BAD_VALUE.because(
          "This camera's hardware level does not offer " + streams + " together.");
    }
  }
}
