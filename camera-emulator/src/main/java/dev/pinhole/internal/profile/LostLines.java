package dev.pinhole.internal.profile;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Looks over a text once it has been read, for camera data that no grammar took. */
final class LostLines {
  private static final Pattern KEY =
      Pattern.compile("(?<![\\w.-])([a-z][\\w.-]*+)\"? ?(?:[=:]|->)");

  /** The keys that Android defines, and any list of choices. */
  private static final Pattern CAMERAS_KEY =
      Pattern.compile(
          "(?:preview|picture|jpeg|focus|flash|scene|zoom|exposure|video|max-num)-.+"
              + "|.+-values|whitebalance|antibanding|max-zoom|focal-length");

  /** The rest of a list of sizes or rates, where a terminal has wrapped its line. */
  private static final Pattern TAIL =
      Pattern.compile("(?=[\\dx,()]++$).*(?:x\\d++,\\d|,\\d++x\\d|\\d\\),\\(\\d).*");

  private static final int MAX_TAIL = 2000;

  private LostLines() {}

  /** Takes the lines that may have had parameters. */
  static void note(List<String> lines, Collection<Dump.Camera> cameras, Notes notes) {
    Set<String> read =
        cameras.stream()
            .flatMap(camera -> camera.parameters.keySet().stream())
            .collect(Collectors.toSet());
    for (String line : lines) {
      KEY.matcher(line)
          .results()
          .filter(
              key -> !read.contains(key.group(1)) && CAMERAS_KEY.matcher(key.group(1)).matches())
          .findFirst()
          .ifPresent(
              key ->
                  notes.drop(
                      Notes.quote(line.substring(key.start()).strip())
                          + ", which is not written as the camera's other parameters are"));
      if (line.length() <= MAX_TAIL && TAIL.matcher(line.strip()).matches()) {
        notes.drop(Notes.quote(line.strip()) + ", which looks like the rest of a wrapped line");
      }
    }
  }
}
