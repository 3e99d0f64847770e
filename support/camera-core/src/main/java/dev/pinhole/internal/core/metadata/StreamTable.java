package dev.pinhole.internal.core.metadata;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a camera's characteristics say about its streams. */
public record StreamTable(Metadata characteristics) {
  /** A constrained high-speed configuration. */
  public record HighSpeed(Size size, int minFps, int maxFps, int batch) {}

  /** Largest first, as the camera lists them. Empty for a format that is not offered. */
  public List<Size> sizes(StreamFormat format) {
    return sizes(format, 0);
  }

  public List<Size> inputSizes(StreamFormat format) {
    return sizes(format, 1);
  }

  private List<Size> sizes(StreamFormat format, int direction) {
    return characteristics.rows(Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS, 4).stream()
        .filter(row -> row[0] == format.halFormat() && row[3] == direction)
        .map(row -> new Size(row[1], row[2]))
        .toList();
  }

  /** The capability that lets a camera reprocess a format, which is PRIVATE or YUV. */
  public static int capabilityFor(StreamFormat input) {
    return input == StreamFormat.PRIVATE
        ? Values.CAPABILITY_PRIVATE_REPROCESSING
        : Values.CAPABILITY_YUV_REPROCESSING;
  }

  /** For each format that can be reprocessed, the formats that can be made of it. */
  public Map<StreamFormat, List<StreamFormat>> reprocessing() {
    Map<StreamFormat, List<StreamFormat>> routes = new LinkedHashMap<>();
    int[] map = characteristics.ints(Tag.SCALER_AVAILABLE_INPUT_OUTPUT_FORMATS_MAP);
    // Each entry is an input, a count, and so many outputs.
    for (int at = 0;
        at + 1 < map.length && map[at + 1] >= 0 && map[at + 1] <= map.length - at - 2;
        at += 2 + map[at + 1]) {
      List<StreamFormat> outputs =
          Arrays.stream(map, at + 2, at + 2 + map[at + 1])
              .boxed()
              .flatMap(StreamTable::processed)
              .toList();
      processed(map[at]).forEach(input -> routes.put(input, outputs));
    }
    return routes;
  }

  /** The other way from {@link #reprocessing}. */
  public static IntStream flatten(Map<StreamFormat, List<StreamFormat>> routes) {
    return routes.entrySet().stream()
        .flatMapToInt(
            route ->
                IntStream.concat(
                    IntStream.of(route.getKey().halFormat(), route.getValue().size()),
                    route.getValue().stream().mapToInt(StreamFormat::halFormat)));
  }

  private static Stream<StreamFormat> processed(int halFormat) {
    return Stream.of(StreamFormat.PRIVATE, StreamFormat.YUV_420_888, StreamFormat.JPEG)
        .filter(format -> format.halFormat() == halFormat);
  }

  public List<StreamFormat> formats() {
    return Arrays.stream(StreamFormat.values())
        .filter(format -> StreamFormat.isMade(format.halFormat()) && !sizes(format).isEmpty())
        .toList();
  }

  public long minFrameNanos(StreamFormat format, Size size) {
    return duration(Tag.SCALER_AVAILABLE_MIN_FRAME_DURATIONS, format, size);
  }

  public long stallNanos(StreamFormat format, Size size) {
    return duration(Tag.SCALER_AVAILABLE_STALL_DURATIONS, format, size);
  }

  public List<HighSpeed> highSpeed() {
    return characteristics.rows(Tag.CONTROL_AVAILABLE_HIGH_SPEED_VIDEO_CONFIGURATIONS, 5).stream()
        .map(row -> new HighSpeed(new Size(row[0], row[1]), row[2], row[3], row[4]))
        .toList();
  }

  public Size activeArray() {
    int[] rect = characteristics.ints(Tag.SENSOR_INFO_ACTIVE_ARRAY_SIZE);
    return new Size(rect[2], rect[3]);
  }

  /** The listed size that is nearest in a straight line, of those no wider than 1920. */
  public Size nearest(StreamFormat format, Size wanted) {
    List<Size> listed = sizes(format);
    return listed.contains(wanted)
        ? wanted
        : listed.stream()
            .filter(size -> size.width() <= 1920)
            .min(
                Comparator.comparingDouble(
                    size ->
                        Math.hypot(size.width() - wanted.width(), size.height() - wanted.height())))
            .orElse(wanted);
  }

  private long duration(Tag tag, StreamFormat format, Size size) {
    double[] rows = characteristics.doubles(tag);
    for (int i = 0; i + 3 < rows.length; i += 4) {
      if (rows[i] == format.halFormat()
          && rows[i + 1] == size.width()
          && rows[i + 2] == size.height()) {
        return (long) rows[i + 3];
      }
    }
    return 0;
  }
}
