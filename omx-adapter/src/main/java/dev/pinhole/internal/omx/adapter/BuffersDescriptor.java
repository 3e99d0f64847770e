package dev.pinhole.internal.omx.adapter;

import dev.pinhole.internal.core.buffer.GraphicBuffer;
import java.util.List;

/** Buffers for a port. Those past {@code maxQueueable} start out with the window. */
public record BuffersDescriptor(List<GraphicBuffer> buffers, int maxQueueable) {
  public static BuffersDescriptor allQueueable(List<GraphicBuffer> buffers) {
    return new BuffersDescriptor(buffers, buffers.size());
  }

  List<GraphicBuffer> queueable() {
    return buffers.subList(0, maxQueueable);
  }
}
