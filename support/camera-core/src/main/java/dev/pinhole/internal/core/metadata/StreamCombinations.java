package dev.pinhole.internal.core.metadata;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The sets of streams that a hardware level and its capabilities guarantee: the tables that
 * Android's own classes give to apps, which promise a little more than the documentation of {@code
 * CameraDevice}.
 *
 * <p>A stream is written as its format (Private, Yuv, Jpeg or Raw) and its ceiling (vga, hd for
 * 720p, preview, record, quad-hd for 1440p, or max), and maybe a use case. Several formats stand
 * for each in turn.
 */
public final class StreamCombinations {
  /** A stream of a format, at any listed size up to a ceiling. */
  public record Slot(StreamFormat format, long maxArea, boolean input, int useCase) {
    public boolean takes(StreamFormat wanted, Size size) {
      return (wanted == format || (wanted.isRaw() && format.isRaw())) && size.area() <= maxArea;
    }

    /** The sizes that a camera lists for it. */
    public List<Size> sizesIn(StreamTable table) {
      return (input ? table.inputSizes(format) : table.sizes(format))
          .stream().filter(size -> takes(format, size)).toList();
    }
  }

  /** The keys that hold a table. A camera that has the concurrent one says so, with no value. */
  public static final List<Tag> KEYS =
      List.of(
          Tag.SCALER_MANDATORY_STREAM_COMBINATIONS,
          Tag.SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS,
          Tag.SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS,
          Tag.SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS);

  private static final String LEGACY = "PJYm; PYp Jm; Pp PYp; Pp Yp Jm";
  private static final String LIMITED = "; Pp PYr; Yp Yr; Pp PYr Jr; Yp Yp Jm";
  private static final String BURST = "; Pp PYm; Yp Ym";
  private static final String FULL = "; Pm PYm; Ym Ym; Pp Pp Jm; Yv PYp Ym";
  private static final String RAW = "; Rm; PYp Rm; Pp PYp Rm; Yp Yp Rm; PYp Jm Rm";
  private static final String LEVEL_3 = "; Pp Pv YJm Rm";

  // Each of these also has an input, and an output like it.
  private static final String LIMITED_REPROCESSING = "Jm; PYp Jm; Yp Yp Jm";
  private static final String FULL_REPROCESSING = "; Pp Yr; Pp Yp Jm";
  private static final String FULL_YUV_REPROCESSING = "; PYp";
  private static final String FULL_PRIVATE_REPROCESSING = "; PYp Ym";
  private static final String RAW_REPROCESSING = "; Yp Rm; PYp Yp Rm; PYp Jm Rm";
  private static final String LEVEL_3_REPROCESSING = "; Pp Pv Jm Rm";
  private static final String LEVEL_3_YUV_REPROCESSING = "; Pp Pv Rm";

  private static final String CONCURRENT = "YPJq; YPh JYPq";
  private static final String PREVIEW_STABILIZATION = "PYq; PYq JYm; PYp PYq";
  private static final String USE_CASES =
      "YPp1; YPr3; YJm2; YPq4; YPq5; Pp1 YJm2; Pp1 YPr3; Pp1 Yp1; Pp1 YPq5; YPq4 YJm2; Yp2 Jm2; Pp1 YPr3 Jr2; Pp1 Yp1 Jm2";

  /** Android 13 also promises these to a camera with use cases. */
  private static final String EARLY_USE_CASES = "Pp PYr Yr; Pp Yp Ym";

  private StreamCombinations() {}

  /** The rows for one of the {@link #KEYS}. Empty if the camera lacks the key. */
  public static List<List<Slot>> listed(Metadata camera, Tag key) {
    return switch (key) {
      case SCALER_MANDATORY_STREAM_COMBINATIONS -> byLevel(camera);
      case SCALER_MANDATORY_CONCURRENT_STREAM_COMBINATIONS ->
          camera.has(key) ? parse(CONCURRENT) : List.of();
      case SCALER_MANDATORY_USE_CASE_STREAM_COMBINATIONS ->
          camera.hasCapability(Values.CAPABILITY_STREAM_USE_CASE) ? parse(USE_CASES) : List.of();
      case SCALER_MANDATORY_PREVIEW_STABILIZATION_OUTPUT_STREAM_COMBINATIONS ->
          camera.lists(
                  Tag.CONTROL_AVAILABLE_VIDEO_STABILIZATION_MODES, Values.STABILIZATION_PREVIEW)
              ? parse(PREVIEW_STABILIZATION)
              : List.of();
      default -> List.of();
    };
  }

