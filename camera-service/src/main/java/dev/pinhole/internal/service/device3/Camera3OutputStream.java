package dev.pinhole.internal.service.device3;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.StatusException;
import dev.pinhole.internal.core.buffer.BufferQueue;
import dev.pinhole.internal.core.buffer.Gralloc;
import dev.pinhole.internal.core.buffer.GraphicBuffer;
import dev.pinhole.internal.hal.hal3.Hal3;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One output: the surface behind it, and the buffers that are out with the HAL. */
final class Camera3OutputStream {
  final Hal3.Stream description;

  private final BufferQueue consumer;
  private final Gralloc gralloc;

  /** A buffer's id is its place here, counted from 1. */
  private final List<GraphicBuffer> known = new ArrayList<>();

  private final Set<GraphicBuffer> handedOut = new LinkedHashSet<>();
  private int maxBuffers;

  /** Whether a request has ever had it as a target, after which it cannot be prepared. */
  boolean used;

  Camera3OutputStream(Hal3.Stream description, BufferQueue consumer, Platform platform) {
    this.description = description;
    this.consumer = consumer;
    this.gralloc = platform.gralloc();
  }

  /** Claims the surface. Throws if it is abandoned, or another camera has it. */
  void connect(YuvLayout layout, Runnable onBufferReleased) {
    consumer.connect(this);
    consumer.setBuffersFormat(description.format(), layout);
    consumer.setBufferReleasedListener(onBufferReleased);
  }

  void finishConfiguration(int halMaxBuffers) {
    int extra = halMaxBuffers - maxBuffers + (maxBuffers == 0 ? consumer.wishes().maxHeld() : 0);
    maxBuffers = Math.max(maxBuffers, halMaxBuffers);
    if (extra > 0 && !isAbandoned()) {
      consumer.allocateBuffers(gralloc, extra, description.size());
    }
  }

  boolean isAbandoned() {
    return consumer.isAbandoned();
  }

  boolean hasBuffersOut() {
    return !handedOut.isEmpty();
  }

  boolean isAtHalLimit() {
    return handedOut.size() >= maxBuffers;
  }

  boolean canGetBuffer() {
    return !isAtHalLimit() && consumer.hasFreeBuffer();
  }

  Hal3.StreamBuffer getBuffer() {
    GraphicBuffer buffer = consumer.dequeueBuffer();
    handedOut.add(buffer);
    boolean isNew = !known.contains(buffer);
    if (isNew) {
      known.add(buffer);
    }
    return new Hal3.StreamBuffer(
        description.id(), known.indexOf(buffer) + 1, isNew ? buffer : null, false);
  }

  /** Takes back a buffer that the HAL never saw, so its handle must still travel next time. */
  void undoGetBuffer(Hal3.StreamBuffer unused) {
    returnBuffer(new Hal3.StreamBuffer(unused.streamId(), unused.bufferId(), null, true), 0);
    if (unused.handle() != null) {
      known.remove(unused.handle());
    }
  }

  /** A failed buffer never reaches the consumer. */
  void returnBuffer(Hal3.StreamBuffer returned, long timestamp) {
    GraphicBuffer buffer = known.get((int) returned.bufferId() - 1);
    handedOut.remove(buffer);
    try {
      if (!returned.failed()) {
        consumer.queueBuffer(buffer, timestamp);
        return;
      }
    } catch (StatusException abandoned) {
      // The next request for this stream finds that out, and ends the repeating.
    }
    consumer.cancelBuffer(buffer);
  }

  /** The HAL must be done with this stream, or closed. Returns the buffers that it may know. */
  List<Hal3.StreamBuffer> disconnect() {
    handedOut.forEach(consumer::cancelBuffer);
    handedOut.clear();
    consumer.freeBuffers(gralloc);
    consumer.disconnect(this);
    return IntStream.rangeClosed(1, known.size())
        .mapToObj(id -> new Hal3.StreamBuffer(description.id(), id, null, false))
        .toList();
  }
}
