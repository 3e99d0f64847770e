package dev.pinhole.internal.core.metadata;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The sets of streams that a hardware level and its capabilities guarantee. */
public final class StreamCombinations {
  /** A stream of a format, at any listed size up to a ceiling. */
  public record Slot(StreamFormat format, long maxArea) {
    public boolean takes(StreamFormat wanted, Size size) {
      return wanted == format && size.area() <= maxArea;
    }
  }

  // P is PRIVATE, Y is YUV, J is JPEG and R is RAW. The ceilings are vga, preview, record and max.
  private static final String LEGACY = "Pm; Jm; Ym; Pp Jm; Yp Jm; Pp Pp; Pp Yp; Pp Yp Jm";
  private static final String LIMITED = "; Pp Pr; Pp Yr; Yp Yr; Pp Pr Jr; Pp Yr Jr; Yp Yp Jm";
  private static final String BURST = "; Pp Pm; Pp Ym; Yp Ym";
  private static final String FULL = "; Pp Pp Jm; Yv Pp Ym; Yv Yp Ym";
  private static final String RAW =
      "; Rm; Pp Rm; Yp Rm; Pp Pp Rm; Pp Yp Rm; Yp Yp Rm; Pp Jm Rm; Yp Jm Rm";
  private static final String LEVEL_3 = "; Pp Pv Ym Rm; Pp Pv Jm Rm";

  private StreamCombinations() {}

  public static List<List<Slot>> guaranteed(Metadata camera) {
    int level = camera.getInt(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, Values.LEVEL_LEGACY);
    boolean full = Values.isFull(level);
    String rows =
        LEGACY
            + (level != Values.LEVEL_LEGACY ? LIMITED : "")
            + (full
                    || camera.lists(
                        Tag.REQUEST_AVAILABLE_CAPABILITIES, Values.CAPABILITY_BURST_CAPTURE)
                ? BURST
                : "")
            + (full ? FULL : "")
            + (camera.lists(Tag.REQUEST_AVAILABLE_CAPABILITIES, Values.CAPABILITY_RAW) ? RAW : "")
            + (level == Values.LEVEL_3 ? LEVEL_3 : "");
    return Arrays.stream(rows.split("; ", -1)).map(StreamCombinations::parse).toList();
  }

  /** Whether the streams fit into one row, each in a slot of its own. */
  public static boolean supports(Metadata camera, List<Predicate<Slot>> streams) {
    return guaranteed(camera).stream().anyMatch(row -> fits(streams, row));
  }

  private static boolean fits(List<Predicate<Slot>> streams, List<Slot> slots) {
    if (streams.isEmpty()) {
      return true;
    }
    for (Slot slot : slots) {
      List<Slot> others = new ArrayList<>(slots);
      others.remove(slot);
      if (streams.get(0).test(slot) && fits(streams.subList(1, streams.size()), others)) {
        return true;
      }
    }
    return false;
  }

  private static List<Slot> parse(String row) {
    return Arrays.stream(row.split(" ", -1))
        .map(slot -> new Slot(formatOf(slot.charAt(0)), ceilingOf(slot.charAt(1))))
        .toList();
  }

  private static StreamFormat formatOf(char letter) {
    return switch (letter) {
      case 'P' -> StreamFormat.PRIVATE;
      case 'Y' -> StreamFormat.YUV_420_888;
      case 'J' -> StreamFormat.JPEG;
      default -> StreamFormat.RAW_SENSOR;
    };
  }

  private static long ceilingOf(char letter) {
    return switch (letter) {
      case 'v' -> 640 * 480;
      case 'p', 'r' -> 1920 * 1080;
      default -> Long.MAX_VALUE;
    };
  }
}
