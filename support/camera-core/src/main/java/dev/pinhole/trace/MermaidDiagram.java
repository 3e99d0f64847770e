package dev.pinhole.trace;

import dev.pinhole.internal.core.Text;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a trace as a Mermaid sequence diagram. A dashed arrow crossed a queue. */
final class MermaidDiagram {
  private static final int LONGEST_DETAIL = 40;

  private MermaidDiagram() {}

  static String of(Trace trace) {
    List<String> classes =
        trace.hops().stream()
            .sorted(Comparator.comparing(Hop::layer))
            .map(Hop::className)
            .distinct()
            .toList();
    var text = new StringBuilder("sequenceDiagram\n  participant app as App\n");
    for (int i = 0; i < classes.size(); i++) {
      text.append("  participant c" + i + " as " + escape(classes.get(i)) + "\n");
    }
    for (Hop hop : trace.hops()) {
      Hop cause = trace.shownCauseOf(hop);
      String to = "c" + classes.indexOf(hop.className());
      String from =
          cause != null ? "c" + classes.indexOf(cause.className()) : hop.isUp() ? to : "app";
      boolean crossed = cause != null && (hop.wasQueued() || !hop.queue().equals(cause.queue()));
      String label =
          hop.methodName()
              + "("
              + Text.shorten(hop.detail(), LONGEST_DETAIL)
              + ")"
              + (crossed ? " on " + hop.queue() : "");
      text.append("  " + from + (crossed ? "-->>" : "->>") + to + ": " + escape(label) + "\n");
    }
    return text.toString();
  }

  /** Whatever Mermaid could take for syntax or markup becomes a numeric entity. */
  private static String escape(String label) {
    return Text.oneLine(label)
        .codePoints()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || " ()._,=/".indexOf(c) >= 0
                    ? Character.toString(c)
                    : "#" + c + ";")
        .collect(Collectors.joining());
  }
}
