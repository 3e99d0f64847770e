package dev.pinhole.internal.profile;

import dev.pinhole.fault.Corruption;
import dev.pinhole.fault.Output;
import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.Text;
import dev.pinhole.internal.core.camera.CameraSpec;
import dev.pinhole.internal.core.camera.Facing;
import dev.pinhole.internal.core.camera.PhoneSpec;
import dev.pinhole.internal.core.camera.Quirks;
import dev.pinhole.internal.core.metadata.Tag;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads Pinhole's own profile format. Unlike a dump it is read strictly, so that a slip in an edit
 * is caught.
 */
public final class ProfileReader {
  private static final String ABSENT = "absent";
  private static final Pattern MARK =
      Pattern.compile("^\\h*+" + ProfileWriter.MARK + "\\h*+=", Pattern.MULTILINE);
  private static final Pattern SECTION =
      Pattern.compile("\\[(camera|" + ProfileWriter.PHYSICAL + ")\\s++([\\w.-]{1,40}+)]");

  private record Line(int number, String kind, String argument, String value) {}

  /** A camera's lines, under the heading in line {@code number}. */
  private record Section(int number, String id, boolean physical, List<Line> lines) {}

  private final Notes notes;
  private final Map<String, String> build = new HashMap<>();
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();
  private @Nullable Section section;
  private int version;
  private String name = "profile";
  private PhoneSpec.HalKind hal = PhoneSpec.HalKind.HAL3;
  private int oldApiCameras = ProfileRules.MAX_CAMERAS;
  private boolean shutterSoundForced;

  private ProfileReader(Notes notes) {
    this.notes = notes;
  }

  public static boolean isProfile(String text) {
    return text.contains(ProfileWriter.MARK) && MARK.matcher(Dump.clean(text)).find();
  }

