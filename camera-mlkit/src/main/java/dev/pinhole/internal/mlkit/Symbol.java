package dev.pinhole.internal.mlkit;

import com.google.zxing.Result;
import com.google.zxing.ResultPoint;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A barcode in a picture.
 *
 * @param result null if it was located and could not be read
 * @param corners clockwise, from the symbol's own top left
 */
record Symbol(@Nullable Result result, List<ResultPoint> corners) {
  Symbol map(UnaryOperator<ResultPoint> move) {
    return new Symbol(result, corners.stream().map(move).toList());
  }

  /** Whether the other's centre lies within this one. */
  boolean covers(Symbol other) {
    double x = other.corners.stream().mapToDouble(ResultPoint::getX).sum() / 4;
    double y = other.corners.stream().mapToDouble(ResultPoint::getY).sum() / 4;
    return contains(x, y);
  }

  boolean contains(double x, double y) {
    int sides = 0;
    for (int i = 0; i < 4; i++) {
      ResultPoint from = corners.get(i);
      ResultPoint to = corners.get((i + 1) % 4);
      double cross =
          (to.getX() - from.getX()) * (y - from.getY())
              - (to.getY() - from.getY()) * (x - from.getX());
      sides += cross >= 0 ? 1 : -1;
    }
    return Math.abs(sides) == 4;
  }
}
