package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Transform;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.containers.mp4.MP4Util;
import org.jcodec.containers.mp4.boxes.CompositionOffsetsBox;
import org.jcodec.containers.mp4.boxes.Edit;
import org.jcodec.containers.mp4.boxes.MovieBox;
import org.jcodec.containers.mp4.boxes.SampleEntry;
import org.jcodec.containers.mp4.boxes.SampleSizesBox;
import org.jcodec.containers.mp4.boxes.SampleToChunkBox.SampleToChunkEntry;
import org.jcodec.containers.mp4.boxes.TimeToSampleBox.TimeToSampleEntry;
import org.jcodec.containers.mp4.boxes.TrakBox;
import org.jcodec.containers.mp4.boxes.VideoSampleEntry;
import org.jspecify.annotations.Nullable;

/** The index of an MP4's H.264 track: where each sample lies, and when it is shown. */
final class Mp4Track {
  /** Over six days at 30 frames a second. A larger count is a damaged header. */
  private static final int MAX_SAMPLES = 16_000_000;

  private static final int HIGH_PROFILE = 100;

  final AvcCBox parameterSets;
  final SeqParameterSet format;
  final Transform rotation;

  // These three are in decoding order.
  final long[] offsets;
  final int[] sizes;
  final long[] times;

  final BitSet keyFrames = new BitSet();

  /** The sample that each frame comes from, in the order in which they are shown. */
  final int[] shown;

  final Timeline timeline;

  private Mp4Track(TrakBox track, int movieTimescale) {
    parameterSets = H264Utils.parseAVCC((VideoSampleEntry) track.getSampleEntries()[0]);
    format = H264Utils.readSPS(parameterSets.getSpsList().get(0).duplicate());
    rotation = rotationOf(track.getTrackHeader().getMatrix());
    sizes = sizesOf(track.getStsz());
    offsets = offsetsOf(track, sizes);
    times = new long[sizes.length];
    long lastDuration = readTimes(track);
    if (track.getStss() == null) {
      keyFrames.set(0, sizes.length);
    } else {
      Arrays.stream(track.getStss().getSyncSamples()).forEach(number -> keyFrames.set(number - 1));
    }

    // A clip that was trimmed without re-encoding keeps frames that its edit list hides.
    List<Edit> edits =
        track.getEdits() == null
            ? List.of()
            : track.getEdits().stream().filter(edit -> edit.getMediaTime() >= 0).toList();
    Edit trim = edits.size() == 1 && edits.get(0).getDuration() > 0 ? edits.get(0) : null;
    long from = trim == null ? Long.MIN_VALUE : trim.getMediaTime();
    long to =
        trim == null
            ? Long.MAX_VALUE
            : from
                + (trim.getDuration() + 1) * track.getTimescale() / movieTimescale
                - lastDuration / 2;
    shown =
        IntStream.range(0, times.length)
            .filter(i -> times[i] >= from && times[i] < to)
            .boxed()
            .sorted(Comparator.comparingLong(i -> times[i]))
            .mapToInt(i -> i)
            .toArray();
    double nanosPerTick = 1e9 / track.getTimescale();
    long[] starts =
        Arrays.stream(shown)
            .mapToLong(i -> Math.round((times[i] - times[shown[0]]) * nanosPerTick))
            .toArray();
    timeline =
        new Timeline(starts, starts[starts.length - 1] + Math.round(lastDuration * nanosPerTick));
  }

