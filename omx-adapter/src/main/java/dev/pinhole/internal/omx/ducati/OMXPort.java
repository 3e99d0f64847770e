package dev.pinhole.internal.omx.ducati;

import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.core.buffer.GraphicBuffer.Owner;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.trace.Tracer;
import dev.pinhole.internal.omx.il.OMXBufferHeader;
import dev.pinhole.internal.omx.il.OMXCallbacks;
import dev.pinhole.internal.omx.il.OMXError;
import dev.pinhole.internal.omx.il.Port;
import dev.pinhole.internal.omx.il.PortDefinition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One port: its definition, the buffers that it knows, and those that it holds. */
final class OMXPort {
  private final Port index;
  private final Tracer trace;
  private final OMXCallbacks callbacks;
  private final List<OMXBufferHeader> registered = new ArrayList<>();
  private final Deque<OMXBufferHeader> held = new ArrayDeque<>();

  boolean enabled = true;
  PortDefinition definition = new PortDefinition(new Size(176, 144), 1);

  OMXPort(Port index, Tracer trace, OMXCallbacks callbacks) {
    this.index = index;
    this.trace = trace.in(OMXPort.class);
    this.callbacks = callbacks;
  }

  boolean isInput() {
    return index == Port.OTHER_IN || index == Port.VIDEO_IN;
  }

  boolean isPopulated() {
    return registered.size() == definition.bufferCount();
  }

  boolean isUnpopulated() {
    return registered.isEmpty();
  }

  OMXBufferHeader register(GraphicBuffer buffer) {
    if (isPopulated()) {
      throw OMXError.INSUFFICIENT_RESOURCES.because(index + " already has all its buffers.");
    }
    var header = new OMXBufferHeader(index, buffer);
    registered.add(header);
    return header;
  }

  void unregister(OMXBufferHeader header) {
    checkIsWithClient(header);
    registered.remove(header);
  }

  void accept(OMXBufferHeader header) {
    checkIsWithClient(header);
    header.buffer().handOver(Owner.HAL, Owner.COMPONENT);
    header.markEmpty();
    held.add(header);
  }

  /** The buffer that has waited longest; null if the client has starved the port. */
  @Nullable OMXBufferHeader next() {
    return held.peek();
  }

  void handBack(OMXBufferHeader header) {
    held.remove(header);
    header.buffer().handOver(Owner.COMPONENT, Owner.HAL);
    if (isInput()) {
      EmptyBufferDone(header);
    } else {
      FillBufferDone(header);
    }
  }

  private void EmptyBufferDone(OMXBufferHeader header) {
    try (var hop = trace.up("EmptyBufferDone", header)) {
      callbacks.emptyBufferDone(header);
    }
  }

  private void FillBufferDone(OMXBufferHeader header) {
    try (var hop = trace.up("FillBufferDone", header)) {
      callbacks.fillBufferDone(header);
    }
  }

  void flush() {
    List.copyOf(held).forEach(this::handBack);
  }

  /** Lets go of every buffer without a callback. */
  void abandon() {
    held.forEach(header -> header.buffer().handOver(Owner.COMPONENT, Owner.HAL));
    held.clear();
    registered.clear();
  }

  private void checkIsWithClient(OMXBufferHeader header) {
    if (!registered.contains(header)) {
      throw OMXError.BAD_PARAMETER.because(header + " is not registered.");
    }
    if (held.contains(header)) {
      throw OMXError.INCORRECT_STATE_OPERATION.because(header + " is with the component.");
    }
  }
}
