package dev.pinhole.scene;

import dev.pinhole.internal.imaging.Barcodes;
import dev.pinhole.internal.imaging.Clip;
import dev.pinhole.internal.imaging.Media;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.world.ClipLook;
import dev.pinhole.internal.world.Look;
import dev.pinhole.internal.world.PhotoLook;
import dev.pinhole.internal.world.PictureLook;
import java.nio.file.Path;

/** Makes looks from users' files and texts. */
final class Looks {

  private Looks() {}

  /** A still picture, an animated GIF or an MJPEG. */
  static Look picture(Source source) {
    Clip animation = Media.animation(source);
    return animation != null
        ? new ClipLook(animation, true)
        : new PhotoLook(Media.picture(source).toLasting());
  }

  static Look video(Path path) {
    Look look = anything(path);
    if (!(look instanceof ClipLook)) {
      throw Source.of(path).refusal("is a still picture, not a video. Use Scene.image().");
    }
    return look;
  }

  static Look folder(Path folder, long nanosEach) {
    return new ClipLook(Media.folder(folder, nanosEach), true);
  }

  static Look anything(Path path) {
    Clip video = Media.video(path);
    return video != null ? new ClipLook(video, true) : picture(Source.of(path));
  }

  static Look barcode(Barcode format, String text) {
    return new PictureLook(Barcodes.draw(format.name(), text));
  }
}
