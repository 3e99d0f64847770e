package dev.pinhole.trace;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.trace.Places;
import dev.pinhole.internal.core.trace.TraceLog;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One call on its way down or up the stack. Immutable. */
public final class Hop {
  private static final int LONGEST_DETAIL = 120;

  private final long id;
  private final long cause;
  private final long nanos;
  private final Layer layer;
  private final boolean up;
  private final boolean queued;
  private final Class<?> owner;
  private final String method;
  private final String detail;
  private final String queue;

  Hop(TraceLog.Entry entry) {
    id = entry.id();
    cause = entry.cause();
    nanos = entry.nanos();
    layer = entry.source().layer();
    up = entry.up();
    queued = entry.queued();
    method = entry.source().tag() + "." + entry.method();
    owner = entry.source().owner();
    detail = entry.detailText();
    queue = entry.queue();
  }

  /** This hop's number. Hops are numbered from 1, in the order in which they began. */
  public long id() {
    return id;
  }

  /** The id of the hop that made this call or queued this work; 0 if the app began it. */
  public long causeId() {
    return cause;
  }

  /** Whether this waited on a queue, rather than being called by its cause. */
  public boolean wasQueued() {
    return queued;
  }

  /** When the call began, counted from the emulator's start. */
  public Duration time() {
    return Duration.ofNanos(nanos);
  }

  public Layer layer() {
    return layer;
  }

  /** True for a result on its way to the app, false for a request on its way to the sensor. */
  public boolean isUp() {
    return up;
  }

  /** Android's class and method, such as {@code CameraClient.startPreview}. */
  public String method() {
    return method;
  }

  /**
   * Where in Pinhole's source this was recorded. The method has the hop's name; the class differs
   * from Android's where that is split over several of ours.
   */
  public StackTraceElement place() {
    return Places.of(owner, methodName());
  }

  /** Whether this is a call of a method, named with its class or without. */
  public boolean calls(String name) {
    return method.equals(name) || methodName().equals(name);
  }

  String className() {
    return method.substring(0, method.indexOf('.'));
  }

  String methodName() {
    return method.substring(method.indexOf('.') + 1);
  }

  /** The argument worth knowing, on one line; empty if there is none. */
  public String detail() {
    return detail;
  }

  /** The thread that the call would run on in Android, such as {@code NotificationThread}. */
  public String queue() {
    return queue;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hop hop && fields().equals(hop.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  private List<Object> fields() {
    return List.of(id, cause, nanos, layer, up, queued, method, detail, queue);
  }

  /**
   * One line, indented by layer: the time, {@code v} or {@code ^}, the call, its queue and its
   * place.
   */
  @Override
  @SuppressWarnings("EnumOrdinal") // The layers are declared in order of depth.
  public String toString() {
    String indent = "  ".repeat(layer.ordinal());
    return String.format(
        Locale.ROOT,
        "%8.1f ms %s%s %s(%s) [%s] at %s",
        nanos / 1e6,
        indent,
        up ? "^" : "v",
        method,
        Text.shorten(detail, LONGEST_DETAIL),
        Text.oneLine(queue),
        place());
  }
}
