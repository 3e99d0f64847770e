package dev.pinhole.internal.vision;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Drawing;
import dev.pinhole.internal.raster.YuvPlanes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows a square of a moving picture by correlation, and by its {@link Palette}. It keeps a
 * running template, and a few earlier looks. While the target is lost it searches the whole picture
 * for any of them.
 */
public final class TemplateTracker {
  /** The picture is looked at with the area of a square of this side, which 320x240 has. */
  private static final int VIEW = 277;

  // A tap gives no size. The first one grows until it holds some detail.
  private static final double FIRST_SIDE = 48;
  private static final double LEAST_CONTRAST = 4;
  private static final double SMALLEST_SIDE = 16;
  private static final double SIZE_STEP = 1.04;

  // A score is a correlation, less these costs for the wrong colours, a detour and a new size.
  private static final double COLOR_SHARE = 0.35;
  private static final double PULL = 0.1;
  private static final double SIZE_COST = 0.005;
  private static final double LOST_BELOW = 0.7;
  private static final double FOUND_FROM = 0.82;

  // How fast what is known of the target changes.
  private static final float LEARNING = 0.08f;
  private static final double COLOR_LEARNING = 0.03;
  private static final double NEW_LOOK_BELOW = 0.88;
  private static final int LOOKS = 8;

  /** How many places of a whole-picture search get a closer look. */
  private static final int CANDIDATES = 6;

  private record Match(double x, double y, double side, double score) {}

  private final float[] running = new float[Patches.LENGTH];
  private final List<float[]> looks = new ArrayList<>();
  private final float[] seen = new float[Patches.LENGTH];
  private final Palette palette = new Palette();
  private Drawing drawing;
  private double scale;
  private Patches picture;
  private Match place;
  private double speedX;
  private double speedY;
  private boolean lost;
  private boolean searchedAll;
  private double usualLikeness;

  /** Picks what lies at a point of a drawing. */
  public TemplateTracker(Drawing first, double x, double y) {
    drawing = first;
    scale = Views.scaleFor(first, VIEW);
    picture = look();
    double side = FIRST_SIDE;
    while (picture.describe(x * scale, y * scale, side, running) < LEAST_CONTRAST
        && side < 2 * FIRST_SIDE) {
      side *= 1.25;
    }
    place = new Match(x * scale, y * scale, side, 1);
    looks.add(running.clone());
    palette.learn(place.x, place.y, side, 1);
    palette.rate();
    usualLikeness = palette.likeness(place.x, place.y, side);
  }

  /**
   * Takes each frame's drawing in turn. Returns where the target is in it, or null while it is
   * lost.
   */
  public @Nullable Box follow(Drawing next) {
    boolean changed = !next.equals(drawing);
    if (changed) {
      drawing = next;
      scale = Views.scaleFor(next, VIEW);
      picture = look();
    }
    if (changed || (lost && !searchedAll)) {
      Match match = lost ? searchEverywhere() : searchNear();
      searchedAll = lost;
      boolean wasLost = lost;
      lost = match.score < (lost ? FOUND_FROM : LOST_BELOW);
      if (!lost) {
        speedX = wasLost ? 0 : (speedX + match.x - place.x) / 2;
        speedY = wasLost ? 0 : (speedY + match.y - place.y) / 2;
        place = match;
        learn(wasLost ? 1 : LEARNING);
      }
    }
    return lost
        ? null
        : Box.around(place.x / scale, place.y / scale, place.side / scale, place.side / scale);
  }

  private Patches look() {
    YuvPlanes view = Views.draw(drawing, scale, 2);
    palette.look(view);
    return new Patches(view);
  }

  /** Of two places that look alike, the one that the target was heading for wins. */
  private Match searchNear() {
    double step = place.side / 16;
    Match best = null;
    double bestWorth = Double.NEGATIVE_INFINITY;
    for (int down = -8; down <= 8; down++) {
      for (int across = -8; across <= 8; across++) {
        Match match =
            match(
                place.x + speedX + across * step,
                place.y + speedY + down * step,
                place.side,
                false);
        double worth = match.score - PULL * (across * across + down * down) / 64;
        if (worth > bestWorth) {
          best = match;
          bestWorth = worth;
        }
      }
    }
    return refine(Objects.requireNonNull(best), step / 2);
  }

  private Match searchEverywhere() {
    List<Match> all = new ArrayList<>();
    double step = Math.max(4, place.side / 7);
    for (double y = step / 2; y < picture.height; y += step) {
      for (double x = step / 2; x < picture.width; x += step) {
        all.add(match(x, y, place.side, true));
      }
    }
    all.sort(Comparator.comparingDouble(Match::score).reversed());
    return all.stream()
        .limit(CANDIDATES)
        .flatMap(
            near ->
                Stream.of(0.75, 1.0, 1.33)
                    .map(
                        size ->
                            refine(
                                refine(match(near.x, near.y, near.side * size, true), step / 2),
                                step / 4)))
        .max(Comparator.comparingDouble(Match::score))
        .orElse(new Match(0, 0, 0, -1));
  }

  /** Tries small moves, and then a size either way. */
  private Match refine(Match start, double step) {
    Match best = match(start.x, start.y, start.side, true);
    for (double move = step; move >= step / 2; move /= 2) {
      Match centre = best;
      for (int i = 0; i < 9; i++) {
        best =
            better(
                best,
                match(
                    centre.x + (i % 3 - 1) * move,
                    centre.y + (Math.floorDiv(i, 3) - 1) * move,
                    centre.side,
                    true));
      }
    }
    Match placed = best;
    for (double size : new double[] {SIZE_STEP, 1 / SIZE_STEP}) {
      Match resized = match(placed.x, placed.y, placed.side * size, true);
      best = resized.score > placed.score + SIZE_COST ? better(best, resized) : best;
    }
    return best;
  }

  private static Match better(Match one, Match other) {
    return other.score > one.score ? other : one;
  }

  /**
   * Compares with the running template, and also with the earlier looks if it is to look closely.
   */
  private Match match(double x, double y, double side, boolean closely) {
    if (x < 0
        || y < 0
        || x > picture.width
        || y > picture.height
        || side < SMALLEST_SIDE
        || side > VIEW) {
      return new Match(x, y, side, -1);
    }
    picture.describe(x, y, side, seen);
    double shape = Patches.product(seen, running);
    if (lost) {
      shape = Math.max(shape, bestLook());
    } else if (closely && looks.size() > 1) {
      shape = (shape + bestLook()) / 2;
    }
    double color = Math.min(1, palette.likeness(x, y, side) / Math.max(usualLikeness, 0.01));
    return new Match(x, y, side, shape - COLOR_SHARE * (1 - color));
  }

  private float bestLook() {
    float best = -1;
    for (float[] look : looks) {
      best = Math.max(best, Patches.product(seen, look));
    }
    return best;
  }

  /** The first look is the user's choice, and is never forgotten. */
  private void learn(float share) {
    picture.describe(place.x, place.y, place.side, seen);
    if (Patches.product(seen, running) >= NEW_LOOK_BELOW && bestLook() < NEW_LOOK_BELOW) {
      looks.add(seen.clone());
      if (looks.size() > LOOKS) {
        looks.remove(1);
      }
    }
    for (int i = 0; i < running.length; i++) {
      running[i] += share * (seen[i] - running[i]);
    }
    Patches.normalize(running);
    palette.learn(place.x, place.y, place.side, COLOR_LEARNING);
    usualLikeness +=
        COLOR_LEARNING * (palette.likeness(place.x, place.y, place.side) - usualLikeness);
  }
}