  /** Whether the streams fit into one row of any table, each in a slot of its own. */
  public static boolean supports(Metadata camera, List<Predicate<Slot>> streams) {
    Stream<List<Slot>> unlisted =
        camera.hasCapability(Values.CAPABILITY_STREAM_USE_CASE)
            ? parse(EARLY_USE_CASES).stream()
            : Stream.empty();
    return Stream.concat(KEYS.stream().flatMap(key -> listed(camera, key).stream()), unlisted)
        .anyMatch(row -> fits(streams, row));
  }

  private static List<List<Slot>> byLevel(Metadata camera) {
    int level = camera.getInt(Tag.INFO_SUPPORTED_HARDWARE_LEVEL, Values.LEVEL_LEGACY);
    boolean full = Values.isFull(level);
    boolean third = level == Values.LEVEL_3;
    boolean raw = camera.hasCapability(Values.CAPABILITY_RAW);
    List<List<Slot>> rows =
        parse(
            LEGACY
                + when(level != Values.LEVEL_LEGACY, LIMITED)
                + when(full || camera.hasCapability(Values.CAPABILITY_BURST_CAPTURE), BURST)
                + when(full, FULL)
                + when(raw, RAW)
                + when(third, LEVEL_3));
    for (StreamFormat input : List.of(StreamFormat.PRIVATE, StreamFormat.YUV_420_888)) {
      boolean yuv = input == StreamFormat.YUV_420_888;
      if (camera.hasCapability(StreamTable.capabilityFor(input))) {
        for (List<Slot> outputs :
            parse(
                LIMITED_REPROCESSING
                    + when(
                        full,
                        FULL_REPROCESSING
                            + (yuv ? FULL_YUV_REPROCESSING : FULL_PRIVATE_REPROCESSING))
                    + when(raw, RAW_REPROCESSING)
                    + when(third, LEVEL_3_REPROCESSING + when(yuv, LEVEL_3_YUV_REPROCESSING)))) {
          rows.add(
              join(
                  List.of(
                      new Slot(input, Long.MAX_VALUE, true, 0),
                      new Slot(input, Long.MAX_VALUE, false, 0)),
                  outputs));
        }
      }
    }
    return rows;
  }

  private static String when(boolean condition, String rows) {
    return condition ? rows : "";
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

  private static List<List<Slot>> parse(String table) {
    List<List<Slot>> all = new ArrayList<>();
    for (String line : table.split("; ", -1)) {
      List<List<Slot>> rows = List.of(List.of());
      for (String stream : line.split(" ", -1)) {
        List<List<Slot>> longer = new ArrayList<>();
        for (List<Slot> row : rows) {
          for (Slot slot : choices(stream)) {
            longer.add(join(row, List.of(slot)));
          }
        }
        rows = longer;
      }
      all.addAll(rows);
    }
    return all;
  }

  private static List<Slot> choices(String stream) {
    int end = stream.length() - 1;
    int useCase = Math.max(0, Character.digit(stream.charAt(end), 10));
    int ceiling = useCase > 0 ? end - 1 : end;
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < ceiling; i++) {
      slots.add(
          new Slot(formatOf(stream.charAt(i)), ceilingOf(stream.charAt(ceiling)), false, useCase));
    }
    return slots;
  }

  private static List<Slot> join(List<Slot> first, List<Slot> rest) {
    List<Slot> row = new ArrayList<>(first);
    row.addAll(rest);
    return row;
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
      case 'h' -> 1280 * 720;
      case 'p', 'r' -> 1920 * 1080;
      case 'q' -> 1920 * 1440;
      default -> Long.MAX_VALUE;
    };
  }
}
