package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.nio.ByteBuffer;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;

/** The encoder that needs no FFmpeg. */
final class JCodecEncoder implements VideoEncoder {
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

  JCodecEncoder(VideoFormat format) {
    Size size = format.size();
    picture = Picture.create(size.width(), size.height(), ColorSpace.YUV420J);
    scratch = ByteBuffer.allocate((int) size.area() * 3 + 4096);
    bytesPerFrame = format.bitRate() / 8 / format.frameRate();
    encoder = new TaggedEncoder(new WholeFrameRate());
    encoder.setKeyInterval(KEY_INTERVAL);
    encoder.setMotionSearchRange(4);
  }

  @Override
  public Sample encode(byte[] planar, long nanos) {
    load(planar);
    var frame = encoder.encodeFrame(picture, scratch.clear());
    ByteBuffer data = ByteBuffer.allocate(frame.getData().remaining()).put(frame.getData()).flip();
    overspent += data.remaining() - bytesPerFrame;
    qp = Math.max(BEST_QP, Math.min(WORST_QP, qp + Long.signum(overspent)));
    return new Sample(data, frame.isKeyFrame());
  }

  /** JCodec's samples are signed. */
  private void load(byte[] planar) {
    int from = 0;
    for (int i = 0; i < 3; i++) {
      byte[] plane = picture.getPlaneData(i);
      for (int to = 0; to < plane.length; to++) {
        plane[to] = (byte) (planar[from++] - 128);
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
