package dev.pinhole.internal.world;

import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.vision.FaceFinder;
import dev.pinhole.internal.vision.FoundFace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The faces that were found in a picture, or in the latest frames of a clip. Safe on any thread.
 */
final class FaceMemory {
  /**
   * So that a short clip is searched only on its first loop, and a long one takes no more memory.
   */
  private static final int FRAMES = 1000;

  private final Map<Integer, List<FoundFace>> found = new LinkedHashMap<>();

  synchronized List<FoundFace> facesIn(Drawing drawing, int index, boolean thorough) {
    List<FoundFace> faces =
        found.computeIfAbsent(index, unsearched -> FaceFinder.find(drawing, thorough));
    if (found.size() > FRAMES) {
      found.remove(found.keySet().iterator().next());
    }
    return faces;
  }
}
