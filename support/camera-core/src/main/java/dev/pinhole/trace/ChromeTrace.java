package dev.pinhole.trace;

import dev.pinhole.internal.core.Text;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes a trace in Chrome's trace event format. A call takes no virtual time, so the hops of one
 * instant are set out a microsecond apart, and each lasts until the last call that it made.
 */
final class ChromeTrace {
  private final Map<String, Integer> tracks = new LinkedHashMap<>();
  private final Map<Long, Long> starts = new HashMap<>();
  private final Map<Long, Long> ends = new HashMap<>();
  private final StringJoiner events = new StringJoiner(",\n", "{\"traceEvents\":[\n", "\n]}\n");

  private ChromeTrace() {}

  static String of(Trace trace) {
    var json = new ChromeTrace();
    json.layOut(trace);
    json.events.add(
        "{\"ph\":\"M\",\"pid\":1,\"name\":\"process_name\",\"args\":{\"name\":\"Pinhole\"}}");
    json.tracks.forEach(
        (queue, id) ->
            json.events.add(
                "{\"ph\":\"M\",\"pid\":1,\"tid\":"
                    + id
                    + ",\"name\":\"thread_name\",\"args\":{\"name\":"
                    + Text.json(queue)
                    + "}}"));
    trace.hops().forEach(hop -> json.add(hop, trace.shownCauseOf(hop)));
    return json.events.toString();
  }

  private void layOut(Trace trace) {
    long start = -1;
    for (Hop hop : trace.hops()) {
      tracks.putIfAbsent(hop.queue(), tracks.size() + 1);
      start = Math.max(start + 1, hop.time().toNanos() / 1000);
      starts.put(hop.id(), start);
      for (Hop caller = hop;
          caller != null;
          caller = callerOf(caller, trace.shownCauseOf(caller))) {
        ends.put(caller.id(), start + 1);
      }
    }
  }

  private static @Nullable Hop callerOf(Hop hop, @Nullable Hop cause) {
    return cause != null && !hop.wasQueued() && hop.causeId() == cause.id() ? cause : null;
  }

  private void add(Hop hop, @Nullable Hop cause) {
    long length =
        Objects.requireNonNull(ends.get(hop.id())) - Objects.requireNonNull(starts.get(hop.id()));
    events.add(
        "{\"ph\":\"X\","
            + placeOf(hop)
            + ",\"dur\":"
            + length
            + ",\"name\":"
            + Text.json(hop.method())
            + ",\"args\":{\"hop\":"
            + hop.id()
            + ",\"layer\":\""
            + hop.layer()
            + "\",\"way\":\""
            + (hop.isUp() ? "up" : "down")
            + "\",\"detail\":"
            + Text.json(hop.detail())
            + ",\"at\":"
            + Text.json(hop.place().toString())
            + "}}");
    if (cause != null && callerOf(hop, cause) == null) {
      String flow = ",\"name\":\"queued\",\"id\":" + hop.id() + "}";
      events.add("{\"ph\":\"s\"," + placeOf(cause) + flow);
      events.add("{\"ph\":\"f\",\"bp\":\"e\"," + placeOf(hop) + flow);
    }
  }

  /** Viewers tie an arrow to the slice that has these same fields. */
  private String placeOf(Hop hop) {
    return "\"cat\":\"hop\",\"pid\":1,\"tid\":"
        + tracks.get(hop.queue())
        + ",\"ts\":"
        + starts.get(hop.id());
  }
}
