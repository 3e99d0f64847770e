package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_PROP_REORDER;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_DISCARD;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_descriptor_get;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.util.stream.LongStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;

/** Answers {@link Word#INDEX}, from the packets alone. */
final class VideoIndex {
  private VideoIndex() {}

  /**
   * Whether a format tells only the order in which frames are decoded. Its frames are then counted
   * as they come out, and the first is the only one to start from.
   */
  static boolean isCounted(UserFile file, AVStream stream) {
    return file.format().equals("avi")
        && (avcodec_descriptor_get(stream.codecpar().codec_id()) == null
            || (avcodec_descriptor_get(stream.codecpar().codec_id()).props()
                    & AV_CODEC_PROP_REORDER)
                != 0);
  }

  /** Writes the length and the count, and for each frame its start in nanoseconds and two times. */
  static void answer(Link link) throws IOException {
    UserFile file = UserFile.readFrom(link.in);
    int maxFrames = link.in.readInt();
    try (var demuxer = new Demuxer(link, file)) {
      AVStream stream = demuxer.video();
      boolean counted = isCounted(file, stream);
      LongStream.Builder shown = LongStream.builder();
      LongStream.Builder keys = LongStream.builder();
      long end = Long.MIN_VALUE;
      for (int count = 0; demuxer.next(stream); count++) {
        if (count == maxFrames) {
          throw Failure.refusal("is a video of over " + maxFrames + " frames. Cut it shorter.");
        }
        AVPacket packet = demuxer.packet;
        long time = counted || packet.pts() == AV_NOPTS_VALUE ? packet.dts() : packet.pts();
        if ((packet.flags() & AV_PKT_FLAG_KEY) != 0 && !counted) {
          keys.add(time);
        }
        if ((packet.flags() & AV_PKT_FLAG_DISCARD) == 0 && time != AV_NOPTS_VALUE) {
          shown.add(time);
          end = Math.max(end, time + packet.duration());
        }
      }
      write(
          link,
          av_q2d(stream.time_base()),
          end,
          shown.build().sorted().toArray(),
          keys.build().sorted().toArray(),
          counted);
    }
  }

  private static void write(
      Link link, double tick, long end, long[] times, long[] keys, boolean counted)
      throws IOException {
    if (times.length == 0) {
      throw Failure.of("It has no frames");
    }
    int last = times.length - 1;
    // A browser's recording gives its last frame no duration.
    long usual = last == 0 ? 1 : (times[last] - times[0]) / last;
    // Matroska rounds to milliseconds, which must not make a frame miss its turn.
    double early = tick == 0.001 ? 0.5 : 0;
    link.done();
    link.out.writeLong(
        Math.round(((end > times[last] ? end : times[last] + usual) - times[0]) * tick * 1e9));
    link.out.writeInt(times.length);
    for (int i = 0, key = -1; i <= last; i++) {
      while (key + 1 < keys.length && keys[key + 1] <= times[i]) {
        key++;
      }
      link.out.writeLong(Math.round(Math.max(0, times[i] - times[0] - early) * tick * 1e9));
      link.out.writeLong(counted ? i : times[i]);
      link.out.writeLong(key <= 0 ? VideoReader.START : keys[key]);
    }
  }
}
