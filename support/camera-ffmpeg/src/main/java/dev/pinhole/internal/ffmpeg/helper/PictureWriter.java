package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/** Answers {@link Word#PICTURE}. */
final class PictureWriter {
  private PictureWriter() {}

  static void answer(Link link) throws IOException {
    UserFile file = UserFile.readFrom(link.in);
    int number = link.in.readInt();
    int alphaNumber = link.in.readInt();
    long maxPixels = link.in.readLong();
    long keptPixels = link.in.readLong();
    try (var items = new Items(link, file, maxPixels);
        var toColour = new Filter();
        var toAlpha = new Filter()) {
      Items.Item item = items.decode(number);
      AVFrame frame = item.frame();
      byte[] profile = Filter.isHdr(frame) ? new byte[0] : item.layout().profile(frame);
      boolean unusual = Filter.isHdr(frame) || (Filter.isWide(frame) && profile.length == 0);
      int step = (int) Math.ceil(Math.sqrt((double) frame.width() * frame.height() / keptPixels));
      String scale =
          "scale="
              + (frame.width() + step - 1) / step
              + ":"
              + (frame.height() + step - 1) / step
              + ":flags=bicubic+accurate_rnd+full_chroma_int";
      AVFrame colour =
          toColour.apply(
              frame, (unusual ? Filter.toOrdinaryRgb(frame) : "") + scale + ",format=argb");
      if (alphaNumber != Items.ONLY) {
        setAlpha(
            colour,
            toAlpha.apply(items.decode(alphaNumber).frame(), scale + ":out_range=pc,format=gray"));
      }
      link.done();
      item.layout().write(link.out, frame, colour, av_q2d(frame.sample_aspect_ratio()));
      link.out.writeInt(profile.length);
      link.out.write(profile);
      link.writeRows(colour.data(0), colour.linesize(0), 4 * colour.width(), colour.height());
    }
  }

  private static void setAlpha(AVFrame argb, AVFrame alpha) {
    ByteBuffer to = argb.data(0).capacity((long) argb.linesize(0) * argb.height()).asBuffer();
    ByteBuffer from = alpha.data(0).capacity((long) alpha.linesize(0) * alpha.height()).asBuffer();
    for (int y = 0; y < argb.height(); y++) {
      for (int x = 0, width = argb.width(), in = y * alpha.linesize(0), out = y * argb.linesize(0);
          x < width;
          x++) {
        to.put(out + 4 * x, from.get(in + x));
      }
    }
  }
}
