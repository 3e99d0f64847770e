package dev.pinhole.demo;

import dev.pinhole.CameraEmulator;
import dev.pinhole.trace.Hop;
import dev.pinhole.trace.Layer;
import dev.pinhole.trace.Trace;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Prints journeys from the trace, indented by layer. */
final class ChainPrinter {
  private static final int MAX_DETAIL = 56;

  private final CameraEmulator phone;
  private final PrintWriter out;

  ChainPrinter(CameraEmulator phone, PrintWriter out) {
    this.phone = phone;
    this.out = out;
  }

  /** Prints the way down of a method's latest call, or how its latest callback came up. */
  void print(String title, String method) {
    Trace trace = phone.trace();
    trace
        .lastCall(method)
        .ifPresent(
            hop -> {
              out.println(title + (hop.isUp() ? ", coming up:" : ", going down:"));
              format(trace.journeyOf(hop)).forEach(out::println);
              out.println();
            });
  }

  /** A call that repeats, once for each buffer say, is shown the first time only. */
  static List<String> format(Trace journey) {
    List<String> lines = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    String queue = "main";
    for (Hop hop : journey.hops()) {
      if (seen.add(hop.method() + hop.detail().replaceAll("\\d", ""))) {
        String indent = "  ".repeat(List.of(Layer.values()).indexOf(hop.layer()));
        String detail =
            hop.detail().length() > MAX_DETAIL
                ? hop.detail().substring(0, MAX_DETAIL - 3) + "..."
                : hop.detail();
        String thread = hop.queue().equals(queue) ? "" : "  [" + hop.queue() + "]";
        queue = hop.queue();
        String call =
            String.format(
                Locale.ROOT,
                "  %-8s%s%s %s(%s)%s",
                hop.layer(),
                indent,
                hop.isUp() ? "^" : "v",
                hop.method(),
                detail,
                thread);
        // The shortest form of a place that an IDE's console turns into a link.
        StackTraceElement place = hop.place();
        lines.add(
            String.format(
                Locale.ROOT, "%-80s .(%s:%d)", call, place.getFileName(), place.getLineNumber()));
      }
    }
    return lines;
  }
}
