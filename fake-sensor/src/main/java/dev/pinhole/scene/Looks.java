package dev.pinhole.scene;

import dev.pinhole.internal.imaging.Barcodes;
import dev.pinhole.internal.imaging.Clip;
import dev.pinhole.internal.imaging.FileKind;
import dev.pinhole.internal.imaging.FolderClip;
import dev.pinhole.internal.imaging.GifClip;
import dev.pinhole.internal.imaging.PictureReader;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.imaging.VideoClip;
import dev.pinhole.internal.world.ClipLook;
import dev.pinhole.internal.world.Look;
import dev.pinhole.internal.world.PictureLook;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes looks from users' files and texts. */
final class Looks {
  private static final long USUAL_FRAME = 33_333_333;

  private Looks() {}

  /** A still picture, or an animated GIF. */
  static Look picture(Source source) {
    Clip animation = FileKind.of(source) == FileKind.GIF ? GifClip.openIfAnimated(source) : null;
    return animation != null
        ? new ClipLook(animation, true)
        : new PictureLook(PictureReader.read(source));
  }

  static Look video(Path path) {
    Look look = anything(path);
    if (!(look instanceof ClipLook)) {
      throw Source.of(path).refusal("is a still picture, not a video. Use Scene.image().");
    }
    return look;
  }

  static Look folder(Path folder, long nanosEach) {
    return new ClipLook(new FolderClip(folder, nanosEach), true);
  }

  static Look anything(Path path) {
    if (Files.isDirectory(path)) {
      return folder(path, USUAL_FRAME);
    }
    Source source = Source.of(path);
    return FileKind.of(source) == FileKind.MP4
        ? new ClipLook(new VideoClip(path), true)
        : picture(source);
  }

  static Look barcode(Barcode format, String text) {
    return new PictureLook(Barcodes.draw(format.name(), text));
  }
}
