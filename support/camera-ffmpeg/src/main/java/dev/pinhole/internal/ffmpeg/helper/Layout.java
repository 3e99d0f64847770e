package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_DISPLAYMATRIX;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_FRAME_CROPPING;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_ICC_PROFILE;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_side_data_get;
import static org.bytedeco.ffmpeg.global.avutil.AV_FRAME_CROP_UNALIGNED;
import static org.bytedeco.ffmpeg.global.avutil.AV_FRAME_DATA_DISPLAYMATRIX;
import static org.bytedeco.ffmpeg.global.avutil.AV_FRAME_DATA_ICC_PROFILE;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_apply_cropping;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_side_data;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.avutil.AVFrameSideData;
import org.bytedeco.javacpp.BytePointer;
import org.jspecify.annotations.Nullable;

/** What a container says of how its frames are shown: a crop, a turn and a colour profile. */
record Layout(@Nullable AVPacketSideData notes, int count) {
  private static final int MATRIX_CELLS = 9;

  static Layout of(AVStream stream) {
    return new Layout(stream.codecpar().coded_side_data(), stream.codecpar().nb_coded_side_data());
  }

  /** Cuts off the edges that are not to be shown. */
  void crop(AVFrame frame) {
    ByteBuffer edges =
        ByteBuffer.wrap(find(AV_PKT_DATA_FRAME_CROPPING)).order(ByteOrder.LITTLE_ENDIAN);
    if (edges.remaining() >= 4 * Integer.BYTES) {
      frame
          .crop_top(edges.getInt())
          .crop_bottom(edges.getInt())
          .crop_left(edges.getInt())
          .crop_right(edges.getInt());
      Failure.check(av_frame_apply_cropping(frame, AV_FRAME_CROP_UNALIGNED));
    }
  }

  /** Empty if there is none. */
  byte[] profile(AVFrame frame) {
    return either(AV_PKT_DATA_ICC_PROFILE, frame, AV_FRAME_DATA_ICC_PROFILE);
  }

  /** Writes a size, the shape of a pixel, and the display matrix of the frame as it was decoded. */
  void write(DataOutput out, AVFrame decoded, AVFrame shown, double pixelShape) throws IOException {
    out.writeInt(shown.width());
    out.writeInt(shown.height());
    out.writeDouble(pixelShape > 0 ? pixelShape : 1);
    byte[] matrix = either(AV_PKT_DATA_DISPLAYMATRIX, decoded, AV_FRAME_DATA_DISPLAYMATRIX);
    ByteBuffer cells =
        ByteBuffer.wrap(Arrays.copyOf(matrix, MATRIX_CELLS * Integer.BYTES))
            .order(ByteOrder.nativeOrder());
    while (cells.hasRemaining()) {
      out.writeInt(cells.getInt());
    }
  }

  private byte[] either(int type, AVFrame frame, int typeInFrame) {
    byte[] bytes = find(type);
    AVFrameSideData note = av_frame_get_side_data(frame, typeInFrame);
    return bytes.length > 0 || note == null ? bytes : copy(note.data(), note.size());
  }

  private byte[] find(int type) {
    AVPacketSideData note = av_packet_side_data_get(notes, count, type);
    return note == null ? new byte[0] : copy(note.data(), note.size());
  }

  private static byte[] copy(BytePointer data, long length) {
    byte[] bytes = new byte[(int) length];
    data.get(bytes);
    return bytes;
  }
}
