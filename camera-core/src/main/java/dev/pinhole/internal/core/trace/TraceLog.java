package dev.pinhole.internal.core.trace;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Scope;
import dev.pinhole.trace.Trace;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The bounded record of one emulator's hops. Safe on any thread. */
public final class TraceLog {
  static final int CAPACITY = 16_384;

  /**
   * A hop as recorded. Its detail is turned into text only if somebody reads it.
   *
   * @param queued whether it waited on a queue, rather than being called by its cause
   */
  public record Entry(
      long id,
      long cause,
      boolean queued,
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

  static {
    // A debugger can evaluate Trace.here() only if the class is loaded.
    try {
      MethodHandles.lookup().ensureInitialized(Trace.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Trace is public", e);
    }
  }

  private final Scheduler scheduler;
  private final Film film = new Film();

  /** A ring once it is full: the hop with id n is at (n - 1) modulo the capacity. */
  private final List<Entry> entries = new ArrayList<>();

  private long lastId;

  public TraceLog(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  public Film film() {
    return film;
  }

  public synchronized List<Entry> entries() {
    List<Entry> inOrder = new ArrayList<>(entries);
    Collections.rotate(inOrder, (int) -(lastId % CAPACITY));
    return inOrder;
  }

  /** The hops that led to what the calling thread is doing, oldest first. */
  public synchronized List<Entry> chainToHere() {
    Deque<Entry> chain = new ArrayDeque<>();
    for (long id = Scope.currentHop(scheduler);
        id > lastId - entries.size();
        id = chain.element().cause) {
      chain.addFirst(entries.get(placeOf(id)));
    }
    return List.copyOf(chain);
  }

  synchronized Entry record(Tracer source, boolean up, String method, Object detail, Scope within) {
    long nanos = scheduler.sinceStart(scheduler.now());
    var entry =
        new Entry(
            ++lastId,
            within.hop(),
            within.isQueued(),
            nanos,
            source,
            up,
            method,
            detail,
            within.queueName());
    if (entries.size() < CAPACITY) {
      entries.add(entry);
    } else {
      entries.set(placeOf(lastId), entry);
    }
    return entry;
  }

  Scheduler scheduler() {
    return scheduler;
  }

  private static int placeOf(long id) {
    return (int) ((id - 1) % CAPACITY);
  }
}
