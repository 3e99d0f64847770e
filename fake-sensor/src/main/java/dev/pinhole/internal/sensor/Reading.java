package dev.pinhole.internal.sensor;

import dev.pinhole.internal.core.camera.Area;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Mapping;
import dev.pinhole.internal.world.Placed;
import java.util.List;

/**
 * What a meter finds in some areas of the view.
 *
 * @param lux the ambient light there, averaged in stops
 * @param metres the distance of whatever takes up most of the areas
 */
record Reading(double lux, double metres) {
  private static final int GRID = 5;

  static Reading of(Moment moment, Optics optics, Size view, List<Area> areas) {
    List<Placed> props = moment.props();
    // The backdrop's weight comes first, then each prop's.
    double[] weights = new double[props.size() + 1];
    Mapping toStage = optics.toPixels(view).inverse();
    for (Area area : areas) {
      double width = area.right() - area.left();
      double height = area.bottom() - area.top();
      for (int row = 0; row < GRID; row++) {
        double y =
            ViewCoordinates.toPixels(area.top() + height * (row + 0.5) / GRID, view.height());
        for (int column = 0; column < GRID; column++) {
          double x =
              ViewCoordinates.toPixels(area.left() + width * (column + 0.5) / GRID, view.width());
          int index = moment.indexAt(toStage.x(x, y), toStage.y(x, y));
          weights[index + 1] += area.weight() * width * height;
        }
      }
    }
    double total = weights[0];
    double shade = 0;
    int heaviest = 0;
    for (int i = 1; i < weights.length; i++) {
      total += weights[i];
      shade += weights[i] * props.get(i - 1).shade();
      heaviest = weights[i] >= weights[heaviest] ? i : heaviest;
    }
    double metres = heaviest == 0 ? moment.world().metres() : props.get(heaviest - 1).metres();
    return new Reading(moment.luxAt(metres, shade / total), metres);
  }

  static Reading of(Moment moment, Placed prop) {
    return new Reading(moment.luxAt(prop.metres(), prop.shade()), prop.metres());
  }
}
