package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import java.nio.ByteBuffer;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;

/** Encodes frames as H.264 with JCodec, steering towards a bit rate. */
final class VideoEncoder {
  /** One encoded picture. */
  record Sample(ByteBuffer data, boolean key) {}

  private static final int KEY_INTERVAL = 10;
  private static final int BEST_QP = 12;

  /**
   * With any coarser quantiser JCodec's colours go wrong, so a low bit rate is overshot instead.
   */
  private static final int WORST_QP = 17;

  private static final int UNSPECIFIED_VIDEO_FORMAT = 5;
  private static final int BT709 = 1;
  private static final int BT601 = 6;

  private final Picture picture;
  private final ByteBuffer scratch;
  private final H264Encoder encoder;
  private final long bytesPerFrame;
  private long overspent;
  private int qp = BEST_QP + 4;

  VideoEncoder(Size size, int frameRate, int bitRate) {
    picture = Picture.create(size.width(), size.height(), ColorSpace.YUV420J);
    scratch = ByteBuffer.allocate((int) size.area() * 3 + 4096);
    bytesPerFrame = bitRate / 8 / frameRate;
    encoder = new TaggedEncoder(new WholeFrameRate());
    encoder.setKeyInterval(KEY_INTERVAL);
    encoder.setMotionSearchRange(4);
  }

  Sample encode(Nv12Image image) {
    load(image);
    var frame = encoder.encodeFrame(picture, scratch.clear());
    ByteBuffer data = ByteBuffer.allocate(frame.getData().remaining()).put(frame.getData()).flip();
    overspent += data.remaining() - bytesPerFrame;
    qp = Math.max(BEST_QP, Math.min(WORST_QP, qp + Long.signum(overspent)));
    return new Sample(data, frame.isKeyFrame());
  }

  /** Phones record in video range, and JCodec's samples are signed. */
  private void load(Nv12Image image) {
    byte[] luma = new byte[256];
    byte[] chroma = new byte[256];
    for (int level = 0; level < 256; level++) {
      luma[level] = (byte) (Math.round(16 + level * 219 / 255f) - 128);
      chroma[level] = (byte) Math.round((level - 128) * 224 / 255f);
    }
    byte[] in = image.data();
    byte[][] out = picture.getData();
    int width = image.size().width();
    for (int y = 0; y < image.size().height(); y++) {
      for (int x = 0, from = image.lumaRow(y); x < width; x++) {
        out[0][y * width + x] = luma[in[from + x] & 255];
      }
    }
    for (int y = 0, to = 0; y < image.size().height() / 2; y++) {
      for (int from = image.chromaRow(y), end = from + width; from < end; from += 2, to++) {
        out[1][to] = chroma[in[from] & 255];
        out[2][to] = chroma[in[from + 1] & 255];
      }
    }
  }

  private final class WholeFrameRate implements RateControl {
    @Override
    public int startPicture(org.jcodec.common.model.Size size, int maxBytes, SliceType type) {
      return qp;
    }

    @Override
    public int initialQpDelta() {
      return 0;
    }

    @Override
    public int accept(int bits) {
      return 0;
    }
  }

  /** Says in the stream that the colours are BT.601, which players do not assume for HD. */
  private static final class TaggedEncoder extends H264Encoder {
    TaggedEncoder(RateControl control) {
      super(control);
    }

    @Override
    public SeqParameterSet initSPS(org.jcodec.common.model.Size size) {
      var colours = new VUIParameters();
      colours.videoSignalTypePresentFlag = true;
      colours.videoFormat = UNSPECIFIED_VIDEO_FORMAT;
      colours.colourDescriptionPresentFlag = true;
      colours.colourPrimaries = BT709;
      colours.transferCharacteristics = BT709;
      colours.matrixCoefficients = BT601;
      SeqParameterSet parameters = super.initSPS(size);
      parameters.vuiParams = colours;
      return parameters;
    }
  }
}
