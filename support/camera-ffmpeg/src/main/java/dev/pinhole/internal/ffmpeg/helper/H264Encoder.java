package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_encoder_by_name;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_packet;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_frame;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_SMPTE170M;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_image_fill_arrays;
import static org.bytedeco.ffmpeg.global.avutil.av_make_q;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;

import java.io.DataInput;
import java.io.IOException;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.BytePointer;

/** One recording's OpenH264 encoder, which answers {@link Word#ENCODE}. */
final class H264Encoder implements AutoCloseable {
  record Settings(int width, int height, int frameRate, int bitRate) {
    static Settings readFrom(DataInput in) throws IOException {
      return new Settings(in.readInt(), in.readInt(), in.readInt(), in.readInt());
    }
  }

  private final Settings settings;
  private final AVCodec codec = avcodec_find_encoder_by_name("libopenh264");
  private final AVCodecContext context = avcodec_alloc_context3(codec);
  private final AVFrame frame = av_frame_alloc();
  private final AVPacket packet = av_packet_alloc();
  private final int frameBytes;
  private final BytePointer planes;
  private long encoded;

  H264Encoder(Settings settings) {
    this.settings = settings;
    int area = settings.width * settings.height;
    frameBytes = area * 3 / 2;
    planes = new BytePointer(frameBytes);
    frame.format(AV_PIX_FMT_YUV420P).width(settings.width).height(settings.height);
    av_image_fill_arrays(
        frame.data(),
        frame.linesize(),
        planes,
        AV_PIX_FMT_YUV420P,
        settings.width,
        settings.height,
        1);
  }

  private void open() {
    context.pix_fmt(AV_PIX_FMT_YUV420P).width(settings.width).height(settings.height);
    context.time_base(av_make_q(1, settings.frameRate)).framerate(av_make_q(settings.frameRate, 1));
    context.color_range(AVCOL_RANGE_MPEG).colorspace(AVCOL_SPC_SMPTE170M);
    context.color_primaries(AVCOL_PRI_BT709).color_trc(AVCOL_TRC_BT709);
    // One thread gives the same bytes on every run. A key frame each second is what phones make.
    context
        .bit_rate(settings.bitRate)
        .qmin(12)
        .qmax(51)
        .gop_size(settings.frameRate)
        .thread_count(1)
        .slices(1);
    av_opt_set(context.priv_data(), "rc_mode", "bitrate", 0);
    Failure.check(avcodec_open2(context, codec, (AVDictionary) null));
  }

  /** Takes how many frames Pinhole has sent before this one. */
  void answer(Link link, long count) throws IOException {
    link.read(planes, frameBytes);
    if (count != encoded) {
      throw Failure.of("Its process ended during the recording");
    } else if (count == 0) {
      open();
    }
    Failure.check(avcodec_send_frame(context, frame.pts(encoded++)));
    Failure.check(avcodec_receive_packet(context, packet));
    link.done();
    link.out.writeBoolean((packet.flags() & AV_PKT_FLAG_KEY) != 0);
    link.out.writeInt(packet.size());
    link.writeRows(packet.data(), packet.size(), packet.size(), 1);
  }

  @Override
  public void close() {
    avcodec_free_context(context);
    av_frame_free(frame);
    av_packet_free(packet);
    planes.close();
  }
}
