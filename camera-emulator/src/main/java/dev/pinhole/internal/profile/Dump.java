package dev.pinhole.internal.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a text says about a phone's cameras. Each grammar is looked for anywhere in a line, so no
 * prefix matters.
 */
public final class Dump {

  private static final String ID = "([\\w.-]{1,40}+)";
  private static final Pattern DYNAMIC =
      Pattern.compile("Camera device " + ID + "(?: status -?\\d{1,3}+)? dynamic info");
  private static final Pattern STATIC =
      Pattern.compile(
          "Camera HAL device device@(\\d)[\\d.]{0,6}+/\\w{1,40}+/"
              + ID
              + " \\([v\\d.]{1,9}+\\) (static|dumpState)");
  private static final Pattern OLD_STYLE =
      Pattern.compile("Camera " + ID + " (?:static )?information:");
  private static final Pattern PHYSICAL =
      Pattern.compile("Physical [Cc]amera " + ID + " (?:characteristics|static information)");
  private static final Pattern MAPPED = Pattern.compile("Device \\d{1,3}+ maps to \"" + ID + "\"");
  private static final Pattern FACT =
      Pattern.compile(
          "\\b(Facing|Orientation|Resource [Cc]ost|Conflicting [Dd]evices|Device version|Pinhole HAL|Manufactur(?:er)?|Model|Product) ?: *+(.*+)");

  /** A digit, or two words with capitals, tell a model from a greeting or a title. */
  private static final Pattern BARE_MODEL =
      Pattern.compile(
          "(?!(?i:.*(camera|param|dump|log)))(?=.*\\d|\\S++ )\\p{Lu}[\\w()+-]*+( [\\p{Lu}\\d][\\w.()+-]*+){0,4}");

  private static final Pattern IDS = Pattern.compile("[\\d\\s,\\[\\]]++");
  private static final Pattern NOISE =
      Pattern.compile(
          "\\e\\[[\\d;]{0,20}+m|[\\x00\\x1A\\xAD\\x{200B}-\\x{200F}\\x{2060}\\x{FEFF}]");

  /** One camera, as found. Nothing in it has been checked. */
  static final class Camera {
    final Map<String, String> facts = new HashMap<>();
    final Map<String, String> parameters = new LinkedHashMap<>();
    final Set<String> cutOff = new HashSet<>();
    final Map<String, double[]> characteristics = new LinkedHashMap<>();

    /** Null unless a program has listed the camera in a form of its own. */
    @Nullable Listing listing;

    /** The first value of a key counts, and a later one that differs is noted. */
    void putParameter(String key, String value, boolean cut, Notes notes) {
      String first = parameters.putIfAbsent(key, value);
      if (first == null && cut) {
        cutOff.add(key);
      } else if (first != null && !first.equals(value)) {
        notes.drop("A later value of " + Notes.quote(key) + ", since the first one counts");
      }
    }
  }

  final Map<String, Camera> cameras = new LinkedHashMap<>();

  /** The blocks that a logical camera has for its physical ones. */
  final Map<String, Camera> lenses = new LinkedHashMap<>();

  final Map<String, String> build = new HashMap<>();

  /** The cameras that the old API sees, in its order. Empty if the dump does not say. */
  final Set<String> mapped = new LinkedHashSet<>();

  private final Notes notes;
  private final PairScanner pairs;
  private final MetadataScanner metadata;
  private final ParameterBlock block;
  private final ScrcpyScanner scrcpy;
  private final ProbeScanner probe;

  /** The lines that were left for the pair scanner. */
  private final List<String> unclaimed = new ArrayList<>();

  private @Nullable Camera section;

  /** The physical camera whose block, within the section, is being read. */
  private @Nullable Camera lens;

  private boolean isStatic = true;
  private boolean inConflicts;

  private Dump(Notes notes) {
    this.notes = notes;
    pairs = new PairScanner(notes);
    metadata = new MetadataScanner(notes);
    block = new ParameterBlock(notes);
    scrcpy = new ScrcpyScanner(build, this::listing, notes);
    probe = new ProbeScanner(build, this::listing, notes);
  }

  public static Dump scan(String pasted, Notes notes) {
    String text = clean(pasted);
    var dump = new Dump(notes);
    text.lines().filter(line -> !line.isBlank()).forEach(dump::onLine);
    dump.metadata.finish();
    dump.metadata.scanJson(text, () -> dump.camera("0"));
    boolean hasDumpsys =
        dump.cameras.values().stream().anyMatch(camera -> !camera.parameters.isEmpty());
    List<Camera> found = dump.pairs.finish(dump.build);
    if (hasDumpsys && !found.isEmpty()) {
      notes.drop("The key=value parameters beside those of dumpsys, which name no camera");
    }
    for (int i = 0; i < found.size() && !hasDumpsys; i++) {
      Camera camera = dump.camera(Integer.toString(i));
      camera.parameters.putAll(found.get(i).parameters);
      camera.cutOff.addAll(found.get(i).cutOff);
    }
    dump.probe.finish();
    LostLines.note(dump.unclaimed, dump.cameras.values(), notes);
    text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .findFirst()
        .filter(
            first ->
                first.length() <= 40
                    && BARE_MODEL.matcher(first).matches()
                    && !dump.build.containsKey("MODEL"))
        .ifPresent(
            model -> {
              dump.build.put("MODEL", model);
              notes.assume("The first line, " + Notes.quote(model) + ", is the phone's model");
            });
    return dump;
  }

