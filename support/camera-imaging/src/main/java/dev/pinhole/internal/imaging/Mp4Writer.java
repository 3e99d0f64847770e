package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.containers.mp4.Brand;
import org.jcodec.containers.mp4.boxes.Box;
import org.jcodec.containers.mp4.boxes.Header;
import org.jcodec.containers.mp4.boxes.MediaHeaderBox;
import org.jcodec.containers.mp4.boxes.MovieBox;
import org.jcodec.containers.mp4.boxes.MovieHeaderBox;
import org.jcodec.containers.mp4.boxes.NodeBox;
import org.jcodec.containers.mp4.boxes.TrackHeaderBox;
import org.jcodec.containers.mp4.boxes.TrakBox;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import org.jspecify.annotations.Nullable;

/** Writes one H.264 track to an MP4 file. It does not close the channel. */
public final class Mp4Writer {
  private static final int TIMESCALE = 90_000;
  private static final int ONE = 0x10000;
  private static final short ENGLISH = 0x15C7;

  private final FileChannel channel;
  private final VideoFormat format;
  private final VideoEncoder encoder;
  private final MP4Muxer muxer;
  private final MuxerTrack track;

  /** A sample's duration is known only when the next one comes. */
  private VideoEncoder.@Nullable Sample waiting;

  private long waitingTicks;
  private long firstNanos;
  private int written;

  public Mp4Writer(FileChannel channel, VideoFormat format) throws IOException {
    this.channel = channel;
    this.format = format;
    this.encoder = new VideoEncoder(format.size(), format.frameRate(), format.bitRate());
    this.muxer = MP4Muxer.createMP4Muxer(new FileChannelWrapper(channel), Brand.MP4);
    var size = new org.jcodec.common.model.Size(format.size().width(), format.size().height());
    this.track =
        muxer.addVideoTrack(
            Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420));
  }

  /** About how large the file would be if it were finished now. */
  public long size() throws IOException {
    long index = 1024 + 24L * written;
    return channel.position() + index + (waiting == null ? 0 : waiting.data().remaining());
  }

  /** Times must rise, and may start anywhere. */
  public void add(Nv12Image image, long nanos) throws IOException {
    if (waiting == null) {
      firstNanos = nanos;
    }
    long ticks = Math.round((nanos - firstNanos) * (TIMESCALE / 1e9));
    writeWaiting(Math.max(1, ticks - waitingTicks));
    waiting = encoder.encode(image);
  }

  /** Writes the index. At least one frame must have been added. */
  public void finish(LocalDateTime created) throws IOException {
    writeWaiting(TIMESCALE / format.frameRate());
    MovieBox movie = muxer.finalizeHeader();
    stamp(movie, created.toInstant(ZoneOffset.UTC).toEpochMilli());
    if (format.location() != null) {
      movie.add(locationBox(format.location()));
    }
    muxer.storeHeader(movie);
  }

  private void writeWaiting(long duration) throws IOException {
    if (waiting != null) {
      Packet.FrameType type = waiting.key() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
      track.addFrame(
          Packet.createPacket(
              waiting.data(), waitingTicks, TIMESCALE, duration, written++, type, null));
      waitingTicks += duration;
      waiting = null;
    }
  }

  /** Replaces JCodec's wall-clock dates, so that runs repeat, and sets the orientation. */
  private void stamp(MovieBox movie, long millis) {
    TrakBox video = movie.getVideoTrack();
    replaceHeader(
        movie,
        MovieHeaderBox.createMovieHeaderBox(
            movie.getTimescale(), movie.getDuration(), 1, 1, millis, millis, matrix(0), 2));
    Size size = format.size();
    replaceHeader(
        video,
        TrackHeaderBox.createTrackHeaderBox(
            1,
            video.getDuration(),
            size.width(),
            size.height(),
            millis,
            millis,
            0,
            (short) 0,
            0,
            matrix(format.orientation())));
    video.getTrackHeader().setFlags(0x7); // Enabled, in the movie and in its preview.
    replaceHeader(
        video.getMdia(),
        MediaHeaderBox.createMediaHeaderBox(TIMESCALE, waitingTicks, 0, millis, millis, 0));
  }

  /** JCodec's own replacement would put the header last, where players read it too late. */
  private static void replaceHeader(NodeBox parent, Box header) {
    parent.removeChildren(new String[] {header.getFourcc()});
    parent.getBoxes().add(0, header);
  }

  private static int[] matrix(int degrees) {
    int cos = (int) Math.round(Math.cos(Math.toRadians(degrees))) * ONE;
    int sin = (int) Math.round(Math.sin(Math.toRadians(degrees))) * ONE;
    return new int[] {cos, sin, 0, -sin, cos, 0, 0, 0, 0x40000000};
  }

  private static Box locationBox(String location) {
    byte[] text = location.getBytes(StandardCharsets.US_ASCII);
    // JCodec cannot spell the box's name, which starts with the byte A9, so we write it whole.
    ByteBuffer xyz =
        ByteBuffer.allocate(12 + text.length)
            .putInt(12 + text.length)
            .put(new byte[] {(byte) 0xA9, 'x', 'y', 'z'})
            .putShort((short) text.length)
            .putShort(ENGLISH)
            .put(text);
    return Box.createLeafBox(new Header("udta"), xyz.flip());
  }
}
