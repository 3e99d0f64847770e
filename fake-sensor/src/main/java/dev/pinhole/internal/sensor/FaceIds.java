package dev.pinhole.internal.sensor;

import dev.pinhole.internal.world.Placed;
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
 * A face that was found in pixels is known by its place, and may be missed for a few frames.
 */
public final class FaceIds {
  /** A face with its id, and whether it had been seen under an earlier one. */
  public record Known(SeenFace face, int id, boolean returned) {}

  private static final int REMEMBERED = 1000;
  private static final int FRAMES_OF_GRACE = 10;
  private static final double SAME_PLACE = 0.2;

  private record Sighted(Known known, long frame) {}

  private final Set<Prop> everSeen = new HashSet<>();
  private final Deque<Known> previous = new ArrayDeque<>();
  private final List<Sighted> found = new ArrayList<>();
  private long frame;
  private int lastId;

  /** Takes each frame's faces in turn. */
  public List<Known> identify(List<SeenFace> faces) {
    List<Known> known = new ArrayList<>();
    frame++;
    if (!found.isEmpty()) {
      found.removeIf(old -> frame - old.frame > FRAMES_OF_GRACE);
    }
    for (SeenFace face : faces) {
      if (face.expression() == null) {
        known.add(byPlace(face));
        continue;
      }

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

  /** The place is on the stage, where neither shake nor zoom moves it. */
  private Known byPlace(SeenFace face) {
    Sighted best = null;
    double most = SAME_PLACE;
    for (Sighted old : found) {
      Placed before = old.known.face.placed();
      double overlap = before.box().overlap(face.placed().box());
      if (old.frame < frame && overlap > most && before.prop().equals(face.placed().prop())) {
        best = old;
        most = overlap;
      }
    }
    var known = new Known(face, best == null ? ++lastId : best.known.id, false);
    found.remove(best);
    found.add(new Sighted(known, frame));
    return known;
  }

  /** Faces mostly come in the same order as before, so this one is the first in line. */
  private @Nullable Known takePrevious(Prop prop) {
    for (Iterator<Known> all = previous.iterator(); all.hasNext(); ) {
      Known old = all.next();
      if (old.face.expression() != null && old.face.placed().prop().equals(prop)) {
        all.remove();
        return old;
      }
    }
    return null;
  }
}
