package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.core.camera.TrackingResult;
import dev.pinhole.internal.core.camera.ViewRect;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.world.Placed;
import dev.pinhole.internal.world.Prop;
import org.jspecify.annotations.Nullable;

/**
 * Follows the thing that lay under a point. On a phone this is ArcSoft's library, under the HAL.
 */
final class ObjectTracker {
  private record Point(int x, int y) {}

  private boolean hasSelection;
  private @Nullable Point unresolved;
  private @Nullable Prop target;
  private ViewRect lastSeen = ViewRect.EMPTY;

  /** Picks what lay under a point of the latest frame, or of the next if there is none yet. */
  void select(int x, int y, @Nullable Exposure latest, Size stream) {
    hasSelection = true;
    target = null;
    unresolved = new Point(x, y);
    lastSeen = ViewRect.EMPTY;
    if (latest != null) {
      resolve(latest, stream);
    }
  }

  void clear() {
    hasSelection = false;
  }

  /** Null until something has been selected. A point on the bare backdrop is lost for good. */
  @Nullable TrackingResult track(Exposure exposure, Size stream) {
    if (!hasSelection) {
      return null;
    }
    resolve(exposure, stream);
    for (Placed placed : exposure.moment().props()) {
      if (placed.prop().equals(target) && exposure.isVisible(placed, stream)) {
        lastSeen =
            ViewCoordinates.fromPixels(
                exposure.optics().toPixels(stream).map(placed.box()), stream);
        return new TrackingResult(lastSeen, false);
      }
    }
    return new TrackingResult(lastSeen, true);
  }

  private void resolve(Exposure exposure, Size stream) {
    if (unresolved != null) {
      double x = ViewCoordinates.toPixels(unresolved.x, stream.width());
      double y = ViewCoordinates.toPixels(unresolved.y, stream.height());
      Mapping toStage = exposure.optics().toPixels(stream).inverse();
      Placed under = exposure.moment().propAt(toStage.x(x, y), toStage.y(x, y));
      target = under == null ? null : under.prop();
      unresolved = null;
    }
  }
}
