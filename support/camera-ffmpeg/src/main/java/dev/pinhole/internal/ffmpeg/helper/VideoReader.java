package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avformat.av_guess_sample_aspect_ratio;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT2020_NCL;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_YCGCO;
import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_FLAG_RGB;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUVJ420P;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_pix_fmt_desc_get;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVPixFmtDescriptor;
import org.jspecify.annotations.Nullable;

/** An open video, which answers {@link Word#FRAME}. Times are the file's own. */
final class VideoReader implements AutoCloseable {
  /** As the time of a key frame: the start of the file. */
  static final long START = Long.MIN_VALUE;

  /** An app may read its images late, and must not cause a seek for each. */
  private static final int KEPT_FRAMES = 8;

  private final Link link;
  private final UserFile file;
  private final Decoder decoder;
  private final Filter filter;
  private final Deque<AVFrame> recent = new ArrayDeque<>();
  private final boolean counted;
  private Demuxer demuxer;
  private AVStream stream;
  private long count;

  /** Packets before this key frame are passed over. */
  private long awaitedKey = START;

  VideoReader(Link link, UserFile file, long maxPixels) {
    this.link = link;
    this.file = file;
    demuxer = new Demuxer(link, file);
    try {
      stream = demuxer.video();
      decoder =
          new Decoder(stream, maxPixels, Math.min(4, Runtime.getRuntime().availableProcessors()));
    } catch (Failure failure) {
      demuxer.close();
      throw failure;
    }
    counted = VideoIndex.isCounted(file, stream);
    filter = new Filter();
  }

  void send(long time, long keyTime) throws IOException {
    AVFrame decoded = frameAt(time, keyTime);
    AVFrame frame = to420(decoded);
    link.done();
    Layout.of(stream)
        .write(
            link.out,
            decoded,
            frame,
            av_q2d(av_guess_sample_aspect_ratio(demuxer.context, stream, decoded)));
    link.out.writeInt(frame.colorspace());
    link.out.writeBoolean(frame.color_range() == AVCOL_RANGE_JPEG);
    for (int plane = 0; plane < 3; plane++) {
      int shift = Math.min(plane, 1);
      link.writeRows(
          frame.data(plane),
          frame.linesize(plane),
          (frame.width() + shift) >> shift,
          (frame.height() + shift) >> shift);
    }
  }

  /** Pinhole itself converts the usual matrices, as it does for a video that Java decodes. */
  private AVFrame to420(AVFrame frame) {
    String ours = "scale=out_color_matrix=bt601:out_range=pc,format=yuv420p";
    int matrix = frame.colorspace();
    AVPixFmtDescriptor format = av_pix_fmt_desc_get(frame.format());
    if (Filter.isHdr(frame)
        || Filter.isWide(frame)
        || matrix == AVCOL_SPC_YCGCO
        || matrix > AVCOL_SPC_BT2020_NCL) {
      return filter.apply(frame, Filter.toOrdinaryRgb(frame) + ours);
    } else if (format.nb_components() < 3 || (format.flags() & AV_PIX_FMT_FLAG_RGB) != 0) {
      return filter.apply(frame, ours);
    }
    boolean ready = frame.format() == AV_PIX_FMT_YUV420P || frame.format() == AV_PIX_FMT_YUVJ420P;
    return ready && frame.linesize(0) > 0 ? frame : filter.apply(frame, "scale,format=yuv420p");
  }

  /** The last frame up to a time. Some packets, such as VP8's hidden ones, give no frame. */
  private AVFrame frameAt(long time, long keyTime) {
    boolean tooFar = !recent.isEmpty() && time < recent.getFirst().pts();
    if (tooFar
        || (keyTime != START
            && (recent.isEmpty() || (keyTime > recent.getLast().pts() && time > reach())))) {
      restartAt(keyTime);
    }
    decodeUpTo(time);
    if (keyTime != START && (recent.isEmpty() || time < recent.getFirst().pts())) {
      restartAt(START); // The file's index has led past the key frame.
      decodeUpTo(time);
    }
    AVFrame found = recent.peekFirst();
    for (AVFrame frame : recent) {
      found = frame.pts() <= time ? frame : found;
    }
    if (found == null) {
      throw Failure.of("No frame could be decoded");
    }
    return found;
  }

  /** Up to this time, decoding on is as quick as a seek. */
  private long reach() {
    return 2 * recent.getLast().pts() - recent.getFirst().pts();
  }

  private void restartAt(long keyTime) {
    forgetFrames();
    decoder.flush();
    awaitedKey = keyTime;
    if (keyTime == START || !demuxer.seek(stream, keyTime)) {
      var fresh = new Demuxer(link, file);
      demuxer.close();
      demuxer = fresh;
      stream = fresh.video();
      count = 0;
    }
  }

  private void decodeUpTo(long time) {
    while (recent.isEmpty() || recent.getLast().pts() < time) {
      AVFrame frame = decoder.next(this::nextPacket);
      if (frame == null) {
        return;
      }
      link.noteProgress();
      recent.add(
          frame.pts(
              counted
                  ? count++
                  : frame.pts() == AV_NOPTS_VALUE ? frame.best_effort_timestamp() : frame.pts()));
      Layout.of(stream).crop(frame);
      if (recent.size() > KEPT_FRAMES) {
        av_frame_free(recent.remove());
      }
    }
  }

  /** Leaves out what a decoder that starts at a key frame has nothing to build on. */
  private @Nullable AVPacket nextPacket() {
    while (demuxer.next(stream)) {
      AVPacket packet = demuxer.packet;
      if (packet.pts() == AV_NOPTS_VALUE || packet.pts() >= awaitedKey) {
        return packet;
      }
    }
    return null;
  }

  private void forgetFrames() {
    recent.forEach(frame -> av_frame_free(frame));
    recent.clear();
  }

  @Override
  public void close() {
    forgetFrames();
    filter.close();
    decoder.close();
    demuxer.close();
  }
}
