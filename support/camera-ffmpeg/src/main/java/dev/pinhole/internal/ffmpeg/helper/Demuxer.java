package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_ALL;
import static org.bytedeco.ffmpeg.global.avcodec.AVDISCARD_DEFAULT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_unref;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_SIZE;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_ATTACHED_PIC;
import static org.bytedeco.ffmpeg.global.avformat.AV_DISPOSITION_DEFAULT;
import static org.bytedeco.ffmpeg.global.avformat.av_find_input_format;
import static org.bytedeco.ffmpeg.global.avformat.av_read_frame;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avformat_close_input;
import static org.bytedeco.ffmpeg.global.avformat.avformat_open_input;
import static org.bytedeco.ffmpeg.global.avformat.avio_alloc_context;
import static org.bytedeco.ffmpeg.global.avformat.avio_context_free;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.av_free;
import static org.bytedeco.ffmpeg.global.avutil.av_malloc;
import static org.bytedeco.ffmpeg.global.avutil.av_opt_set;

import java.io.IOException;
import java.util.Objects;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** Takes packets out of a user's file. It is told the format, and can open nothing itself. */
final class Demuxer implements AutoCloseable {
  private static final int BUFFER_BYTES = 262_144;

  /** The one whose call is under way. JavaCPP has room for only a few callbacks. */
  private static @Nullable Demuxer calling;

  private static final Read_packet_Pointer_BytePointer_int READ =
      new Read_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer unused, BytePointer into, int room) {
          return Objects.requireNonNull(calling).read(into, room);
        }
      };

  private static final Seek_Pointer_long_int SEEK =
      new Seek_Pointer_long_int() {
        @Override
        public long call(Pointer unused, long offset, int from) {
          return Objects.requireNonNull(calling).seek(offset, from);
        }
      };

  final AVFormatContext context = avformat_alloc_context();

  /** Holds what {@link #next} has read. */
  final AVPacket packet = av_packet_alloc();

  private final Link link;
  private final UserFile file;
  private final AVIOContext bytes;
  private long position;

  Demuxer(Link link, UserFile file) {
    this.link = link;
    this.file = file;
    bytes =
        avio_alloc_context(
            new BytePointer(av_malloc(BUFFER_BYTES)), BUFFER_BYTES, 0, null, READ, null, SEEK);
    context.pb(bytes).max_streams(10_000);
    av_opt_set(context, "protocol_whitelist", "none", 0);
    calling = this;
    int opened =
        avformat_open_input(context, "", av_find_input_format(file.format()), (AVDictionary) null);
    if (opened < 0) {
      freeOwnParts();
    }
    Failure.check(opened);
  }

  /** The video that a player would choose. The packets of the other streams are passed over. */
  AVStream video() {
    AVStream chosen = null;
    for (int i = 0; i < context.nb_streams(); i++) {
      AVStream stream = context.streams(i).discard(AVDISCARD_ALL);
      if (stream.codecpar().codec_type() == AVMEDIA_TYPE_VIDEO
          && (stream.disposition() & AV_DISPOSITION_ATTACHED_PIC) == 0
          && (chosen == null || (isDefault(stream) && !isDefault(chosen)))) {
        chosen = stream;
      }
    }
    if (chosen == null) {
      throw Failure.refusal("is a file with no video track. Choose a file that has one.");
    }
    return chosen.discard(AVDISCARD_DEFAULT);
  }

  private static boolean isDefault(AVStream stream) {
    return (stream.disposition() & AV_DISPOSITION_DEFAULT) != 0;
  }

  /** Returns false at the end of the file. */
  boolean next() {
    calling = this;
    av_packet_unref(packet);
    int result = av_read_frame(context, packet);
    if (result != AVERROR_EOF
        && (Failure.check(result) | (packet.flags() & AV_PKT_FLAG_CORRUPT)) != 0) {
      throw Failure.of("A frame is cut short");
    }
    return result != AVERROR_EOF;
  }

  /** The next packet of one stream. */
  boolean next(AVStream stream) {
    while (next()) {
      if (packet.stream_index() == stream.index() && packet.size() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether it could go to a key frame at or before the time. */
  boolean seek(AVStream stream, long time) {
    calling = this;
    return av_seek_frame(context, stream.index(), time, AVSEEK_FLAG_BACKWARD) >= 0;
  }

  private long seek(long offset, int from) {
    if ((from & AVSEEK_SIZE) != 0) {
      return file.length();
    }
    long target = offset + ((from & 3) == 1 ? position : (from & 3) == 2 ? file.length() : 0);
    position = target < 0 ? position : target;
    return target < 0 ? -1 : position;
  }

  private int read(BytePointer into, int room) {
    int length =
        (int) Math.max(0, Math.min(Math.min(room, BUFFER_BYTES), file.length() - position));
    if (length == 0) {
      return AVERROR_EOF;
    }
    try {
      link.readFile(position, into, length);
    } catch (IOException pinholeIsGone) {
      Runtime.getRuntime().halt(Word.LEFT_IDLE);
    }
    position += length;
    return length;
  }

  @Override
  public void close() {
    avformat_close_input(context);
    freeOwnParts();
  }

  private void freeOwnParts() {
    av_free(bytes.buffer());
    avio_context_free(bytes);
    av_packet_free(packet);
  }
}