  /** Takes out what terminals, editors and web pages put in. */
  static String clean(String text) {
    return NOISE
        .matcher(text)
        .replaceAll("")
        .replace('\u00A0', ' ')
        .replace('\u2028', '\n')
        .replace('\u0085', '\n')
        .replace('\u201C', '"')
        .replace('\u201D', '"');
  }

  private void onLine(String line) {
    if ((line.contains("amera") || line.contains(" maps to ")) && onHeading(line)) {
      metadata.finish();
      pairs.onOtherLine();
    } else if (scrcpy.onLine(line) || probe.onLine(line)) {
      pairs.onOtherLine();
    } else if (!block.onLine(line)
        && !(isStatic && metadata.onLine(line, () -> lens != null ? lens : current()))
        && !onFact(line)) {
      pairs.onLine(line);
      unclaimed.add(line);
    }
  }

  private boolean onHeading(String line) {
    Matcher mapping = MAPPED.matcher(line);
    Matcher dynamic = DYNAMIC.matcher(line);
    Matcher physical = PHYSICAL.matcher(line);
    Matcher oldStyle = OLD_STYLE.matcher(line);
    Matcher device = STATIC.matcher(line);
    if (line.contains("CameraParameters::dump")) {
      block.begin(current());
      return true;
    } else if (mapping.find()) {
      mapped.add(mapping.group(1));
    } else if (dynamic.find()) {
      enter(dynamic.group(1), false);
    } else if (line.contains("dynamic info")) {
      notes.drop("What follows " + Notes.quote(line.strip()) + ", which names no camera");
      section = new Camera();
      isStatic = false;
    } else if (physical.find()) {
      lens = entry(lenses, physical.group(1));
      isStatic = true;
    } else if (oldStyle.find()) {
      enter(oldStyle.group(1), true);
    } else if (device.find()) {
      enter(device.group(2), device.group(3).equals("static"));
      current().facts.putIfAbsent("device version", "0x" + device.group(1) + "00");
    } else if (section != null
        && (line.contains("Physical camera ") || line.contains("Camera3Device"))) {
      // The metadata that follows is another camera's, or a request's.
      isStatic = false;
      if (line.contains("Physical camera ")) {
        notes.drop("What follows " + Notes.quote(line.strip()) + ", which is not the camera's own");
      }
    } else {
      return false;
    }
    block.end();
    return true;
  }

  private boolean onFact(String line) {
    if (inConflicts && IDS.matcher(line).matches() && line.length() < 20) {
      current()
          .facts
          .merge(
              "conflicting devices",
              line,
              (old, more) -> old.length() < 1000 ? old + " " + more : old);
      return true;
    }
    inConflicts = false;
    Matcher fact = FACT.matcher(line);
    if (line.indexOf(':') < 0 || line.indexOf('=') >= 0 || !fact.find()) {
      return false;
    }
    String name = fact.group(1).toLowerCase(Locale.ROOT);
    if (name.startsWith("m") || name.equals("product")) {
      build.putIfAbsent(
          name.startsWith("manu") ? "MANUFACTURER" : name.toUpperCase(Locale.ROOT),
          fact.group(2).strip());
    } else if (section != null && lens == null && isStatic) {
      section.facts.putIfAbsent(name, fact.group(2).strip());
      inConflicts = name.startsWith("conflicting");
    }
    return true;
  }

  private void enter(String id, boolean staticPart) {
    section = camera(id);
    lens = null;
    isStatic = staticPart;
  }

  private Listing listing(String id) {
    Camera camera = camera(id);
    if (camera.listing == null) {
      camera.listing = new Listing("Camera " + id + ": ", camera.characteristics, notes);
    }
    return camera.listing;
  }

  private Camera current() {
    return section != null ? section : camera("0");
  }

  private Camera camera(String id) {
    return entry(cameras, id);
  }

  private Camera entry(Map<String, Camera> kind, String id) {
    if (cameras.size() + lenses.size() == ProfileRules.MAX_CAMERAS && !kind.containsKey(id)) {
      throw new IllegalArgumentException(
          "it has more than " + ProfileRules.MAX_CAMERAS + " cameras.");
    }
    return kind.computeIfAbsent(id, unused -> new Camera());
  }
}
