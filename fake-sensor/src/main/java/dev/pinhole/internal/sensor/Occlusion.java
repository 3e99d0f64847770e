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
  /** So many are quicker to try one by one. */
  private static final int FEW = 8;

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
    List<Placed> props = moment.props();
    if (props.size() > FEW) {
      return new Occlusion(moment).sweepFromNearest();
    }
    var hidden = new BitSet();
    for (int i = 0; i < props.size(); i++) {
      Box box = props.get(i).box();
      hidden.set(i, isCovered(box.centerX(), box.centerY(), props.subList(i + 1, props.size())));
    }
    return hidden;
  }

  private BitSet sweepFromNearest() {
    var hidden = new BitSet();
    for (int i = props.size() - 1; i >= 0; i--) {
      Placed prop = props.get(i);
      double x = prop.box().centerX();
      double y = prop.box().centerY();
      hidden.set(i, isCovered(x, y, cells.get(row(y) * side + column(x))));
      Box extent = prop.toStage().map(prop.drawing().extent());
      for (int row = row(extent.top()); row <= row(extent.bottom()); row++) {
        for (int column = column(extent.left()); column <= column(extent.right()); column++) {
          cells.get(row * side + column).add(prop);
        }
      }
    }
    return hidden;
  }

  private static boolean isCovered(double x, double y, List<Placed> nearer) {
    for (int i = 0; i < nearer.size(); i++) {
      if (nearer.get(i).covers(x, y)) {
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
