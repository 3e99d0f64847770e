package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jspecify.annotations.Nullable;

/** The index of an MP4's H.264 track: where each sample lies, and when it is shown. */
final class Mp4Track {
  private static final int VERSION_BYTES = 4;
  private static final int SAMPLE_ENTRY_BYTES = 78;

  final AvcCBox parameterSets;
  final SeqParameterSet format;
  final VideoTags tags;

  // These four are in decoding order.
  final long[] offsets;
  final int[] sizes;
  final long[] times;
  final BitSet keyFrames = new BitSet();

  /** The sample that each frame comes from, in the order in which they are shown. */
  final int[] shown;

  final Timeline timeline;

  private Mp4Track(Mp4Box movie, Mp4Box track, Mp4Box entry) {
    var extras = new Mp4Box(entry.type(), entry.from(SAMPLE_ENTRY_BYTES).slice());
    parameterSets = AvcCBox.parseAvcCBox(extras.get("avcC").from(0));
    format = H264Utils.readSPS(parameterSets.getSpsList().get(0).duplicate());
    var size = new Size(entry.bytes().getChar(24), entry.bytes().getChar(26));
    tags = VideoTags.of(track.get("tkhd"), extras, size, format);
    Mp4Box tables = track.get("mdia", "minf", "stbl");
    sizes = sizesOf(tables.get("stsz"));
    offsets = offsetsOf(tables, sizes);
    times = new long[sizes.length];
    long lastDuration = readTimes(tables);
    Mp4Box keys = tables.find("stss");
    if (keys == null) {
      keyFrames.set(0, sizes.length);
    } else {
      Arrays.stream(keys.table(VERSION_BYTES, 1))
          .forEach(number -> keyFrames.set(Objects.checkIndex(number - 1, sizes.length)));
    }

    double ticksPerSecond = timescaleOf(track.get("mdia", "mdhd"));
    LongPredicate kept =
        editOf(
            track.find("edts", "elst"),
            ticksPerSecond / timescaleOf(movie.get("mvhd")),
            lastDuration);
    shown =
        IntStream.range(0, times.length)
            .filter(i -> kept.test(times[i]))
            .boxed()
            .sorted(Comparator.comparingLong(i -> times[i]))
            .mapToInt(i -> i)
            .toArray();
    long[] starts =
        Arrays.stream(shown)
            .mapToLong(i -> Math.round((times[i] - times[shown[0]]) * 1e9 / ticksPerSecond))
            .toArray();
    timeline =
        new Timeline(
            starts, starts[starts.length - 1] + Math.round(lastDuration * 1e9 / ticksPerSecond));
  }

  /** Throws {@link Unsupported} for whatever in the index Java would fail on or get wrong. */
  static Mp4Track read(SourceBytes file) throws IOException {
    Mp4Box movie = Mp4Box.read(file, "moov");
    if (movie == null) {
      throw new Unsupported(
          "a truncated MP4: it has no index. Copy it again, or let its recording finish.", false);
    }
    Mp4Box video = videoTrackOf(movie);
    if (video == null) {
      throw new Unsupported("an MP4 with no video track. Choose a file that has one.", false);
    }
    List<Mp4Box> entries = video.get("mdia", "minf", "stbl", "stsd").children(2 * VERSION_BYTES);
    Unsupported.throwIfAny(problemWithContainer(movie, entries.get(0).type()));
    Unsupported.throwIfAny(entries.size() > 1 ? "a video that changes its format" : null);
    var track = new Mp4Track(movie, video, entries.get(0));
    track.checkWithin(file.size());
    return track;
  }