  /** Refuses, with the reason, whatever the decoder would fail on or get wrong. */
  static Mp4Track read(Source source, Path file) {
    MovieBox movie;
    long length;
    try (FileChannel channel = FileChannel.open(file)) {
      length = channel.size();
      movie = MP4Util.parseMovieChannel(new FileChannelWrapper(channel));
    } catch (IOException | RuntimeException e) {
      throw source.damaged("MP4", e);
    }
    if (movie == null) {
      throw source.refusal(
          "is a truncated MP4: it has no index. Copy it again, or let its recording finish.");
    }
    TrakBox video = movie.getVideoTrack();
    if (video == null) {
      throw source.refusal("is an MP4 with no video track.");
    }
    String problem;
    try {
      problem = problemWithContainer(movie, video);
      if (problem == null) {
        var track = new Mp4Track(video, movie.getTimescale());
        track.checkWithin(length);
        problem = track.problemWithStream();
        if (problem == null) {
          return track;
        }
      }
    } catch (IOException | RuntimeException e) {
      throw source.damaged("MP4", e);
    }
    throw source.refusal(
        "is " + problem + ", which Pinhole cannot decode. " + FileKind.Advice.TRANSCODE);
  }

  private static @Nullable String problemWithContainer(MovieBox movie, TrakBox video) {
    SampleEntry entry = video.getSampleEntries()[0];
    return switch (entry.getFourcc()) {
      case "avc1" ->
          movie.getBoxes().stream().anyMatch(box -> box.getFourcc().equals("mvex"))
              ? "a fragmented MP4"
              : null;
      case "hvc1", "hev1", "dvh1", "dvhe" -> "an HEVC (H.265) video";
      case "av01" -> "an AV1 video";
      case "vp09" -> "a VP9 video";
      default -> "a video in the format \"" + entry.getFourcc() + "\"";
    };
  }

  private @Nullable String problemWithStream() {
    if (format.profileIdc > HIGH_PROFILE) {
      return "a 10-bit, 4:2:2, 4:4:4 or lossless H.264 video";
    } else if ((format.picWidthInMbsMinus1 + 1L) * (format.picHeightInMapUnitsMinus1 + 1L)
        > 256 * 256) {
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

  private static int[] sizesOf(SampleSizesBox box) {
    if (box.getDefaultSize() == 0) {
      return box.getSizes();
    }
    int[] sizes = new int[Objects.checkIndex(box.getCount(), MAX_SAMPLES)];
    Arrays.fill(sizes, box.getDefaultSize());
    return sizes;
  }

  private static long[] offsetsOf(TrakBox track, int[] sizes) {
    long[] chunks =
        track.getStco() != null
            ? track.getStco().getChunkOffsets()
            : track.getCo64().getChunkOffsets();
    SampleToChunkEntry[] runs = track.getStsc().getSampleToChunk();
    long[] offsets = new long[sizes.length];
    for (int chunk = 0, run = 0, sample = 0; sample < sizes.length; chunk++) {
      if (run + 1 < runs.length && runs[run + 1].getFirst() == chunk + 1) {
        run++;
      }
      long at = chunks[chunk];
      for (int i = 0; i < runs[run].getCount() && sample < sizes.length; i++) {
        offsets[sample] = at;
        at += sizes[sample++];
      }
    }
    return offsets;
  }

  /** Returns the duration of the last sample, or of the last that has one. */
  private long readTimes(TrakBox track) {
    long time = 0;
    long duration = 1;
    int sample = 0;
    for (TimeToSampleEntry run : track.getStts().getEntries()) {
      for (int i = 0; i < run.getSampleCount() && sample < times.length; i++) {
        times[sample++] = time;
        time += run.getSampleDuration();
      }
      duration = run.getSampleDuration() > 0 ? run.getSampleDuration() : duration;
    }
    sample = 0;
    CompositionOffsetsBox delays = track.getCtts();
    for (CompositionOffsetsBox.Entry run :
        delays == null ? new CompositionOffsetsBox.Entry[0] : delays.getEntries()) {
      for (int i = 0; i < run.getCount() && sample < times.length; i++) {
        times[sample++] += run.getOffset();
      }
    }
    return duration;
  }

  /** The matrix's first row is where x goes, and its second where y goes. */
  private static Transform rotationOf(int[] matrix) {
    boolean mirrored = (long) matrix[0] * matrix[4] < (long) matrix[1] * matrix[3];
    int degrees = matrix[3] < 0 ? 90 : matrix[3] > 0 ? 270 : matrix[4] < 0 ? 180 : 0;
    return new Transform(mirrored, degrees);
  }
}
