package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.Text;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a reader had to assume or drop. It is filled while one text is read, and not changed
 * afterwards.
 */
public final class Notes {
  private static final int MAX_NOTES = 500;
  private static final int MAX_QUOTE = 60;

  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<String> dropped = new LinkedHashSet<>();

  public List<String> assumed() {
    return List.copyOf(assumed);
  }

  public List<String> dropped() {
    return List.copyOf(dropped);
  }

  void assume(String note) {
    add(assumed, note);
  }

  void drop(String note) {
    add(dropped, note);
  }

  /** A user's text, short enough for a message. */
  static String quote(String text) {
    return '"'
        + Text.oneLine(text.length() > MAX_QUOTE ? text.substring(0, MAX_QUOTE) + "..." : text)
        + '"';
  }

  private static void add(Set<String> notes, String note) {
    notes.add(notes.size() < MAX_NOTES ? Text.oneLine(note) : "More, which are not listed");
  }
}
