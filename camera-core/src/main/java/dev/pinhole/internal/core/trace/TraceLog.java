package dev.pinhole.internal.core.trace;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The bounded record of one emulator's hops. Safe on any thread. */
public final class TraceLog {
  static final int CAPACITY = 16_384;

  /** A hop as recorded. Its detail is turned into text only if somebody reads it. */
  public record Entry(
      long id,
      long cause,
      long nanos,
      Tracer source,
      boolean up,
      String method,
      Object detail,
      String queue) {

    /** The detail on one line, so that an app's text cannot pass for another hop. */
    public String detailText() {
      return Text.oneLine(detail.toString());
    }
  }

  private final Scheduler scheduler;
  private final Deque<Entry> entries = new ArrayDeque<>();
  private long lastId;

  public TraceLog(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  public synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  synchronized Entry record(Tracer source, boolean up, String method, Object detail) {
    if (entries.size() == CAPACITY) {
      entries.removeFirst();
    }
    long cause = Scope.currentHop(scheduler);
    long nanos = scheduler.sinceStart(scheduler.now());
    var entry = new Entry(++lastId, cause, nanos, source, up, method, detail, queueName());
    entries.addLast(entry);
    return entry;
  }

  Scheduler scheduler() {
    return scheduler;
  }

  private String queueName() {
    Thread thread = Thread.currentThread();
    boolean onMain = thread == scheduler.mainQueue().thread() && !scheduler.isInStackTask();
    return onMain ? "main" : thread.getName();
  }
}
