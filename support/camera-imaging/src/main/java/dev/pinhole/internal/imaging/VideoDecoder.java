package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.YuvPlanes;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jcodec.codecs.h264.H264Decoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.Frame;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.VUIParameters;

/** Decodes H.264 samples with JCodec, from a key frame on, into full-range BT.601 planes. */
final class VideoDecoder {
  private static final int BT709 = 1;
  private static final int UNSPECIFIED = 2;
  private static final int HD_HEIGHT = 720;

  private static final byte[] RUN_OUT = new byte[32_768];

  static {
    new Random(0).nextBytes(RUN_OUT);
  }

  private final Mp4Track track;
  private final boolean cabac;
  private final H264Decoder decoder = new H264Decoder();
  private final byte[][] scratch;
  private final int codedWidth;
  private final int left;
  private final int top;
  private final Size size;
  private final boolean fullRange;
  private final boolean bt709;

  VideoDecoder(Mp4Track track) {
    this.track = track;
    SeqParameterSet format = track.format;
    codedWidth = 16 * (format.picWidthInMbsMinus1 + 1);
    int codedHeight = 16 * (format.picHeightInMapUnitsMinus1 + 1);
    left = 2 * format.frameCropLeftOffset;
    top = 2 * format.frameCropTopOffset;
    size =
        new Size(
            codedWidth - left - 2 * format.frameCropRightOffset,
            codedHeight - top - 2 * format.frameCropBottomOffset);
    int samples = codedWidth * codedHeight;
    scratch = new byte[][] {new byte[samples], new byte[samples / 4], new byte[samples / 4]};

    VUIParameters tags = format.vuiParams;
    fullRange = tags != null && tags.videoFullRangeFlag;
    int matrix =
        tags != null && tags.colourDescriptionPresentFlag ? tags.matrixCoefficients : UNSPECIFIED;
    // Players take an untagged HD video to be BT.709.
    bt709 =
        matrix == BT709
            || (matrix == UNSPECIFIED && Math.min(size.width(), size.height()) >= HD_HEIGHT);

    cabac =
        track.parameterSets.getPpsList().stream()
            .allMatch(set -> H264Utils.readPPS(set.duplicate()).entropyCodingModeFlag);
    keepToOneThread();
    decoder.addSps(track.parameterSets.getSpsList().stream().map(ByteBuffer::duplicate).toList());
    decoder.addPps(track.parameterSets.getPpsList().stream().map(ByteBuffer::duplicate).toList());
  }

  /** JCodec starts a thread pool for a frame with several slices, and has no way to stop it. */
  private void keepToOneThread() {
    try {
      var threaded = H264Decoder.class.getDeclaredField("threaded");
      threaded.setAccessible(true);
      threaded.setBoolean(decoder, false);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Pinhole needs JCodec 0.2.5", e);
    }
  }

  /** Decodes the next sample, whose picture {@link #toPlanes} then gives. */
  void decode(ByteBuffer sample) {
    List<ByteBuffer> units =
        H264Utils.splitMOVPacket(sample, track.parameterSets).stream()
            .map(this::withRunOut)
            .toList();
    Frame frame = decoder.decodeFrameFromNals(units, scratch);
    Objects.requireNonNull(frame, "the sample holds no picture");
  }

  /**
   * A damaged CABAC slice can read past its end, where JCodec sees zeros and may loop for ever.
   * Noise there makes it fail or finish instead. A sound slice never gets that far.
   */
  private ByteBuffer withRunOut(ByteBuffer unit) {
    int type = unit.hasRemaining() ? unit.get(unit.position()) & 0x1F : 0;
    boolean slice = type == 1 || type == 5;
    return cabac && slice
        ? ByteBuffer.allocate(unit.remaining() + RUN_OUT.length).put(unit).put(RUN_OUT).flip()
        : unit;
  }

  YuvPlanes toPlanes() {
    YuvPlanes planes = YuvPlanes.yuv420(size.width(), size.height());
    double lumaScale = fullRange ? 1 : 255.0 / 219;
    double chromaScale = fullRange ? 1 : 255.0 / 224;
    int black = fullRange ? 0 : 16;
    for (int y = 0; y < size.height(); y += 2) {
      for (int x = 0; x < size.width(); x += 2) {
        // JCodec's samples are signed, so its chroma is already centred on 0.
        int from = (top + y) / 2 * (codedWidth / 2) + (left + x) / 2;
        double u = scratch[1][from] * chromaScale;
        double v = scratch[2][from] * chromaScale;
        int to = y / 2 * planes.u().width + x / 2;
        planes.u().data[to] = level(128 + (bt709 ? 0.9899 * u - 0.1107 * v : u));
        planes.v().data[to] = level(128 + (bt709 ? 0.9834 * v - 0.0725 * u : v));
        double shift = bt709 ? 0.1016 * u + 0.1961 * v : 0;
        for (int corner = 0; corner < 4; corner++) {
          int row = y + (corner >> 1);
          int column = x + (corner & 1);
          int luma = scratch[0][(top + row) * codedWidth + left + column] + 128;
          planes.y().data[row * size.width() + column] = level((luma - black) * lumaScale + shift);
        }
      }
    }
    return planes;
  }

  private static byte level(double value) {
    return (byte) Colors.clamp((int) (value + 0.5));
  }
}
