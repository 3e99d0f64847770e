package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Transform;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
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
  /** Over a day at 30 frames a second. */
  private static final int MAX_SAMPLES = 4_000_000;

  private static final int HIGH_PROFILE = 100;
  private static final int MAX_MACROBLOCKS = 256 * 256;
  private static final int VERSION_BYTES = 4;
  private static final int SAMPLE_ENTRY_BYTES = 78;

  final AvcCBox parameterSets;
  final SeqParameterSet format;
  final Transform rotation;

  // These four are in decoding order.
  final long[] offsets;
  final int[] sizes;
  final long[] times;
  final BitSet keyFrames = new BitSet();

  /** The sample that each frame comes from, in the order in which they are shown. */
  final int[] shown;

  final Timeline timeline;

  private Mp4Track(Mp4Box movie, Mp4Box track, Mp4Box entry) {
    Mp4Box avcC = new Mp4Box(entry.type(), entry.from(SAMPLE_ENTRY_BYTES).slice()).get("avcC");
    parameterSets = AvcCBox.parseAvcCBox(avcC.from(0));
    format = H264Utils.readSPS(parameterSets.getSpsList().get(0).duplicate());
    rotation = rotationOf(track.get("tkhd"));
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

  /** Refuses, with the reason, whatever the decoder would fail on or get wrong. */
  static Mp4Track read(Source source, Path file) {
    String reason;
    try (FileChannel channel = FileChannel.open(file)) {
      Mp4Box movie = Mp4Box.readIndex(channel);
      Mp4Box video = movie == null ? null : videoTrackOf(movie);
      if (movie == null) {
        reason = "is a truncated MP4: it has no index. Copy it again, or let its recording finish.";
      } else if (video == null) {
        reason = "is an MP4 with no video track. Choose a file that has one.";
      } else {
        Mp4Box entry = video.get("mdia", "minf", "stbl", "stsd").children(2 * VERSION_BYTES).get(0);
        String problem = problemWithContainer(movie, entry.type());
        if (problem == null) {
          var track = new Mp4Track(movie, video, entry);
          track.checkWithin(channel.size());
          problem = track.problemWithStream();
          if (problem == null) {
            return track;
          }
        }
        reason = "is " + problem + ", which Pinhole cannot decode. " + FileKind.Advice.TRANSCODE;
      }
    } catch (IOException | RuntimeException e) {
      throw source.damaged("MP4", e);
    }
    throw source.refusal(reason);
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

  private @Nullable String problemWithStream() {
    if (format.profileIdc > HIGH_PROFILE) {
      return "a 10-bit, 4:2:2, 4:4:4 or lossless H.264 video";
    } else if ((format.picWidthInMbsMinus1 + 1L) * (format.picHeightInMapUnitsMinus1 + 1L)
        > MAX_MACROBLOCKS) {
      return "a video of over 16 megapixels";
    }
    return format.frameMbsOnlyFlag ? null : "an interlaced video";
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
    int[] sizes = new int[Objects.checkIndex(box.bytes().getInt(2 * VERSION_BYTES), MAX_SAMPLES)];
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
    return edits.size() == 1 ? edits.get(0) : time -> true;
  }

  /** The matrix's first row is where x goes, and its second where y goes. */
  private static Transform rotationOf(Mp4Box header) {
    int[] matrix = new int[9];
    header.from(header.isWide() ? 52 : 40).asIntBuffer().get(matrix);
    boolean mirrored = (long) matrix[0] * matrix[4] < (long) matrix[1] * matrix[3];
    int degrees = matrix[3] < 0 ? 90 : matrix[3] > 0 ? 270 : matrix[4] < 0 ? 180 : 0;
    return new Transform(mirrored, degrees);
  }
}
