package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.buffer.GraphicBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How many subscribers still hold each buffer, under each of its types. */
final class FrameRefCounts {
  private final Map<GraphicBuffer, List<FrameType>> loans = new HashMap<>();

  void lend(GraphicBuffer buffer, FrameType type) {
    loans.computeIfAbsent(buffer, unused -> new ArrayList<>()).add(type);
  }

  /** True if this was the buffer's last loan. */
  boolean giveBack(GraphicBuffer buffer, FrameType type) {
    List<FrameType> types = loans.get(buffer);
    if (types == null || !types.remove(type) || !types.isEmpty()) {
      return false;
    }
    loans.remove(buffer);
    return true;
  }

  void forget(Collection<GraphicBuffer> buffers) {
    buffers.forEach(loans::remove);
  }
}
