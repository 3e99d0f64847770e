package dev.pinhole.trace;

import dev.pinhole.internal.core.NotOffered;
import dev.pinhole.internal.core.Platform;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.trace.TraceLog;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Some of an emulator's hops, oldest first. Immutable.
 *
 * <p>A method is named as {@code CameraClient.startPreview}, or as {@code startPreview} for that of
 * any class.
 */
public final class Trace {
  private static final int HOPS_IN_A_FAILURE = 20;

  private final List<Hop> hops;

  /** The snapshot that these hops were picked from, in which their causes are looked up. */
  private final List<Hop> all;

  /** Not for apps: call {@code CameraEmulator.trace()}. */
  @NotOffered
  public Trace(TraceLog log) {
    this(log.entries().stream().map(Hop::new).toList());
  }

  private Trace(List<Hop> all) {
    this(all, all);
  }

  private Trace(List<Hop> hops, List<Hop> all) {
    this.hops = hops;
    this.all = all;
  }

  /**
   * The hops that led to the calling code, across queues. In a callback they start at the sensor,
   * or at the app's call if no frame was involved. Elsewhere there are none.
   *
   * @throws IllegalStateException if no emulator is running
   */
  public static Trace here() {
    List<Hop> chain = Platform.current().traceLog().chainToHere().stream().map(Hop::new).toList();
    var whole = new Trace(chain);
    return chain.isEmpty() ? whole : whole.fromTheSensor(chain.get(chain.size() - 1));
  }

  /** The hops, oldest first. An emulator keeps the last 16,384. */
  public List<Hop> hops() {
    return hops;
  }

  /** The hops that pass a test. Their causes can still be followed. */
  public Trace filter(Predicate<Hop> test) {
    return new Trace(hops.stream().filter(test).toList(), all);
  }

  /** At most this many hops, from the end. */
  public Trace last(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("The count must not be negative, but is " + count + ".");
    }
    return new Trace(hops.subList(Math.max(0, hops.size() - count), hops.size()), all);
  }

  /** The latest call of a method. */
  public Optional<Hop> lastCall(String method) {
    return hops.stream().filter(hop -> hop.calls(method)).reduce((earlier, later) -> later);
  }

  /**
   * The calls that led to a hop, across queues: the oldest that is still recorded first, and the
   * hop itself last.
   */
  public List<Hop> chainTo(Hop hop) {
    Deque<Hop> chain = new ArrayDeque<>();
    for (Hop link = hop; link != null; link = causeOf(link)) {
      chain.addFirst(link);
    }
    return List.copyOf(chain);
  }

  /**
   * One hop's way through the layers. For a hop that goes up, this is how it came about, as in
   * {@link #here}. For one that goes down, it is the hop and all that it set off on the way down.
   */
  public Trace journeyOf(Hop hop) {
    if (hop.isUp()) {
      return fromTheSensor(hop);
    }
    List<Hop> descent = new ArrayList<>(List.of(hop));
    Set<Long> ids = new HashSet<>(Set.of(hop.id()));
    for (Hop later : all) {
      if (later.id() > hop.id() && !later.isUp() && ids.contains(later.causeId())) {
        descent.add(later);
        ids.add(later.id());
      }
    }
    return new Trace(List.copyOf(descent), all);
  }

  /**
   * Checks that these methods were called in this order. Other calls may come between them.
   *
   * @throws AssertionError that names the first one missing, and shows the hops where it was sought
   */
  public Trace assertOrder(String... methods) {
    int from = 0;
    for (int i = 0; i < methods.length; i++) {
      int at = from;
      while (at < hops.size() && !hops.get(at).calls(methods[i])) {
        at++;
      }
      if (at == hops.size()) {
        var sought =
            new Trace(hops.subList(from, Math.min(hops.size(), from + HOPS_IN_A_FAILURE)), all);
        throw new AssertionError(
            Text.oneLine(
                    "Expected "
                        + methods[i]
                        + (i == 0 ? "" : " after " + methods[i - 1])
                        + (lastCall(methods[i]).isPresent()
                            ? ", but it came only earlier."
                            : ", but it is not in the trace."))
                + (sought.hops.isEmpty() ? "" : " The hops from there begin:\n" + sought));
      }
      from = at + 1;
    }
    return this;
  }

  /** A Mermaid sequence diagram. Mermaid draws a few hundred arrows at most, so filter first. */
  public String toMermaid() {
    return MermaidDiagram.of(this);
  }

  /**
   * Chrome's trace format, which Perfetto opens: a track for each queue, and arrows between them.
   */
  public String toChromeJson() {
    return ChromeTrace.of(this);
  }

  /** The nearest of a hop's causes that is one of these hops. */
  @Nullable Hop shownCauseOf(Hop hop) {
    Hop cause = causeOf(hop);
    while (cause != null && find(hops, cause.id()) == null) {
      cause = causeOf(cause);
    }
    return cause;
  }

  private @Nullable Hop causeOf(Hop hop) {
    return find(all, hop.causeId());
  }

  private static @Nullable Hop find(List<Hop> hops, long id) {
    int low = 0;
    int high = hops.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (hops.get(middle).id() < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < hops.size() && hops.get(low).id() == id ? hops.get(low) : null;
  }

  /** One frame's result may cause the next request, so a chain can rise and fall many times. */
  private Trace fromTheSensor(Hop hop) {
    Deque<Hop> chain = new ArrayDeque<>();
    for (Hop link = hop; link != null; link = isExposure(link) ? null : causeOf(link)) {
      chain.addFirst(link);
    }
    return new Trace(List.copyOf(chain), all);
  }

  private static boolean isExposure(Hop hop) {
    return hop.layer() == Layer.SENSOR && hop.isUp();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace trace && hops.equals(trace.hops);
  }

  @Override
  public int hashCode() {
    return hops.hashCode();
  }

  /** One line for each hop, indented by layer. */
  @Override
  public String toString() {
    return hops.stream().map(hop -> hop + "\n").collect(Collectors.joining());
  }
}
