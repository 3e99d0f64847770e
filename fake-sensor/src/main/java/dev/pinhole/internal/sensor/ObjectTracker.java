package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.vision.TemplateTracker;
import dev.pinhole.internal.world.Placed;
import dev.pinhole.internal.world.Prop;
import org.jspecify.annotations.Nullable;

/**
 * Follows what lay under a point: a thing exactly, and a part of the user's picture by its pixels.
 * On a phone this is ArcSoft's library, under the HAL.
 */
final class ObjectTracker {
  private record Point(int x, int y) {}

  private boolean hasSelection;
  private @Nullable Point unresolved;
  private @Nullable Prop target;
  private @Nullable TemplateTracker pixels;
  private ViewRect lastSeen = ViewRect.EMPTY;

  /** Picks what lay under a point of the latest frame, or of the next if there is none yet. */
  void select(int x, int y, @Nullable Exposure latest, Size stream) {
    hasSelection = true;
    target = null;
    pixels = null;
    unresolved = new Point(x, y);
    lastSeen = ViewRect.EMPTY;
    if (latest != null) {
      resolve(latest, stream);
    }
  }

  void clear() {
    hasSelection = false;
    pixels = null;
  }

  /** Null until something has been selected. A point on a drawn backdrop is lost for good. */
  @Nullable TrackingResult track(Exposure exposure, Size stream) {
    if (!hasSelection) {
      return null;
    }
    resolve(exposure, stream);
    Placed seen = pixels == null ? findProp(exposure, stream) : findPart(pixels, exposure, stream);
    if (seen != null) {
      lastSeen =
          ViewCoordinates.fromPixels(exposure.optics().toPixels(stream).map(seen.box()), stream);
    }
    return new TrackingResult(lastSeen, seen == null);
  }

  private @Nullable Placed findProp(Exposure exposure, Size stream) {
    for (Placed placed : exposure.moment().props()) {
      if (placed.prop().equals(target) && exposure.isVisible(placed, stream)) {
        return placed;
      }
    }
    return null;
  }

  private static @Nullable Placed findPart(
      TemplateTracker tracker, Exposure exposure, Size stream) {
    Placed backdrop = exposure.moment().footage();
    Box box = backdrop == null ? null : tracker.follow(backdrop.drawing());
    Placed part = backdrop == null || box == null ? null : backdrop.part(box);
    return part != null && exposure.showsPart(part, -1, stream) ? part : null;
  }

  private void resolve(Exposure exposure, Size stream) {
    if (unresolved != null) {
      double x = ViewCoordinates.toPixels(unresolved.x, stream.width());
      double y = ViewCoordinates.toPixels(unresolved.y, stream.height());
      Mapping toStage = exposure.optics().toPixels(stream).inverse();
      Placed under = exposure.moment().propAt(toStage.x(x, y), toStage.y(x, y));
      target = under == null ? null : under.prop();
      Placed backdrop = exposure.moment().footage();
      if (under == null && backdrop != null && backdrop.covers(toStage.x(x, y), toStage.y(x, y))) {
        pixels = new TemplateTracker(backdrop.drawing(), toStage.x(x, y), toStage.y(x, y));
      }
      unresolved = null;
    }
  }
}
