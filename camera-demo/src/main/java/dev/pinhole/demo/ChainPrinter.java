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
import java.util.Optional;
import java.util.Set;

/** Picks single journeys out of the trace, and prints them indented by layer. */
final class ChainPrinter {
  private static final int MAX_DETAIL = 56;

  private final CameraEmulator phone;
  private final PrintWriter out;

  ChainPrinter(CameraEmulator phone, PrintWriter out) {
    this.phone = phone;
    this.out = out;
  }

  /** Prints the calls that the latest call of {@code method} made on the way down. */
  void printDown(String title, String method) {
    Trace trace = phone.trace();
    last(trace, method)
        .ifPresent(
            root -> {
              // A call that repeats, once for each buffer say, is shown the first time only.
              Set<String> seen = new HashSet<>();
              List<Hop> hops = new ArrayList<>();
              for (Hop hop : trace.hops()) {
                List<Hop> chain = trace.chainTo(hop);
                String kind = hop.method() + hop.detail().replaceAll("\\d", "");
                if (chain.contains(root)
                    && chain.stream().dropWhile(link -> !link.equals(root)).noneMatch(Hop::isUp)
                    && seen.add(kind)) {
                  hops.add(hop);
                }
              }
              print(title + ", going down", hops);
            });
  }

  /** Prints how the latest call of a callback came about, from where it set off upward. */
  void printUp(String title, String callback) {
    Trace trace = phone.trace();
    last(trace, callback)
        .ifPresent(hop -> print(title + ", coming up", lastAscent(trace.chainTo(hop))));
  }

  /** One frame's result causes the next request, so a chain may rise and fall many times. */
  private static List<Hop> lastAscent(List<Hop> chain) {
    int start = chain.size();
    while (start > 0 && chain.get(start - 1).isUp()) {
      start--;
    }
    return chain.subList(start, chain.size());
  }

  private static Optional<Hop> last(Trace trace, String method) {
    return trace.hops().stream()
        .filter(hop -> hop.method().endsWith(method))
        .reduce((earlier, later) -> later);
  }

  private void print(String title, List<Hop> hops) {
    out.println(title + ":");
    String queue = "main";
    for (Hop hop : hops) {
      String indent = "  ".repeat(List.of(Layer.values()).indexOf(hop.layer()));
      String detail =
          hop.detail().length() > MAX_DETAIL
              ? hop.detail().substring(0, MAX_DETAIL - 3) + "..."
              : hop.detail();
      String thread = hop.queue().equals(queue) ? "" : "  [" + hop.queue() + "]";
      queue = hop.queue();
      out.printf(
          Locale.ROOT,
          "  %-8s%s%s %s(%s)%s%n",
          hop.layer(),
          indent,
          hop.isUp() ? "^" : "v",
          hop.method(),
          detail,
          thread);
    }
    out.println();
  }
}
