package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;

/** A drawn look that never changes and whose box is square. */
interface SquareLook extends Look, Drawing {
  @Override
  default double aspect() {
    return 1;
  }

  @Override
  default Drawing at(long nanos) {
    return this;
  }

  @Override
  default Box extent() {
    return new Box(0, 0, 1, 1);
  }
}
