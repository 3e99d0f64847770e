package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Picture;
import java.util.Optional;
import java.util.ServiceLoader;

/** What the optional artifact camera-ffmpeg provides, as a service. Safe on any thread. */
public interface Ffmpeg {
  Picture readPicture(Source source, FileKind kind);

  Clip openVideo(Source source, FileKind kind);

  /** Does the slow part of making a first encoder. */
  void prepareToEncode();

  VideoEncoder newEncoder(VideoFormat format);

  static Optional<Ffmpeg> find() {
    return ServiceLoader.load(Ffmpeg.class, Ffmpeg.class.getClassLoader()).findFirst();
  }

  /** Takes what the file is, such as "an HEVC video", for the refusal if there is no FFmpeg. */
  static Ffmpeg neededFor(Source source, String what) {
    return find().orElseThrow(() -> source.needsFfmpeg(what));
  }
}
