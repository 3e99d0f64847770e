package dev.pinhole.internal.core.trace;

import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.time.Scheduler;
import dev.pinhole.internal.core.time.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;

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

  /**
   * An {@link Entry} that is overwritten as the ring comes round, so that a long run makes no
   * garbage.
   */
  @SuppressWarnings("NullAway.Init") // Each is filled as it is added.
  private static final class Slot {
    long cause;
    boolean queued;
    long nanos;
    Tracer source;
    boolean up;
    String method;
    Object detail;
    String queue;
  }

  private final Scheduler scheduler;

  /** A ring once it is full: the hop with id n is at (n - 1) modulo the capacity. */
  private final List<Slot> slots = new ArrayList<>();

  private long lastId;

  public TraceLog(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  public synchronized List<Entry> entries() {
    return LongStream.rangeClosed(lastId - slots.size() + 1, lastId).mapToObj(this::entry).toList();
  }

  /** The hops that led to what the calling thread is doing, oldest first. */
  public synchronized List<Entry> chainToHere() {
    Deque<Entry> chain = new ArrayDeque<>();
    for (long id = Scope.currentHop(scheduler);
        id > lastId - slots.size();
        id = chain.element().cause) {
      chain.addFirst(entry(id));
    }
    return List.copyOf(chain);
  }

  /** Returns the new hop's id. */
  synchronized long record(Tracer source, boolean up, String method, Object detail, Scope within) {
    if (slots.size() < CAPACITY) {
      slots.add(new Slot());
    }
    Slot slot = slots.get(placeOf(++lastId));
    slot.cause = within.hop();
    slot.queued = within.isQueued();
    slot.nanos = scheduler.sinceStart(scheduler.now());
    slot.source = source;
    slot.up = up;
    slot.method = method;
    slot.detail = detail;
    slot.queue = within.queueName();
    return lastId;
  }

  private Entry entry(long id) {
    Slot slot = slots.get(placeOf(id));
    return new Entry(
        id,
        slot.cause,
        slot.queued,
        slot.nanos,
        slot.source,
        slot.up,
        slot.method,
        slot.detail,
        slot.queue);
  }

  Scheduler scheduler() {
    return scheduler;
  }

  private static int placeOf(long id) {
    return (int) ((id - 1) % CAPACITY);
  }
}
