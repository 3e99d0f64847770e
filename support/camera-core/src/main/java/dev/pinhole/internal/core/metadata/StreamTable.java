package dev.pinhole.internal.core.metadata;

import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.camera.Size;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** What a camera's characteristics say about its output streams. */
public record StreamTable(Metadata characteristics) {
  /** A constrained high-speed configuration. */
  public record HighSpeed(Size size, int minFps, int maxFps, int batch) {}

  /** Largest first, as the camera lists them. Empty for a format that is not offered. */
  public List<Size> sizes(StreamFormat format) {
    return characteristics.rows(Tag.SCALER_AVAILABLE_STREAM_CONFIGURATIONS, 4).stream()
        .filter(row -> row[0] == format.halFormat() && row[3] == 0)
        .map(row -> new Size(row[1], row[2]))
        .toList();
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
