package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.BuildIdentity;
import dev.pinhole.internal.core.camera.Keys;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds parameters written as {@code key=value}, one to a line or flattened, or as a debugger shows
 * them. Logs are full of other such pairs, so one counts only if its line begins as the camera's
 * own lines do.
 */
final class PairScanner {
  private static final int MAX_PAIRS = 500_000;
  private static final int MAX_CAMERAS = 8;
  private static final int MAX_PREFIX = 400;
  private static final Pattern ARROW = Pattern.compile("\"([\\w.-]++)\" *+-> *+\"([^\"]*+)(\")?");

  /** A pair, and the spaces before the next, where a paste has lost the line's end. */
  private static final Pattern JOINED =
      Pattern.compile(
          "(?<![\\w.-])([a-z\\d][\\w.]*+-[\\w.-]*+=[^\\s=;]++) ++(?=[a-z\\d][\\w.-]*+=)");

  private static final Pattern EARLIER_PAIR = Pattern.compile("(?<![\\w.-])[\\w.-]++=");
  private static final Pattern VARYING = Pattern.compile("[\\d\\s]++");
  private static final Pattern NUMBERS = Pattern.compile("[\\dx,(). -]++");

  /** Every camera has these, so a dump that lacks one is not whole. */
  private static final List<String> USUAL =
      List.of(
          Keys.PREVIEW_SIZE,
          "preview-size-values",
          Keys.PREVIEW_FORMAT,
          Keys.PICTURE_SIZE,
          "picture-size-values",
          Keys.JPEG_QUALITY,
          Keys.FOCUS_MODE,
          Keys.VERTICAL_VIEW_ANGLE);

  /**
   * Where a value ends: surely whole, surely cut off, or at the end of a line or of a flattened
   * string.
   */
  private enum End {
    WHOLE,
    CUT,
    LINE,
    STRING
  }

  /** The run counts the unbroken stretches of lines that have pairs. */
  private record Pair(String prefix, int run, String key, String value, End end) {}

  private final Notes notes;
  private final List<Pair> pairs = new ArrayList<>();
  private int run;

  PairScanner(Notes notes) {
    this.notes = notes;
  }

  void onOtherLine() {
    run++;
  }

  void onLine(String line) {
    int before = pairs.size();
    if (line.contains("->")) {
      ARROW
          .matcher(line)
          .results()
          .forEach(
              found ->
                  add(
                      new Pair(
                          "->",
                          run,
                          found.group(1),
                          found.group(2),
                          found.group(3) == null ? End.CUT : End.WHOLE)));
    }
    if (pairs.size() == before && line.indexOf('=') >= 0) {
      scanPieces(JOINED.matcher(line).replaceAll("$1;"));
    }
    if (pairs.size() == before) {
      onOtherLine();
    }
  }

  private void scanPieces(String line) {
    String prefix = null;
    for (int start = 0, end; start < line.length(); start = end + 1) {
      int semicolon = line.indexOf(';', start);
      end = semicolon < 0 ? line.length() : semicolon;
      String piece = line.substring(start, end);
      // No value holds an equals sign, but a label may.
      int equals = piece.lastIndexOf('=');
      String head = piece.substring(0, Math.max(0, equals)).stripTrailing();
      int keyStart = head.length();
      while (keyStart > 0 && isKeyCharacter(head.charAt(keyStart - 1))) {
        keyStart--;
      }
      String key = head.substring(keyStart);
      if (key.isEmpty()) {
        if (prefix != null
            && end == line.length()
            && !piece.isBlank()
            && piece.strip().chars().allMatch(PairScanner::isKeyCharacter)) {
          notes.drop("The text is cut off inside the key " + Notes.quote(piece.strip()));
        }
        continue;
      }
      End ending = end < line.length() ? End.WHOLE : prefix == null ? End.LINE : End.STRING;
      if (prefix == null) {
        prefix =
            VARYING
                .matcher(head.substring(Math.max(0, keyStart - MAX_PREFIX), keyStart))
                .replaceAll("");
      }
      add(
          new Pair(
              prefix,
              run,
              key,
              tidy(key, piece.substring(equals + 1), head.length() < equals),
              ending));
    }
  }

  /**
   * A forum forces spaces into long values. Such a paste has spaces around its equals signs too.
   */
  private static String tidy(String key, String raw, boolean spaced) {
    String value = raw.replace("`", "").strip();
    boolean hasNoSpaces =
        (spaced && (key.endsWith("-values") || value.contains(",")))
            || (value.contains(",") && NUMBERS.matcher(value).matches());
    return hasNoSpaces ? value.replace(" ", "") : value;
  }

