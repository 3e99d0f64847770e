package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avfilter.av_buffersink_get_frame;
import static org.bytedeco.ffmpeg.global.avfilter.av_buffersrc_write_frame;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_alloc;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_config;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_free;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_get_filter;
import static org.bytedeco.ffmpeg.global.avfilter.avfilter_graph_parse_ptr;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT2020;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_SMPTE432;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_UNSPECIFIED;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT2020_NCL;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_UNSPECIFIED;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_ARIB_STD_B67;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_SMPTE2084;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;

import org.bytedeco.ffmpeg.avfilter.AVFilterGraph;
import org.bytedeco.ffmpeg.avfilter.AVFilterInOut;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/**
 * Passes frames through a chain of FFmpeg's filters, which is built anew whenever it must differ.
 */
final class Filter implements AutoCloseable {
  /**
   * HDR's reference white, 203 nits, is 1 in linear light. What is darker than 0.6 stays as it is,
   * and the rest, up to 1,000 nits, is rolled off.
   */
  private static final String TONE_MAP =
      "zscale=t=linear:npl=203:p=bt709,format=gbrpf32le,tonemap=mobius:param=0.6:desat=0:peak=4.93,zscale=t=bt709";

  private final AVFrame output = av_frame_alloc();
  private AVFilterGraph graph = avfilter_graph_alloc();
  private String built = "";

  static boolean isHdr(AVFrame frame) {
    return frame.color_trc() == AVCOL_TRC_SMPTE2084 || frame.color_trc() == AVCOL_TRC_ARIB_STD_B67;
  }

  static boolean isWide(AVFrame frame) {
    return frame.color_primaries() >= AVCOL_PRI_BT2020
        && frame.color_primaries() <= AVCOL_PRI_SMPTE432;
  }

  /** The filters that bring HDR or a wide gamut to ordinary RGB. It fills in the missing tags. */
  static String toOrdinaryRgb(AVFrame frame) {
    boolean hdr = isHdr(frame);
    if (frame.color_primaries() == AVCOL_PRI_UNSPECIFIED) {
      frame.color_primaries(AVCOL_PRI_BT2020);
    }
    if (frame.colorspace() == AVCOL_SPC_UNSPECIFIED) {
      frame.colorspace(
          frame.color_primaries() == AVCOL_PRI_BT2020 ? AVCOL_SPC_BT2020_NCL : AVCOL_SPC_BT709);
    }
    if (!hdr) {
      frame.color_trc(AVCOL_TRC_BT709);
    }
    boolean odd = (frame.width() | frame.height()) % 2 != 0; // zscale takes no half chroma sample.
    return (odd ? "scale,format=yuv444p16le|gbrp16le," : "")
        + (hdr ? TONE_MAP : "zscale=p=bt709")
        + ",format=gbrp,";
  }

  /** The result is good until the next call. */
  AVFrame apply(AVFrame frame, String chain) {
    String text =
        "buffer@in=video_size="
            + frame.width()
            + "x"
            + frame.height()
            + ":pix_fmt="
            + frame.format()
            + ":colorspace="
            + frame.colorspace()
            + ":range="
            + frame.color_range()
            + ":time_base=1/1,"
            + chain
            + ",buffersink@out";
    if (!text.equals(built)) {
      built = "";
      avfilter_graph_free(graph);
      graph = avfilter_graph_alloc();
      Failure.check(
          avfilter_graph_parse_ptr(graph, text, (AVFilterInOut) null, (AVFilterInOut) null, null));
      Failure.check(avfilter_graph_config(graph, null));
      built = text;
    }
    av_frame_unref(output);
    Failure.check(av_buffersrc_write_frame(avfilter_graph_get_filter(graph, "buffer@in"), frame));
    Failure.check(
        av_buffersink_get_frame(avfilter_graph_get_filter(graph, "buffersink@out"), output));
    return output;
  }

  @Override
  public void close() {
    avfilter_graph_free(graph);
    av_frame_free(output);
  }
}
