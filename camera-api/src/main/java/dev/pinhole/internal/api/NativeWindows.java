package dev.pinhole.internal.api;

import android.view.Surface;
import dev.pinhole.internal.core.buffer.BufferQueue;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** {@code ANativeWindow_fromSurface}: from an app's surface to the queue behind it. */
public final class NativeWindows {
  /** Tests often pass a Mockito mock, which has no queue. Each gets one that nobody looks at. */
  private static final Map<HasBufferQueue, BufferQueue> FOR_MOCKS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private NativeWindows() {}

  public static BufferQueue of(HasBufferQueue target) {
    BufferQueue queue = target.bufferQueue();
    return queue != null ? queue : FOR_MOCKS.computeIfAbsent(target, unused -> new BufferQueue());
  }

  /** A released surface counts as none, as it does on a phone. */
  public static @Nullable BufferQueue ofSurface(@Nullable Surface surface) {
    return surface == null || (surface.bufferQueue() != null && !surface.isValid())
        ? null
        : of(surface);
  }
}
