package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_FLAG_UNALIGNED;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_H264;
import static org.bytedeco.ffmpeg.global.avcodec.AV_CODEC_ID_TIFF;
import static org.bytedeco.ffmpeg.global.avcodec.AV_EF_EXPLODE;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_alloc_context3;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_find_decoder;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_flush_buffers;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_free_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_open2;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_parameters_to_context;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_receive_frame;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_send_packet;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_EAGAIN;

import java.util.function.Supplier;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.jspecify.annotations.Nullable;

/** Decodes the packets of one stream. */
final class Decoder implements AutoCloseable {
  /** Room for the padding that codecs add to a picture that is just within the limit. */
  private static final double PADDING = 1.1;

  private final AVCodecContext context;
  private final long maxPixels;

  /** With more than one thread, it works on the next frames while this one is being shown. */
  Decoder(AVStream stream, long maxPixels, int threads) {
    AVCodecParameters format = stream.codecpar();
    Failure.checkSize(format.width(), format.height(), maxPixels);
    AVCodec codec = avcodec_find_decoder(format.codec_id());
    if (codec == null) {
      throw Failure.refusal(
          "is in a format that even FFmpeg cannot decode. Export it as a JPEG, or as an H.264 MP4.");
    }
    this.maxPixels = maxPixels;
    context = avcodec_alloc_context3(codec);
    avcodec_parameters_to_context(context, format);
    context.pkt_timebase(stream.time_base()).max_pixels((long) (maxPixels * PADDING));
    context.flags(AV_CODEC_FLAG_UNALIGNED).thread_count(threads);
    // Most decoders hide damage unless they are strict. These two report it anyway, and would take
    // a seek or an unknown tag for it.
    if (codec.id() != AV_CODEC_ID_H264 && codec.id() != AV_CODEC_ID_TIFF) {
      context.err_recognition(AV_EF_EXPLODE);
    }
    int opened = avcodec_open2(context, codec, (AVDictionary) null);
    if (opened < 0) {
      close();
    }
    Failure.check(opened);
  }

  /** The next frame, for the caller to free; null at the end. The source gives null at its end. */
  @Nullable AVFrame next(Supplier<@Nullable AVPacket> packets) {
    AVFrame frame = av_frame_alloc();
    try {
      int result = avcodec_receive_frame(context, frame);
      while (result == AVERROR_EAGAIN()) {
        Failure.check(avcodec_send_packet(context, packets.get()));
        result = avcodec_receive_frame(context, frame);
      }
      if (result == AVERROR_EOF) {
        av_frame_free(frame);
        return null;
      } else if ((Failure.check(result) | frame.decode_error_flags()) != 0) {
        throw Failure.of("A frame has errors");
      }
      Failure.checkSize(frame.width(), frame.height(), maxPixels);
      return frame;
    } catch (Failure failure) {
      av_frame_free(frame);
      Failure.checkSize(context.width(), context.height(), maxPixels);
      throw failure;
    }
  }

  void flush() {
    avcodec_flush_buffers(context);
  }

  @Override
  public void close() {
    avcodec_free_context(context);
  }
}
