package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.raster.Plane;
import dev.pinhole.internal.raster.YuvPlanes;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jcodec.codecs.h264.H264Decoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;

/** Decodes H.264 samples with JCodec, from a key frame on. */
final class JCodecDecoder {
  private final Mp4Track track;
  private final H264Decoder decoder = new H264Decoder();
  private final byte[][] scratch;
  private final int codedWidth;
  private final Size size;
  private final VideoColors colors;

  JCodecDecoder(Mp4Track track) {
    this.track = track;
    SeqParameterSet format = track.format;
    Size coded = codedSize(format);
    codedWidth = coded.width();
    size =
        new Size(
            codedWidth - 2 * (format.frameCropLeftOffset + format.frameCropRightOffset),
            coded.height() - 2 * (format.frameCropTopOffset + format.frameCropBottomOffset));
    int samples = (int) coded.area();
    scratch = new byte[][] {new byte[samples], new byte[samples / 4], new byte[samples / 4]};
    colors = VideoColors.of(track.tags.matrix(), track.tags.fullRange(), size);
    set("reader", new H264Slices(track));
    // JCodec starts a thread pool for a frame with several slices, and has no way to stop it.
    set("threaded", false);
  }

  static Size codedSize(SeqParameterSet format) {
    return new Size(
        Math.multiplyExact(16, format.picWidthInMbsMinus1 + 1),
        Math.multiplyExact(16, format.picHeightInMapUnitsMinus1 + 1));
  }

  private void set(String name, Object value) {
    try {
      var field = H264Decoder.class.getDeclaredField(name);
      field.setAccessible(true);
      field.set(decoder, value);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Pinhole needs JCodec 0.2.5", e);
    }
  }

  /** Decodes the next sample, whose picture {@link #toPicture} then gives. */
  void decode(ByteBuffer sample) {
    Objects.requireNonNull(
        decoder.decodeFrameFromNals(H264Utils.splitMOVPacket(sample, track.parameterSets), scratch),
        "the sample holds no picture");
  }

  Picture toPicture() {
    YuvPlanes planes = YuvPlanes.yuv420(size.width(), size.height());
    copy(scratch[0], 2, planes.y());
    copy(scratch[1], 1, planes.u());
    copy(scratch[2], 1, planes.v());
    colors.convert(planes);
    return Picture.of(planes, track.tags.upright(), track.tags.pixelShape());
  }

  /** JCodec's samples are signed. The crop counts in steps of so many samples. */
  private void copy(byte[] coded, int step, Plane plane) {
    for (int y = 0; y < plane.height; y++) {
      int from =
          (track.format.frameCropTopOffset * step + y) * (codedWidth / 2 * step)
              + track.format.frameCropLeftOffset * step;
      System.arraycopy(coded, from, plane.data, y * plane.width, plane.width);
    }
    for (int i = 0; i < plane.data.length; i++) {
      plane.data[i] ^= Byte.MIN_VALUE;
    }
  }
}
