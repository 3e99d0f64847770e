package dev.pinhole.scene;

import dev.pinhole.internal.imaging.PictureReader;
import dev.pinhole.internal.imaging.Source;
import dev.pinhole.internal.world.Look;
import dev.pinhole.internal.world.PictureLook;

/** Makes looks from users' files. */
final class Looks {
  private Looks() {}

  static Look picture(Source source) {
    return new PictureLook(PictureReader.read(source));
  }
}