  /** What lies before the first line of the format, or after its last, is ignored. */
  public static PhoneSpec read(String text, Notes notes) {
    var reader = new ProfileReader(notes);
    Iterator<String> lines = Dump.clean(text).lines().iterator();
    boolean begun = false;
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().strip();
      begun |= MARK.matcher(line).lookingAt();
      if (begun && line.equals("[end]")) {
        return reader.phone();
      } else if (begun && !line.isEmpty() && !line.startsWith("#")) {
        int at = number;
        atLine(number, () -> reader.onLine(at, line));
      }
    }
    throw new IllegalArgumentException("it has no [end] line, so it may have been cut off.");
  }

  private void onLine(int number, String text) {
    Matcher heading = SECTION.matcher(text);
    if (heading.matches()) {
      boolean physical = heading.group(1).equals(ProfileWriter.PHYSICAL);
      begin(new Section(number, heading.group(2), physical, new ArrayList<>()));
      return;
    }
    int equals = text.indexOf('=');
    ProfileRules.require(
        equals > 0,
        Notes.quote(text)
            + (text.startsWith("[")
                ? " is not [camera ID], [physical-camera ID] or [end]."
                : " is not of the form key = value."));
    String[] words = text.substring(0, equals).strip().split("\\s++", 2);
    var line =
        new Line(
            number, words[0], words.length > 1 ? words[1] : "", text.substring(equals + 1).strip());
    ProfileRules.require(
        seen.add(line.kind + " " + line.argument) || line.kind.equals("bad-output"),
        Notes.quote((line.kind + " " + line.argument).strip()) + " is given twice.");
    if (section != null) {
      section.lines.add(line);
    } else {
      setOnPhone(line);
    }
  }

  private void begin(Section next) {
    ProfileRules.require(
        !next.physical || version > 1,
        "Version 1 of the format has no physical cameras. Begin the file with \""
            + ProfileWriter.MARK
            + " = 2\".");
    ProfileRules.require(
        sections.put(next.id, next) == null, "Camera " + next.id + " is listed twice.");
    ProfileRules.require(
        sections.size() <= ProfileRules.MAX_CAMERAS,
        "There are over " + ProfileRules.MAX_CAMERAS + " cameras.");
    section = next;
    seen.clear();
  }

  private void setOnPhone(Line line) {
    switch (line.kind) {
      case ProfileWriter.MARK -> {
        version = number(line.value);
        ProfileRules.require(
            version >= 1 && version <= ProfileWriter.VERSION,
            "This Pinhole reads versions 1 to "
                + ProfileWriter.VERSION
                + " of the format, not "
                + version
                + (version == 0 ? "." : ". Use a newer Pinhole."));
      }
      case "name" -> name = Text.oneLine(line.value);
      case "hal" -> hal = oneOf(PhoneSpec.HalKind.values(), line.value);
      case "old-api-cameras" -> oldApiCameras = number(line.value);
      case "shutter-sound-forced" -> shutterSoundForced = flag(line.value);
      case "build" -> {
        ProfileRules.checkBuildField(line.argument, line.value);
        build.put(line.argument, line.value);
      }
      default ->
          throw new IllegalArgumentException(Notes.quote(line.kind) + " is no setting of a phone.");
    }
  }

  private PhoneSpec phone() {
    List<CameraSpec> cameras = new ArrayList<>();
    List<CameraSpec> lenses = new ArrayList<>();
    for (Section found : sections.values()) {
      CameraSpec camera = ProfileRules.BLANK.edit(draft -> fill(draft, found));
      atLine(found.number, () -> ProfileRules.finished(camera));
      (found.physical ? lenses : cameras).add(camera);
    }
    return new PhoneSpec(
        name,
        Map.copyOf(build),
        hal,
        List.copyOf(cameras),
        Math.min(oldApiCameras, cameras.size()),
        shutterSoundForced,
        List.copyOf(lenses));
  }

  private void fill(CameraSpec.Draft camera, Section found) {
    camera.id = found.id;
    Map<String, String> parameters = new HashMap<>();
    Map<String, double[]> outdated = new LinkedHashMap<>();
    for (Line line : found.lines) {
      atLine(
          line.number,
          () -> {
            if (version == 1 && hasChangedSinceVersion1(line)) {
              outdated.put(line.argument, numbers(line.argument, line.value));
            } else {
              setOnCamera(camera, parameters, line);
            }
          });
    }
    if (version == 1) {
      new CharacteristicRepair(camera, "Camera " + found.id + ": ", notes).addAll(outdated);
    }
    camera.defaults = camera.defaults.with(parameters);
  }

  /**
   * Version 1 had any RAW levels, any sizes of packed RAW, and tag numbers for the physical
   * cameras' keys. They are migrated as a dump's are read, so that none makes an old file fail.
   */
  private static boolean hasChangedSinceVersion1(Line line) {
    Tag tag = Tag.named(line.argument);
    return line.kind.equals("characteristic")
        && !line.value.equals(ABSENT)
        && (tag == Tag.SENSOR_INFO_WHITE_LEVEL
            || tag == Tag.SENSOR_BLACK_LEVEL_PATTERN
            || tag == Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS
            || tag == Tag.REQUEST_AVAILABLE_PHYSICAL_CAMERA_REQUEST_KEYS);
  }

  private static void setOnCamera(
      CameraSpec.Draft camera, Map<String, String> parameters, Line line) {
    String value = line.value;
    switch (line.kind) {
      case "facing" -> camera.facing = oneOf(Facing.values(), value);
      case "orientation" ->
          camera.orientation = oneOf(ProfileRules.ORIENTATIONS.toArray(new Integer[0]), value);
      case "cost" -> camera.cost = number(value);
      case "conflicts" -> words(value).forEach(other -> camera.conflicts.add(number(other)));
      case "rotation-turns-pixels" -> camera.turnsJpeg = flag(value);
      case "hardware-level" ->
          camera.hardwareLevel =
              MetadataWords.LEVELS.indexOf(oneOf(MetadataWords.LEVELS.toArray(), value));
      case "yuv-layout" -> camera.yuvLayout = oneOf(YuvLayout.values(), value);
      case "derive-characteristics" -> camera.derived = flag(value);
      case "focus-delay" -> camera.focusDelay = delay(value);
      case "flash-delay" -> camera.flashDelay = delay(value);
      case "mirrored-focus-regions" -> camera.mirrorsRegions = flag(value);
      case "substitute" ->
          camera.substitutes.put(ProfileRules.size(line.argument), ProfileRules.size(value));
      case "bad-output" -> {
        String[] what = line.argument.split("\\s++", 2);
        camera.badOutputs.add(
            new Quirks.BadOutput(
                oneOf(Output.values(), what[0]),
                what.length > 1 ? ProfileRules.size(what[1]) : null,
                oneOf(Corruption.values(), value)));
      }
      case "parameter" -> {
        ProfileRules.checkParameter(line.argument, value);
        parameters.put(line.argument, value);
      }
      case "characteristic" -> setCharacteristic(camera, line.argument, value);
      default ->
          throw new IllegalArgumentException(
              Notes.quote(line.kind) + " is no setting of a camera.");
    }
  }

  private static void setCharacteristic(CameraSpec.Draft camera, String name, String value) {
    if (value.equals(ABSENT)) {
      ProfileRules.checkCharacteristic(name, new double[0]);
      camera.hidden.add(name);
    } else if (KeyLists.isList(name)) {
      Characteristics.putKeys(camera, name, keys(value));
    } else {
      double[] row = numbers(name, value);
      ProfileRules.checkCharacteristic(name, row);
      Characteristics.put(camera, name, row);
    }
  }

  private static double[] numbers(String name, String text) {
    return words(text)
        .mapToDouble(
            word ->
                MetadataWords.numberOf(name, word)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(Notes.quote(word) + " is not a number.")))
        .toArray();
  }

  private static List<String> keys(String text) {
    List<String> keys = words(text.replace(',', ' ')).distinct().toList();
    for (String key : keys) {
      ProfileRules.require(
          KeyLists.isKey(key),
          Notes.quote(key) + " is not the name of a key, such as android.control.aeMode.");
    }
    return keys;
  }

  private static Stream<String> words(String text) {
    return Pattern.compile("\\s++").splitAsStream(text).filter(word -> !word.isEmpty());
  }

  private static int number(String text) {
    ProfileRules.require(text.matches("\\d{1,6}"), Notes.quote(text) + " is not a whole number.");
    return Integer.parseInt(text);
  }

  private static boolean flag(String text) {
    return oneOf(new Boolean[] {true, false}, text);
  }

  private static Duration delay(String text) {
    try {
      return ProfileRules.checkDelay(Duration.parse(text));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(Notes.quote(text) + " is not a time such as PT1.5S.", e);
    }
  }

  private static <T> T oneOf(T[] choices, String text) {
    return Arrays.stream(choices)
        .filter(choice -> choice.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Notes.quote(text) + " is not one of " + Arrays.toString(choices) + "."));
  }

  private static void atLine(int number, Runnable step) {
    try {
      step.run();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("line " + number + ": " + e.getMessage(), e);
    }
  }
}
