package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Drawing;

/** The appearance of a backdrop or prop over time. */
public interface Look {
  /** The height of its box when the width is 1. */
  double aspect();

  Drawing at(long nanos);
}
