package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Picture;
import java.util.function.Consumer;

/**
 * A sequence of pictures that are decoded as they are asked for, and not kept. Emulators may share
 * one, so it is safe on any thread.
 */
public interface Clip {
  /** The height when the width is 1. */
  double aspect();

  Timeline timeline();

  /** The picture is good only while the reader runs, since the next may take its memory. */
  void lend(int index, Consumer<Picture> reader);

  /** Whether a frame out of turn must be decoded from a key frame, which may take seconds. */
  default boolean isSlowToSeek() {
    return false;
  }
}
