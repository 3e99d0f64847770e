package dev.pinhole.internal.sensor;

import dev.pinhole.internal.world.Prop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbers faces. An id lasts while its face stays in sight, and a face that returns gets a new one.
 */
public final class FaceIds {
  /** A face with its id, and whether it had been seen under an earlier one. */
  public record Known(SeenFace face, int id, boolean returned) {}

  private static final int REMEMBERED = 1000;

  private final Set<Prop> everSeen = new HashSet<>();
  private final Deque<Known> previous = new ArrayDeque<>();
  private int lastId;

  /** Takes each frame's faces in turn. */
  public List<Known> identify(List<SeenFace> faces) {
    List<Known> known = new ArrayList<>();
    for (SeenFace face : faces) {
      Prop prop = face.placed().prop();
      Known before = takePrevious(prop);
      if (everSeen.size() == REMEMBERED) {
        everSeen.clear();
      }
      known.add(
          before == null
              ? new Known(face, ++lastId, !everSeen.add(prop))
              : new Known(face, before.id, before.returned));
    }
    previous.clear();
    previous.addAll(known);
    return known;
  }

  /** Faces mostly come in the same order as before, so this one is the first in line. */
  private @Nullable Known takePrevious(Prop prop) {
    for (Iterator<Known> all = previous.iterator(); all.hasNext(); ) {
      Known old = all.next();
      if (old.face.placed().prop().equals(prop)) {
        all.remove();
        return old;
      }
    }
    return null;
  }
}
