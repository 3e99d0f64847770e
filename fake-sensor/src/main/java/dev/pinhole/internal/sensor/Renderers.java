package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** One sensor's renderers, one for each size in recent use. */
final class Renderers {
  private static final int MAX_SIZES = 3;

  /** Guarded by the stack lock. */
  private final Map<Size, Renderer> forStack = new LinkedHashMap<>();

  /**
   * Guarded by itself. An app's thread must be able to read and close its images while a call holds
   * the stack lock and waits for those very buffers.
   */
  private final Map<Size, Renderer> forApp = new LinkedHashMap<>();

  void lend(Plan plan, Consumer<Nv12Image> reader) {
    synchronized (forApp) {
      reader.accept(draw(plan, forApp));
    }
  }

  Nv12Image draw(Plan plan) {
    return draw(plan, forStack);
  }

  private static Nv12Image draw(Plan plan, Map<Size, Renderer> bySize) {
    if (bySize.size() == MAX_SIZES && !bySize.containsKey(plan.size())) {
      bySize.remove(bySize.keySet().iterator().next());
    }
    return bySize.computeIfAbsent(plan.size(), Renderer::new).draw(plan);
  }

  /** Frees the memory, which a frame that stays on an app's surface would otherwise keep. */
  void clear() {
    forStack.clear();
    synchronized (forApp) {
      forApp.clear();
    }
  }
}
