package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Drawing;

/** The appearance of a backdrop or prop over time. */
public interface Look {
  /** The height of its box when the width is 1. */
  double aspect();

  Drawing at(long nanos);

  /** How far into its own story it is. A clip that loops starts again from 0. */
  default long ownTime(long nanos) {
    return nanos;
  }
}
