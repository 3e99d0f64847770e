package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.BuildIdentity;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Tag;
import dev.pinhole.internal.core.metadata.Values;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code label:value} lines that the Camera2 API Probe app shares. */
final class ProbeScanner {
  /** A line that says, with 1 or 0, whether a list has a value. */
  private record Mode(Tag list, int value) {}

  /** By label, as {@link #labelOf} gives it. */
  private static final Map<String, Mode> MODES =
      Map.ofEntries(
          exposure("manual exposure", 0),
          exposure("auto exposure", 1),
          exposure("auto exposure auto flash", 2),
          exposure("auto exposure always flash", 3),
          exposure("auto exposure auto flash redeye", 4),
          focus("manual focus", "infinity"),
          focus("auto focus", "auto"),
          focus("auto focus macro", "macro"),
          focus("auto focus continuous video", "continuous-video"),
          focus("auto focus continuous picture", "continuous-picture"),
          focus("auto focus edof", "edof"),
          whiteBalance("whitebalance off", ""),
          whiteBalance("automatic whitebalance", "auto"),
          whiteBalance("wb incandescent", "incandescent"),
          whiteBalance("wb fluorescent", "fluorescent"),
          whiteBalance("wb warm fluorescent", "warm-fluorescent"),
          whiteBalance("wb day light", "daylight"),
          whiteBalance("wb cloudy day", "cloudy-daylight"),
          whiteBalance("wb twilight", "twilight"),
          whiteBalance("wb shade", "shade"),
          Map.entry(
              "rawcapture", new Mode(Tag.REQUEST_AVAILABLE_CAPABILITIES, Values.CAPABILITY_RAW)));

  private static final Map<String, Tag> FLAGS =
      Map.of("ae lock", Tag.CONTROL_AE_LOCK_AVAILABLE, "awb lock", Tag.CONTROL_AWB_LOCK_AVAILABLE);
  private static final Map<String, Tag> WORDS =
      Map.of(
          "camera facing", Tag.LENS_FACING,
          "hardware support level", Tag.INFO_SUPPORTED_HARDWARE_LEVEL,
          "availablecapability", Tag.REQUEST_AVAILABLE_CAPABILITIES);
  private static final Map<String, String> BUILD_FIELDS =
      Map.of("build", "VERSION.RELEASE", "sdk", BuildIdentity.SDK_INT);

