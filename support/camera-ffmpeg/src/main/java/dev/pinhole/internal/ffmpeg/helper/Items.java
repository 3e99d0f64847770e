package dev.pinhole.internal.ffmpeg.helper;

import static org.bytedeco.ffmpeg.global.avcodec.av_packet_clone;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avformat.AV_STREAM_GROUP_PARAMS_TILE_GRID;
import static org.bytedeco.ffmpeg.global.avutil.AV_FRAME_CROP_UNALIGNED;
import static org.bytedeco.ffmpeg.global.avutil.AV_FRAME_DATA_DISPLAYMATRIX;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_apply_cropping;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_clone;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_copy;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_copy_props;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_remove_side_data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avformat.AVStreamGroup;
import org.bytedeco.ffmpeg.avformat.AVStreamGroupTileGrid;
import org.bytedeco.ffmpeg.avutil.AVFrame;

/**
 * The pictures in a file. In a HEIC or AVIF, each is one stream or a grid of tiles, by a number.
 */
final class Items implements AutoCloseable {
  /** For a file that has only one picture. */
  static final int ONLY = -1;

  /** A decoded picture. */
  record Item(AVFrame frame, Layout layout) {}

  private final Link link;
  private final Demuxer demuxer;
  private final long maxPixels;
  private final Map<Integer, AVPacket> packets = new HashMap<>();
  private final List<AVFrame> frames = new ArrayList<>();

  Items(Link link, UserFile file, long maxPixels) {
    this.link = link;
    this.demuxer = new Demuxer(link, file);
    this.maxPixels = maxPixels;
  }

  /** Good until this is closed. */
  Item decode(int number) {
    AVFormatContext file = demuxer.context;
    for (int i = 0; i < file.nb_stream_groups(); i++) {
      AVStreamGroup group = file.stream_groups(i);
      if (group.id() == number && group.type() == AV_STREAM_GROUP_PARAMS_TILE_GRID) {
        AVStreamGroupTileGrid grid = group.params_tile_grid();
        return cropped(
            join(group, grid), new Layout(grid.coded_side_data(), grid.nb_coded_side_data()));
      }
    }
    for (int i = 0; i < file.nb_streams(); i++) {
      AVStream stream = file.streams(i);
      if (number == ONLY || stream.id() == number) {
        return cropped(keep(decode(stream)), Layout.of(stream));
      }
    }
    throw Failure.refusal(
        "is a derived picture, which even FFmpeg cannot decode. Export it as a JPEG.");
  }

  private static Item cropped(AVFrame frame, Layout layout) {
    layout.crop(frame);
    return new Item(frame, layout);
  }

  private AVFrame keep(AVFrame frame) {
    frames.add(frame);
    return frame;
  }

  private AVFrame decode(AVStream stream) {
    try (var decoder = new Decoder(stream, maxPixels, 1)) {
      while (!packets.containsKey(stream.index()) && demuxer.next()) {
        packets.computeIfAbsent(
            demuxer.packet.stream_index(), unused -> av_packet_clone(demuxer.packet));
      }
      Deque<AVPacket> only =
          new ArrayDeque<>(Stream.ofNullable(packets.get(stream.index())).toList());
      AVFrame frame = decoder.next(only::poll);
      if (frame == null) {
        throw Failure.of("A picture is missing");
      }
      link.noteProgress();
      return frame;
    }
  }

  private AVFrame join(AVStreamGroup group, AVStreamGroupTileGrid grid) {
    Failure.checkSize(grid.width(), grid.height(), maxPixels);
    Failure.checkSize(grid.coded_width(), grid.coded_height(), 2 * maxPixels);
    AVFrame whole = keep(av_frame_alloc());
    for (int i = 0; i < grid.nb_tiles(); i++) {
      AVFrame tile = decode(group.streams(grid.offsets_idx(i)));
      try {
        if (i == 0) {
          whole.format(tile.format()).width(grid.coded_width()).height(grid.coded_height());
          Failure.check(av_frame_get_buffer(whole, 0));
          av_frame_copy_props(whole, tile);
          av_frame_remove_side_data(whole, AV_FRAME_DATA_DISPLAYMATRIX);
        }
        paste(tile, whole, grid.offsets_horizontal(i), grid.offsets_vertical(i));
      } finally {
        av_frame_free(tile);
      }
    }
    cut(whole, grid.horizontal_offset(), grid.vertical_offset(), grid.width(), grid.height());
    return whole;
  }

  private static void paste(AVFrame tile, AVFrame whole, int left, int top) {
    AVFrame place = av_frame_clone(whole);
    try {
      cut(place, left, top, tile.width(), tile.height());
      Failure.check(av_frame_copy(place, tile));
    } finally {
      av_frame_free(place);
    }
  }

  /** Makes a frame a view of a part of itself. */
  private static void cut(AVFrame frame, int left, int top, int width, int height) {
    frame.crop_left(left).crop_right((long) frame.width() - left - width);
    frame.crop_top(top).crop_bottom((long) frame.height() - top - height);
    Failure.check(av_frame_apply_cropping(frame, AV_FRAME_CROP_UNALIGNED));
  }

  @Override
  public void close() {
    frames.forEach(frame -> av_frame_free(frame));
    packets.values().forEach(packet -> av_packet_free(packet));
    demuxer.close();
  }
}
