package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.camera.Size;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The graphics allocator. It knows every live buffer, so a lost one shows in the dump. */
public final class Gralloc {
  private final List<GraphicBuffer> live = new ArrayList<>();
  private int lastId;

  /** Sees every frame that is queued in one of these buffers. */
  final Film film;

  public Gralloc(Film film) {
    this.film = film;
  }

  public synchronized List<GraphicBuffer> allocate(
      int count, Size size, GraphicBuffer.Owner owner) {
    List<GraphicBuffer> buffers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      buffers.add(new GraphicBuffer(++lastId, size, owner));
    }
    live.addAll(buffers);
    return buffers;
  }

  /** Frees buffers, which must all be with {@code owner}. */
  public synchronized void free(Collection<GraphicBuffer> buffers, GraphicBuffer.Owner owner) {
    for (GraphicBuffer buffer : buffers) {
      buffer.handOver(owner, GraphicBuffer.Owner.FREED);
      live.remove(buffer);
    }
  }

  public synchronized int liveCount() {
    return live.size();
  }

  private long count(GraphicBuffer.Owner owner) {
    return live.stream().filter(buffer -> buffer.owner() == owner).count();
  }

  @Override
  public synchronized String toString() {
    return String.format(
        Locale.ROOT,
        "%d allocated (component %d, HAL %d, window %d)",
        live.size(),
        count(GraphicBuffer.Owner.COMPONENT),
        count(GraphicBuffer.Owner.HAL),
        count(GraphicBuffer.Owner.WINDOW));
  }
}