  private static final int MAX_LINE = 400;
  private static final Pattern NOT_A_WORD = Pattern.compile("[^a-z]++");
  private static final Pattern ID = Pattern.compile("[\\w.-]{1,40}+");
  private static final Pattern RANGE =
      Pattern.compile("\\[\\s*+(-?\\d{1,4}+),\\s*+(-?\\d{1,4}+)\\s*+]");
  private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}+)\\s*+/\\s*+(\\d{1,9}+)");

  /** A web page may take the star for emphasis, and leave it out. */
  private static final Pattern SIZE =
      Pattern.compile("(\\d{1,6}+)[\\s\\\\*x\u00D7]++(\\d{1,6}+)(?:\\s*+\\(.*+)?");

  private final Map<String, String> build;
  private final Map<String, String> version = new HashMap<>();
  private final Function<String, Listing> listings;
  private final Notes notes;
  private @Nullable String id;
  private @Nullable String facing;
  private @Nullable Listing camera;
  private boolean found;

  ProbeScanner(Map<String, String> build, Function<String, Listing> listings, Notes notes) {
    this.build = build;
    this.listings = listings;
    this.notes = notes;
  }

  private static Map.Entry<String, Mode> exposure(String label, int mode) {
    return Map.entry(label, new Mode(Tag.CONTROL_AE_AVAILABLE_MODES, mode));
  }

  private static Map.Entry<String, Mode> focus(String label, String mode) {
    return Map.entry(
        label, new Mode(Tag.CONTROL_AF_AVAILABLE_MODES, Values.AF_MODES.indexOf(mode)));
  }

  private static Map.Entry<String, Mode> whiteBalance(String label, String mode) {
    return Map.entry(
        label, new Mode(Tag.CONTROL_AWB_AVAILABLE_MODES, Values.AWB_MODES.indexOf(mode)));
  }

  /** Returns whether the line was one of the app's. A label may follow a log's prefix. */
  boolean onLine(String line) {
    if (line.length() > MAX_LINE || (camera == null && !mayComeBeforeACamera(line))) {
      return false;
    }
    // A label may have a colon of its own, as "WB: shade" has.
    for (int earlier = 0, start = 0, colon;
        (colon = line.indexOf(':', start)) >= 0;
        earlier = start, start = colon + 1) {
      String value = line.substring(colon + 1).replace("`", "").replace("\"", "").strip();
      if (onField(labelOf(line.substring(start, colon)), value, line)
          || (earlier < start && onField(labelOf(line.substring(earlier, colon)), value, line))) {
        return true;
      }
    }
    if (camera != null && line.indexOf(':') >= 0 && line.indexOf('=') < 0) {
      camera.dropLine(line);
    }
    return false;
  }

  /** Spares the lines of a long log the search for labels. */
  private static boolean mayComeBeforeACamera(String line) {
    return Stream.of("camera", "level", "capability", "build", "sdk")
        .anyMatch(line.toLowerCase(Locale.ROOT)::contains);
  }

  /** Other texts have lines that begin "Build:" too. */
  void finish() {
    if (found) {
      version.forEach(build::putIfAbsent);
    }
  }

  /** Lower-case words, with one space between them, and without a time or a tag in brackets. */
  private static String labelOf(String text) {
    String label = text.substring(text.lastIndexOf(']') + 1).toLowerCase(Locale.ROOT);
    return NOT_A_WORD.matcher(label).replaceAll(" ").strip();
  }

  private boolean onField(String label, String value, String line) {
    if (BUILD_FIELDS.containsKey(label)) {
      version.putIfAbsent(BUILD_FIELDS.get(label), value);
      return false;
    } else if (label.equals("camera id")) {
      id = ID.matcher(value).matches() ? value : null;
      camera = null;
      facing = null;
      return false;
    }
    // Any log may have an id and a facing, so a camera waits for a line that only this app writes.
    if (camera == null && WORDS.get(label) == Tag.LENS_FACING) {
      facing = value;
    } else if (camera == null && WORDS.containsKey(label)) {
      camera = open(line);
      if (facing != null) {
        camera.addWord(Tag.LENS_FACING, facing);
      }
    }
    return camera != null && describe(camera, label, value, line);
  }

  private Listing open(String line) {
    boolean first = !found;
    found = true;
    if (id != null) {
      return listings.apply(id);
    } else if (first) {
      notes.assume("The camera that has no \"Camera ID\" line is camera 0");
      return listings.apply("0");
    }
    notes.drop("The camera with " + Notes.quote(line.strip()) + ", whose id is unusable");
    return new Listing("", new HashMap<>(), notes);
  }

  /** Returns whether the label is known. */
  private static boolean describe(Listing listing, String label, String value, String line) {
    Mode mode = MODES.get(label);
    Tag flag = FLAGS.get(label);
    Tag word = WORDS.get(label);
    if (word != null) {
      listing.addWord(word, value);
    } else if (mode == null && flag == null) {
      return describeInNumbers(listing, label, value, line);
    } else if (!value.equals("0") && !value.equals("1")) {
      listing.dropLine(line);
    } else if (flag != null) {
      listing.set(flag, Integer.parseInt(value));
    } else if (mode != null) {
      listing.add(mode.list, value.equals("1") ? new int[] {mode.value} : new int[0]);
    }
    return true;
  }

  private static boolean describeInNumbers(
      Listing listing, String label, String value, String line) {
    Pattern form =
        switch (label) {
          case "compensation range", "target fps range" -> RANGE;
          case "compensation step" -> FRACTION;
          case "previewsize", "picturesize" -> SIZE;
          default -> null;
        };
    if (form == null) {
      boolean stabilises = label.equals("stabilization mode") && value.equalsIgnoreCase("video");
      if (stabilises) {
        listing.set(Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES, 0, 1);
      }
      return stabilises;
    }
    Matcher numbers = form.matcher(value);
    if (!numbers.matches()) {
      listing.dropLine(line);
      return true;
    }
    int first = Integer.parseInt(numbers.group(1));
    int second = Integer.parseInt(numbers.group(2));
    switch (label) {
      case "compensation range" -> listing.set(Tag.CONTROL_AE_COMPENSATION_RANGE, first, second);
      case "compensation step" -> listing.set(Tag.CONTROL_AE_COMPENSATION_STEP, first, second);
      case "target fps range" -> listing.addRate(first, second);
      case "previewsize" -> listing.addFrame(new Size(first, second));
      default -> listing.addPicture(new Size(first, second));
    }
    return true;
  }
}
