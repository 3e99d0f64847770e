package dev.pinhole.internal.imaging;

import dev.pinhole.internal.raster.Picture;

/**
 * A sequence of pictures that are decoded as they are asked for, and not kept. Emulators may share
 * one, so it is safe on any thread.
 */
public interface Clip {
  /** The height when the width is 1. */
  double aspect();

  Timeline timeline();

  Picture frame(int index);
}
