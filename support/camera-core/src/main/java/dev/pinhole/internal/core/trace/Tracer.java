package dev.pinhole.internal.core.trace;

import dev.pinhole.internal.core.Logs;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.trace.Layer;
import org.slf4j.Logger;

/**
 * Records the hops of one class, and logs them at DEBUG under its Android tag. A method opens its
 * hop in one line; whatever it calls or queues inside that block has the hop as its cause:
 *
 * <pre>{@code try (var hop = trace.down("startPreview")) { ... }}</pre>
 *
 * <p>A hop bears the name of the method that it is opened in, which is how {@link Places} finds it.
 *
 * <p>A detail must be immutable, and its text the same in every run.
 */
public final class Tracer {
  private final TraceLog log;
  private final Layer layer;
  private final String tag;
  private final Class<?> owner;
  private final Logger logger;
  private final boolean logsHops;

  /** The tag is Android's name for the class that owns this. */
  public Tracer(TraceLog log, Layer layer, String tag, Class<?> owner) {
    this(log, layer, tag, owner, Logs.forTag(tag));
  }

  private Tracer(TraceLog log, Layer layer, String tag, Class<?> owner, Logger logger) {
    this.owner = owner;
    this.log = log;
    this.layer = layer;
    this.tag = tag;
    this.logger = logger;
    // Asked only once, so that stepping into a hop does not lead through the logging library.
    this.logsHops = logger.isDebugEnabled();
  }

  public Layer layer() {
    return layer;
  }

  public String tag() {
    return tag;
  }

  public Class<?> owner() {
    return owner;
  }

  /** For another of our classes that is part of the same one of Android's. */
  public Tracer in(Class<?> part) {
    return new Tracer(log, layer, tag, part, logger);
  }

  /**
   * The hop that the caller is inside. Where one wake-up of a queue serves several pieces of work,
   * each piece keeps this, and is done inside {@link #resume}.
   */
  public long cause() {
    return Scope.currentHop(log.scheduler());
  }

  /** Makes an earlier hop the cause of what follows, as if it had queued this work itself. */
  public Scope resume(long cause) {
    return Scope.current(log.scheduler()).resume(cause);
  }

  /** A call from the app into the stack. The stack lock is held for as long as the hop. */
  public Scope enter(String method) {
    Scheduler.StackLock stack = log.scheduler().enterStack();
    return down(method).holding(stack);
  }

  public Scope down(String method) {
    return open(false, method, "");
  }

  public Scope down(String method, Object detail) {
    return open(false, method, detail);
  }

  public Scope up(String method) {
    return open(true, method, "");
  }

  public Scope up(String method, Object detail) {
    return open(true, method, detail);
  }

  /** Logs something that Android only logs, and that the app is not told about. */
  public void warn(String message) {
    Scope.current(log.scheduler()).log(() -> logger.warn("{}", Text.oneLine(message)));
  }

  private Scope open(boolean up, String method, Object detail) {
    Scope within = Scope.current(log.scheduler());
    long id = log.record(this, up, method, detail, within);
    if (logsHops) {
      within.log(
          () -> logger.debug("{} {}({})", up ? "^" : "v", method, Text.oneLine(detail.toString())));
    }
    return within.enter(id);
  }
}
