package dev.pinhole.internal.sensor;

import dev.pinhole.internal.raster.Box;
import dev.pinhole.internal.world.Placed;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the props whose centre a nearer one hides. The stage is cut into about as many cells as
 * there are props, so that a crowd does not cost the square of its number.
 */
final class Occlusion {
  private final List<Placed> props;
  private final double stageHeight;
  private final int side;
  private final List<List<Placed>> cells = new ArrayList<>();

  private Occlusion(Moment moment) {
    props = moment.props();
    stageHeight = moment.world().stageHeight();
    side = (int) Math.sqrt(props.size());
    for (int i = 0; i < side * side; i++) {
      cells.add(new ArrayList<>());
    }
  }

  /** The places in {@link Moment#props} of the hidden ones. */
  static BitSet hiddenIn(Moment moment) {
    return new Occlusion(moment).sweepFromNearest();
  }

  private BitSet sweepFromNearest() {
    var hidden = new BitSet();
    for (int i = props.size() - 1; i >= 0; i--) {
      Placed prop = props.get(i);
      hidden.set(i, isCovered(prop.box().centerX(), prop.box().centerY()));
      Box extent = prop.toStage().map(prop.drawing().extent());
      for (int row = row(extent.top()); row <= row(extent.bottom()); row++) {
        for (int column = column(extent.left()); column <= column(extent.right()); column++) {
          cells.get(row * side + column).add(prop);
        }
      }
    }
    return hidden;
  }

  private boolean isCovered(double x, double y) {
    for (Placed nearer : cells.get(row(y) * side + column(x))) {
      if (nearer.covers(x, y)) {
        return true;
      }
    }
    return false;
  }

  private int row(double y) {
    return column(y / stageHeight);
  }

  /** The outermost cells run on beyond the stage. */
  private int column(double x) {
    return Math.max(0, Math.min(side - 1, (int) (x * side)));
  }
}
