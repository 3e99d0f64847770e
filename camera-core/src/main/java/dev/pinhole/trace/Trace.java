package dev.pinhole.trace;

import dev.pinhole.internal.core.trace.TraceLog;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A snapshot of an emulator's most recent hops. Immutable. */
public final class Trace {
  private final List<Hop> hops;

  /** Not for apps: call {@code CameraEmulator.trace()}. */
  public Trace(TraceLog log) {
    hops = log.entries().stream().map(Hop::new).toList();
  }

  /** The hops, oldest first. An emulator keeps the last 16,384. */
  public List<Hop> hops() {
    return hops;
  }

  /**
   * The calls that led to a hop, across queues: the oldest that is still recorded first, and the
   * hop itself last.
   */
  public List<Hop> chainTo(Hop hop) {
    Deque<Hop> chain = new ArrayDeque<>();
    for (Hop link = hop; link != null; link = find(link.causeId())) {
      chain.addFirst(link);
    }
    return List.copyOf(chain);
  }

  private @Nullable Hop find(long id) {
    long index = hops.isEmpty() ? -1 : id - hops.get(0).id();
    return index >= 0 && index < hops.size() ? hops.get((int) index) : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace trace && hops.equals(trace.hops);
  }

  @Override
  public int hashCode() {
    return hops.hashCode();
  }

  /** One line for each hop. */
  @Override
  public String toString() {
    return hops.stream().map(hop -> hop + "\n").collect(Collectors.joining());
  }
}
