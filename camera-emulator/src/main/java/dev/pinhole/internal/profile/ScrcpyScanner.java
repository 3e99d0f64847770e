package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.BuildIdentity;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.metadata.Tag;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what {@code scrcpy --list-camera-sizes} and {@code --list-cameras} print. */
final class ScrcpyScanner {
  private static final String SIZE = "(\\d{1,6}+) ?[x\u00D7] ?(\\d{1,6}+)";
  private static final Pattern DEVICE =
      Pattern.compile(
          "Device:\\s++\\[([^\\]]{1,80}+)]\\s++(\\S++)\\s++(.{1,80}?)\\s*+\\(Android ([\\w.]++)\\)");
  private static final Pattern HEADING =
      Pattern.compile(
          "[-\u2013\u2014]camera-id=([\\w.-]{1,40}+)\\s++\\((\\w++)(?:,\\s*+"
              + SIZE
              + "\\s*+[,)])?");
  private static final Pattern RATES = Pattern.compile("fps=[\\[{]([\\d,\\s]*+)[\\]}]");

  /** The ratios are written as the phone's language writes numbers. */
  private static final Pattern ZOOM =
      Pattern.compile(
          "zoom-range=\\[(\\d{1,3}+(?:[.,]\\d{1,9}+)?),\\s*+(\\d{1,3}+(?:[.,]\\d{1,9}+)?)]");

  /** A size after a bullet, or with no word before it, where a web page has taken the bullet. */
  private static final Pattern ITEM =
      Pattern.compile(
          "(?:^[^\\p{L}\\d]*+|\\s[-*\u2022\u2013]\\s++)" + SIZE + "(\\s*+\\(.*+|[^\\p{L}\\d]*+)$");

  private static final Pattern CUT_ITEM = Pattern.compile("\\s*+- \\d++x?\\s*+");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}+");

  /** scrcpy reads cameras from Android 12 on. */
  private static final Map<String, String> API_LEVELS =
      Map.of("12", "31", "13", "33", "14", "34", "15", "35", "16", "36");

  private static final int USUAL_RATE = 30;
  private static final int SLOWEST_HIGH_SPEED = 120;

  private final Map<String, String> build;
  private final Function<String, Listing> listings;
  private final Notes notes;
  private @Nullable Listing camera;
  private boolean inHighSpeed;

  ScrcpyScanner(Map<String, String> build, Function<String, Listing> listings, Notes notes) {
    this.build = build;
    this.listings = listings;
    this.notes = notes;
  }

  private static boolean isHeading(String line) {
    return line.contains("camera-id=") && HEADING.matcher(line).find();
  }

  /** Returns whether the line was one of scrcpy's. */
  boolean onLine(String line) {
    if (line.contains("(Android ") && onDevice(line)) {
      return true;
    }
    if (isHeading(line) || (camera != null && line.contains("--camera-id="))) {
      onHeading(line);
      return true;
    }
    Listing listing = camera;
    if (listing == null) {
      return false;
    }
    Matcher item = ITEM.matcher(line);
    if (line.contains("High speed capture")) {
      inHighSpeed = true;
    } else if (item.find()) {
      var size = new Size(Integer.parseInt(item.group(1)), Integer.parseInt(item.group(2)));
      if (inHighSpeed || item.group(3).contains("fps")) {
        onHighSpeed(listing, size, line);
      } else {
        listing.addFrame(size);
      }
    } else if (CUT_ITEM.matcher(line).matches()) {
      listing.dropLine(line);
    } else {
      return false;
    }
    return true;
  }

  private boolean onDevice(String line) {
    Matcher device = DEVICE.matcher(line);
    if (!device.find()) {
      return false;
    }
    build.putIfAbsent("MANUFACTURER", device.group(1).strip());
    build.putIfAbsent("BRAND", device.group(2));
    build.putIfAbsent("MODEL", device.group(3));
    build.putIfAbsent("VERSION.RELEASE", device.group(4));
    String level = API_LEVELS.get(device.group(4));
    if (level != null && build.putIfAbsent(BuildIdentity.SDK_INT, level) == null) {
      notes.assume("Android " + device.group(4) + " is API level " + level);
    }
    return true;
  }

  private void onHeading(String line) {
    Matcher heading = HEADING.matcher(line);
    inHighSpeed = false;
    if (!heading.find()) {
      // The sizes that follow must not go to the camera before.
      notes.drop(Notes.quote(line.strip()) + ", which describes no camera, and any sizes below it");
      camera = null;
      return;
    }
    Listing listing = listings.apply(heading.group(1));
    camera = listing;
    listing.addWord(Tag.LENS_FACING, heading.group(2));
    if (heading.group(3) != null) {
      listing.set(
          Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE,
          0,
          0,
          Integer.parseInt(heading.group(3)),
          Integer.parseInt(heading.group(4)));
    }
    List<Integer> rates = ratesIn(line);
    for (int rate : rates) {
      listing.addRate(Math.min(rates.get(0), rate), rate);
      listing.addRate(rate, rate);
    }
    if (!rates.isEmpty()) {
      listing.assume("each frame rate is offered fixed, and as a range from the slowest");
    }
    Matcher zoom = ZOOM.matcher(line);
    boolean zooms = zoom.find();
    if (zooms) {
      listing.set(Tag.CONTROL_ZOOM_RATIO_RANGE, decimal(zoom.group(1)), decimal(zoom.group(2)));
    }
    if (heading.group(3) == null
        || (line.contains("fps") && rates.isEmpty())
        || (line.contains("zoom") && !zooms)) {
      listing.dropLine(line.substring(heading.end()));
    }
  }

  /** A high-speed rate comes in batches, and may also be reached from a preview's rate. */
  private static void onHighSpeed(Listing listing, Size size, String line) {
    List<Integer> rates = ratesIn(line);
    if (rates.isEmpty() || rates.get(0) < SLOWEST_HIGH_SPEED) {
      listing.dropLine(line);
    }
    if (!listing.isUsable(size)) {
      return;
    }
    for (int rate : rates) {
      if (rate >= SLOWEST_HIGH_SPEED) {
        listing.addFrame(size);
        for (int min : List.of(USUAL_RATE, rate)) {
          listing.add(
              Tag.CONTROL_AVAILABLE_HIGH_SPEED_VIDEO_CONFIGURATIONS,
              size.width(),
              size.height(),
              min,
              rate,
              rate / USUAL_RATE);
        }
      }
    }
  }

  /** Slowest first. */
  private static List<Integer> ratesIn(String line) {
    Matcher rates = RATES.matcher(line);
    return rates.find()
        ? NUMBER
            .matcher(rates.group(1))
            .results()
            .limit(100)
            .map(rate -> Integer.valueOf(rate.group()))
            .sorted()
            .toList()
        : List.of();
  }

  private static double decimal(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