  private static @Nullable Mp4Box videoTrackOf(Mp4Box movie) {
    return movie.children(0).stream()
        .filter(
            box ->
                box.type().equals("trak")
                    && Mp4Box.typeAt(box.get("mdia", "hdlr").from(2 * VERSION_BYTES))
                        .equals("vide"))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String problemWithContainer(Mp4Box movie, String codec) {
    return switch (codec) {
      case "avc1" -> movie.find("mvex") != null ? "a fragmented MP4" : null;
      case "hvc1", "hev1", "dvh1", "dvhe" -> "an HEVC (H.265) video";
      case "av01" -> "an AV1 video";
      case "vp09" -> "a VP9 video";
      default -> "a video in the format \"" + codec + "\"";
    };
  }

  private void checkWithin(long length) throws EOFException {
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] < 0 || offsets[i] < 0 || offsets[i] + sizes[i] > length) {
        throw new EOFException("frame " + i + " lies beyond the end of the file");
      }
    }
  }

  private static int timescaleOf(Mp4Box header) {
    return 1
        + Objects.checkIndex(
            header.bytes().getInt(header.isWide() ? 20 : 12) - 1, Integer.MAX_VALUE);
  }

  private static int[] sizesOf(Mp4Box box) {
    int common = box.bytes().getInt(VERSION_BYTES);
    if (common == 0) {
      return box.table(2 * VERSION_BYTES, 1);
    }
    int[] sizes =
        new int[Objects.checkIndex(box.bytes().getInt(2 * VERSION_BYTES), Limits.VIDEO_FRAMES)];
    Arrays.fill(sizes, common);
    return sizes;
  }

  /**
   * Samples lie end to end in chunks. Each row of {@code stsc} starts a run of equally full ones.
   */
  private static long[] offsetsOf(Mp4Box tables, int[] sizes) {
    Mp4Box wide = tables.find("co64");
    int[] chunks =
        wide != null ? wide.table(VERSION_BYTES, 2) : tables.get("stco").table(VERSION_BYTES, 1);
    int[] runs = tables.get("stsc").table(VERSION_BYTES, 3);
    long[] offsets = new long[sizes.length];
    for (int chunk = 0, run = 0, sample = 0; sample < sizes.length; chunk++) {
      if (run + 3 < runs.length && runs[run + 3] == chunk + 1) {
        run += 3;
      }
      long at =
          wide != null
              ? (long) chunks[2 * chunk] << 32 | Integer.toUnsignedLong(chunks[2 * chunk + 1])
              : Integer.toUnsignedLong(chunks[chunk]);
      for (int i = 0; i < runs[run + 1] && sample < sizes.length; i++) {
        offsets[sample] = at;
        at += sizes[sample++];
      }
    }
    return offsets;
  }

  /** Both tables are rows of a count and a value. Returns the last duration that is not 0. */
  private long readTimes(Mp4Box tables) {
    int[] durations = tables.get("stts").table(VERSION_BYTES, 2);
    long last = 1;
    long time = 0;
    for (int row = 0, sample = 0; row < durations.length; row += 2) {
      for (int i = 0; i < durations[row] && sample < times.length; i++) {
        times[sample++] = time;
        time += durations[row + 1];
      }
      last = durations[row + 1] > 0 ? durations[row + 1] : last;
    }
    Mp4Box reordering = tables.find("ctts");
    int[] delays = reordering == null ? new int[0] : reordering.table(VERSION_BYTES, 2);
    for (int row = 0, sample = 0; row < delays.length; row += 2) {
      for (int i = 0; i < delays[row] && sample < times.length; i++) {
        times[sample++] += delays[row + 1];
      }
    }
    return last;
  }

  /** A clip that was trimmed without re-encoding keeps frames that its one edit hides. */
  private static LongPredicate editOf(
      @Nullable Mp4Box list, double ticksPerMovieTick, long frameTicks) {
    List<LongPredicate> edits = new ArrayList<>();
    if (list != null) {
      ByteBuffer in = list.from(VERSION_BYTES);
      for (int left = in.getInt(); left > 0; left--) {
        long duration = list.isWide() ? in.getLong() : Integer.toUnsignedLong(in.getInt());
        long from = list.isWide() ? in.getLong() : in.getInt();
        in.getInt(); // The rate.
        double to = from + (duration + 1) * ticksPerMovieTick - frameTicks / 2.0;
        if (from >= 0 && duration > 0) {
          edits.add(time -> time >= from && (double) time < to);
        }
      }
    }
    Unsupported.throwIfAny(edits.size() > 1 ? "a video with several cuts in its edit list" : null);
    return edits.size() == 1 ? edits.get(0) : time -> true;
  }
}
