package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.metadata.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds camera2 characteristics, as {@code dumpsys} prints them and as the emulator's JSON holds
 * them.
 */
final class MetadataScanner {
  private static final int MAX_VALUES = 100_000;
  private static final Pattern HEADING =
      Pattern.compile("(?<![\\w.])([\\w.]++) \\(\\p{XDigit}{1,8}+\\): (\\w{1,9}+)\\[(\\d{1,6}+)]");
  private static final Pattern JSON =
      Pattern.compile("\"(\\w++\\.[\\w.]++)\"\\s*+:\\s*+\\[([^\\[\\]]*+)(])?");
  private static final Pattern WORD = Pattern.compile("[\\w.+-]++");
  private static final Pattern ROW = Pattern.compile("\\[[\\w.()/ +-]+ ]");

  /** Some phones name each number of a list of keys, as in {@code 65541 (aeTargetFpsRange)}. */
  private static final Pattern GLOSS = Pattern.compile("(?<=\\d) \\([\\w.-]++\\)");

  /** The lists that lose only the item, if one is a word that is not known. */
  private static final Set<String> OPEN_LISTS =
      Set.of(
          Tag.REQUEST_AVAILABLE_CAPABILITIES.keyName(),
          Tag.SCALER_AVAILABLE_STREAM_USE_CASES.keyName());

  /** A key whose rows are being read. */
  private record Entry(Dump.Camera camera, String name, int count, List<String> words) {}

  private final Notes notes;
  private @Nullable Entry entry;

  MetadataScanner(Notes notes) {
    this.notes = notes;
  }

  /** Returns whether the line was a key or one of its rows. */
  boolean onLine(String line, Supplier<Dump.Camera> camera) {
    int open = line.lastIndexOf('[');
    if (open < 0) {
      return false;
    }
    Matcher heading = HEADING.matcher(line);
    if (heading.find()) {
      finish();
      int count =
          Integer.parseInt(heading.group(3)) * (heading.group(2).equals("rational") ? 2 : 1);
      entry = new Entry(camera.get(), heading.group(1), count, new ArrayList<>());
      return true;
    }
    if (entry == null || !line.stripTrailing().endsWith("]")) {
      return false;
    }
    if (entry.words.size() >= entry.count) {
      if (ROW.matcher(line.strip()).matches()) {
        notes.drop("The rows after those of " + Notes.quote(entry.name) + ", which have no key");
      }
      return false;
    }
    entry.words.addAll(words(GLOSS.matcher(line.substring(open)).replaceAll("")));
    return true;
  }

  void finish() {
    if (entry != null) {
      List<String> values = valuesOf(entry);
      store(entry.camera, entry.name, values, values.size() == entry.count);
      entry = null;
    }
  }

  /** Physical ids are counted in bytes, even where they are printed as {@code [2 3 ]}. */
  private static List<String> valuesOf(Entry entry) {
    if (Tag.named(entry.name) != Tag.LOGICAL_MULTI_CAMERA_PHYSICAL_IDS) {
      return entry.words;
    }
    List<String> bytes =
        entry.words.stream()
            .flatMapToInt(id -> (id + '\0').chars())
            .mapToObj(Integer::toString)
            .toList();
    return bytes.size() == entry.count ? bytes : entry.words;
  }

  void scanJson(String text, Supplier<Dump.Camera> camera) {
    if (text.contains("\"android.")) {
      JSON.matcher(text)
          .results()
          .forEach(
              found ->
                  store(
                      camera.get(), found.group(1), words(found.group(2)), found.group(3) != null));
    }
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().limit(MAX_VALUES + 1).map(MatchResult::group).toList();
  }

  private void store(Dump.Camera camera, String name, List<String> words, boolean whole) {
    if (camera.characteristics.containsKey(name)) {
      return;
    }
    if (!whole || words.size() > MAX_VALUES) {
      notes.drop(Notes.quote(name) + " is cut off, or has too many values");
      return;
    }
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (String word : words) {
      OptionalDouble number = MetadataWords.numberOf(name, word);
      if (number.isPresent()) {
        numbers.add(number.getAsDouble());
        continue;
      }
      boolean isList = OPEN_LISTS.contains(name);
      notes.drop(
          Notes.quote(word)
              + (isList ? " in " : " is no value that Pinhole knows, and with it went ")
              + Notes.quote(name));
      if (!isList) {
        return;
      }
    }
    camera.characteristics.put(name, numbers.build().toArray());
  }
}
