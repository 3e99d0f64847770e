package dev.pinhole.internal.ffmpeg.helper;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The helper process: loads FFmpeg, says whether that went well, and answers requests. */
public final class HelperMain {
  private static final int OPEN_VIDEOS = 4;

  private final Link link;
  private final Map<Long, VideoReader> videos = new LinkedHashMap<>();
  private final Map<Long, H264Encoder> encoders = new HashMap<>();

  private HelperMain(Link link) {
    this.link = link;
  }

  /** Takes an empty folder, which it deletes. */
  public static void main(String[] args) throws IOException {
    var link = new Link();
    System.setOut(System.err);
    try {
      Libraries.load(Path.of(args[0]));
    } catch (IOException | RuntimeException | LinkageError e) {
      Failure.of(e + (e.getCause() == null ? "" : " (" + e.getCause() + ")")).writeTo(link.out);
      link.out.flush();
      return;
    }
    Word.DONE.writeTo(link.out);
    link.watch();
    var helper = new HelperMain(link);
    while (true) {
      try {
        helper.answer(link.nextRequest());
      } catch (Failure failure) {
        failure.writeTo(link.out);
      }
    }
  }

  /** Each branch reads the whole of its request before anything can fail. */
  private void answer(Word request) throws IOException {
    DataInputStream in = link.in;
    switch (request) {
      case PICTURE -> PictureWriter.answer(link);
      case INDEX -> VideoIndex.answer(link);
      case FRAME ->
          sendFrame(
              in.readLong(), UserFile.readFrom(in), in.readLong(), in.readLong(), in.readLong());
      case ENCODE -> encode(in.readLong(), H264Encoder.Settings.readFrom(in), in.readLong());
      case CLOSE -> {
        Optional.ofNullable(encoders.remove(in.readLong())).ifPresent(H264Encoder::close);
        link.done();
      }
      default -> {
        if (!link.stays()) {
          videos.values().forEach(VideoReader::close);
          videos.clear();
          encoders.values().forEach(H264Encoder::close);
          encoders.clear();
        }
        link.done();
      }
    }
  }

  private void sendFrame(long number, UserFile file, long maxPixels, long time, long keyTime)
      throws IOException {
    VideoReader video = videos.remove(number);
    if (videos.size() == OPEN_VIDEOS) {
      Objects.requireNonNull(videos.remove(videos.keySet().iterator().next())).close();
    }
    video = video == null ? new VideoReader(link, file, maxPixels) : video;
    try {
      video.send(time, keyTime);
      videos.put(number, video);
    } catch (Failure failure) {
      video.close();
      throw failure;
    }
  }

  private void encode(long number, H264Encoder.Settings settings, long count) throws IOException {
    H264Encoder encoder = encoders.computeIfAbsent(number, unused -> new H264Encoder(settings));
    encoder.answer(link, count);
  }
}
