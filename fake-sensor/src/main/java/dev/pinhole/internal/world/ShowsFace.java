package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Drawing;

/** A drawing whose box a face detector would find. */
public interface ShowsFace extends Drawing {
  Expression expression();
}
