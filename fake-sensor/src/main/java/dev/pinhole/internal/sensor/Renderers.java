package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.time.Scheduler;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** One sensor's renderers, one for each size in recent use. Guarded by the stack lock. */
final class Renderers {
  private static final int MAX_SIZES = 3;

  private final Map<Size, Renderer> bySize = new LinkedHashMap<>();

  private final Scheduler scheduler;

  Renderers(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  void lend(Plan plan, Consumer<Nv12Image> reader) {
    try (var stack = scheduler.enterStack()) {
      reader.accept(draw(plan));
    }
  }

  Nv12Image draw(Plan plan) {
    if (bySize.size() == MAX_SIZES && !bySize.containsKey(plan.size())) {
      bySize.remove(bySize.keySet().iterator().next());
    }
    return bySize.computeIfAbsent(plan.size(), Renderer::new).draw(plan);
  }

  /** Frees the memory, which a frame that stays on an app's surface would otherwise keep. */
  void clear() {
    bySize.clear();
  }
}
