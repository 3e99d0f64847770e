package dev.pinhole.internal.api;

import dev.pinhole.internal.core.buffer.BufferQueue;
import org.jspecify.annotations.Nullable;

/** A {@code Surface} or {@code SurfaceTexture}. */
public interface HasBufferQueue {
  /** Not in the SDK. Null on a mock. */
  @Nullable BufferQueue bufferQueue();
}