  private static boolean isKeyCharacter(int c) {
    return c < 128 && (Character.isLetterOrDigit(c) || c == '-' || c == '_' || c == '.');
  }

  private void add(Pair pair) {
    if (pairs.size() == MAX_PAIRS) {
      throw new IllegalArgumentException(
          "it has more than 500,000 key=value pairs. Cut it down to the camera's part.");
    }
    pairs.add(pair);
  }

  /** Sorts the pairs into {@code Build} fields and cameras. */
  List<Dump.Camera> finish(Map<String, String> build) {
    Set<String> prefixes = new HashSet<>();
    Set<Integer> runs = new HashSet<>();
    for (Pair pair : pairs) {
      if (USUAL.contains(pair.key)) {
        prefixes.add(pair.prefix);
      }
      if (pair.key.contains("-")) {
        runs.add(pair.run);
      }
    }
    List<Map<String, Pair>> listings = new ArrayList<>();
    for (Pair pair : pairs) {
      if (BuildIdentity.FIELDS.contains(pair.key)) {
        build.putIfAbsent(pair.key, pair.value);
      } else if (prefixes.contains(pair.prefix) && runs.contains(pair.run) && isParameter(pair)) {
        if (listings.isEmpty() || listings.get(listings.size() - 1).containsKey(pair.key)) {
          listings.add(new LinkedHashMap<>());
        }
        listings.get(listings.size() - 1).put(pair.key, pair);
      } else if (runs.contains(pair.run) && followsAnotherPair(pair, prefixes)) {
        notes.drop(
            "The line with "
                + Notes.quote(pair.key + "=" + pair.value)
                + ", whose pairs cannot be told apart");
      }
    }
    return cameras(listings);
  }

  /** Whether a line begins as the camera's do, and what was taken for more prefix is a pair. */
  private static boolean followsAnotherPair(Pair pair, Set<String> prefixes) {
    Matcher earlier = EARLIER_PAIR.matcher(pair.prefix);
    return earlier.find() && prefixes.contains(pair.prefix.substring(0, earlier.start()));
  }

  /** Leaves out the other {@code Build} fields, which are all in capitals, and labels. */
  private static boolean isParameter(Pair pair) {
    return pair.key.contains("-") || pair.key.chars().anyMatch(Character::isLowerCase);
  }

  /** A listing with other picture sizes is another camera's. Any other only fills gaps. */
  private List<Dump.Camera> cameras(List<Map<String, Pair>> listings) {
    List<Dump.Camera> cameras = new ArrayList<>();
    String key = Keys.values(Keys.PICTURE_SIZE);
    Dump.Camera camera = null;
    for (Map<String, Pair> listing : listings) {
      Pair sizes = listing.get(key);
      if (sizes != null || camera == null) {
        String text = sizes == null ? "" : sizes.value;
        camera =
            cameras.stream()
                .filter(known -> isStartOf(known.parameters.getOrDefault(key, ""), text))
                .findFirst()
                .orElseGet(Dump.Camera::new);
        if (!cameras.contains(camera) && cameras.size() < MAX_CAMERAS) {
          cameras.add(camera);
        } else if (!cameras.contains(camera)) {
          notes.drop("The parameter listings of cameras after the first " + MAX_CAMERAS);
        }
      }
      addListing(camera, listing);
    }
    return cameras;
  }

  private static boolean isStartOf(String one, String other) {
    return one.startsWith(other) || other.startsWith(one);
  }

  /**
   * Nothing marks the end of a flattened string, so its last value is doubted if the listing is not
   * whole.
   */
  private void addListing(Dump.Camera camera, Map<String, Pair> listing) {
    List<String> keys = List.copyOf(listing.keySet());
    String last = keys.get(keys.size() - 1);
    boolean stopsEarly = listing.containsKey(Keys.MAX_ZOOM) && !listing.containsKey(Keys.ZOOM);
    boolean whole = listing.keySet().containsAll(USUAL) && !stopsEarly;
    for (Pair pair : listing.values()) {
      boolean cut =
          pair.end == End.CUT
              || (pair.end == End.STRING && !whole && keys.size() > 10 && pair.key.equals(last));
      camera.putParameter(pair.key, pair.value, cut, notes);
    }
  }
}
