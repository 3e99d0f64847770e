package dev.pinhole.internal.report;

import dev.pinhole.internal.core.Text;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Layer;
import dev.pinhole.trace.Trace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The trace as the report's script reads it: texts once each, hops as rows, and the events. */
final class ReportEvents {
  /** A diagram with more arrows than this is of no use. */
  private static final int LONGEST_JOURNEY = 150;

  private static final int MOST_EVENTS = 2000;
  private static final int LONGEST_DETAIL = 200;

  private ReportEvents() {}

  static Map<String, Object> of(Trace trace) {
    List<Hop> events = eventsOf(trace.hops());
    Map<Long, Hop> shown = new TreeMap<>();
    List<List<Long>> journeys = new ArrayList<>();
    for (Hop event : events.subList(Math.max(0, events.size() - MOST_EVENTS), events.size())) {
      List<Hop> journey = trace.journeyOf(event).hops().stream().limit(LONGEST_JOURNEY).toList();
      journey.forEach(hop -> shown.put(hop.id(), hop));
      journeys.add(Stream.concat(Stream.of(event), journey.stream()).map(Hop::id).toList());
    }
    Map<String, Integer> texts = new LinkedHashMap<>();
    Function<String, Integer> number = text -> texts.computeIfAbsent(text, unused -> texts.size());
    List<List<Number>> rows =
        shown.values().stream()
            .map(
                hop ->
                    List.<Number>of(
                        hop.id(),
                        hop.causeId(),
                        hop.time().toNanos() / 1000,
                        hop.isUp() ? 1 : 0,
                        hop.wasQueued() ? 1 : 0,
                        number.apply(hop.layer().name()),
                        number.apply(hop.method()),
                        number.apply(Text.shorten(hop.detail(), LONGEST_DETAIL)),
                        number.apply(hop.queue()),
                        number.apply(hop.place().toString())))
            .toList();
    return new TreeMap<>(
        Map.of(
            "texts",
            texts.keySet(),
            "hops",
            rows,
            "events",
            journeys,
            "layers",
            Stream.of(Layer.values()).map(Layer::name).toList(),
            "longest",
            LONGEST_JOURNEY,
            "whole",
            events.size() <= MOST_EVENTS
                && (trace.hops().isEmpty() || trace.hops().get(0).id() == 1)));
  }

  /** The app's calls, what reached the app, and the faults that struck. */
  private static List<Hop> eventsOf(List<Hop> hops) {
    Set<Long> inApp = new HashSet<>(Set.of(0L));
    Set<Long> passedOn = new HashSet<>();
    for (Hop hop : hops) {
      if (hop.isUp() && hop.layer() == Layer.API) {
        inApp.add(hop.id());
        passedOn.add(hop.causeId());
      }
    }
    return hops.stream()
        .filter(
            hop ->
                hop.isUp()
                    ? hop.method().startsWith("Fault.")
                        || (inApp.contains(hop.id()) && !passedOn.contains(hop.id()))
                    : inApp.contains(hop.causeId())
                        && hop.layer().compareTo(Layer.JNI) <= 0
                        && !hop.calls("setHasPreviewCallback"))
        .toList();
  }
}
