package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.vision.FoundFace;
import java.util.List;

/** A drawing made of a user's own pixels, of which nothing is known until somebody looks. */
public interface Footage extends Drawing {
  /** Searches the pixels, unless they have been searched already. */
  List<FoundFace> faces();
}
