package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Picture;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Opens a user's file with the decoder that suits its content. FFmpeg, if it is there, takes
 * compressed video, and the pictures that Java cannot read. Nothing is shown that may be wrong.
 */
public final class Media {
  private static final long USUAL_FRAME = 33_333_333;

  private Media() {}

  /** Of an animation, this gives the first frame. */
  public static Picture picture(Source source) {
    FileKind kind = FileKind.of(source);
    Ffmpeg ffmpeg = decoderOfPicture(source, kind);
    return ffmpeg != null ? ffmpeg.readPicture(source, kind) : PictureReader.read(source, kind);
  }

  /** Null if Java reads it. Throws, saying what the file is and what to do, if nothing does. */
  static @Nullable Ffmpeg decoderOfPicture(Source source, FileKind kind) {
    if (kind.shows == FileKind.Shows.NOTHING) {
      throw source.refusal("is " + kind.description);
    } else if (kind.shows == FileKind.Shows.VIDEO) {
      throw source.refusal("is a video, not a picture. Use Scene.video().");
    }
    return switch (kind) {
      // FFmpeg shows a JPEG in a TIFF as black, and the JDK reads it well.
      case TIFF ->
          TiffHeader.read(source).holdsJpeg() ? null : Ffmpeg.neededFor(source, kind.description);
      case HEIC, AVIF -> Ffmpeg.neededFor(source, kind.description);
      case WEBP ->
          PictureReader.hasUncompressedAlpha(source)
              ? Ffmpeg.neededFor(source, "a WebP picture with uncompressed transparency")
              : null;
      default -> null;
    };
  }

  /** An animated GIF or an MJPEG, each of which begins as a picture; else null. */
  public static @Nullable Clip animation(Source source) {
    return switch (FileKind.of(source)) {
      case GIF -> GifClip.openIfAnimated(source);
      case JPEG -> {
        List<Source> frames = Mjpeg.framesOf(source);
        yield frames.isEmpty() ? null : new SlideClip(frames, USUAL_FRAME);
      }
      default -> null;
    };
  }

  /** A video file or a folder of pictures; else null. */
  public static @Nullable Clip video(Path path) {
    if (Files.isDirectory(path)) {
      return folder(path, USUAL_FRAME);
    }
    Source source = Source.of(path);
    FileKind kind = FileKind.of(source);
    return switch (kind) {
      case Y4M -> new Y4mClip(source);
      case MATROSKA, AVI -> Ffmpeg.neededFor(source, kind.description).openVideo(source, kind);
      case MP4 ->
          Ffmpeg.find()
              .map(ffmpeg -> ffmpeg.openVideo(source, kind))
              .orElseGet(() -> new H264Clip(source));
      default -> null;
    };
  }

  public static Clip folder(Path folder, long nanosEach) {
    return new SlideClip(Folders.picturesIn(folder), nanosEach);
  }
}
