package dev.pinhole.internal.mlkit;

import com.google.zxing.ResultPoint;
import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The tightest rectangle about a picture's dark pixels, at whatever slant it lies. Only ZXing's QR
 * reader copes with every slant, so the others get this part turned straight.
 */
record Straightened(double cos, double sin, double left, double top, double width, double height) {
  private static final int MARGIN = 32;

  /** A slant is worth undoing if its rectangle is no larger than this share of the straight one. */
  private static final double GAIN = 0.95;

  static Optional<Straightened> of(BitMatrix dark) {
    List<ResultPoint> outline = outlineOf(dark);
    double straight = about(outline, 0).area();
    return IntStream.range(-45, 45)
        .mapToObj(degrees -> about(outline, degrees))
        .min(Comparator.comparingDouble(Straightened::area))
        .filter(tightest -> !outline.isEmpty() && tightest.area() <= GAIN * straight);
  }

  /** The first and the last dark pixel of each row. */
  private static List<ResultPoint> outlineOf(BitMatrix dark) {
    List<ResultPoint> outline = new ArrayList<>();
    for (int y = 0; y < dark.getHeight(); y++) {
      BitArray row = dark.getRow(y, null);
      if (row.getNextSet(0) < row.getSize()) {
        outline.add(new ResultPoint(row.getNextSet(0), y));
        row.reverse();
        outline.add(new ResultPoint(row.getSize() - row.getNextSet(0), y));
      }
    }
    return outline;
  }

  private static Straightened about(List<ResultPoint> points, int degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees));
    double sin = StrictMath.sin(Math.toRadians(degrees));
    var along =
        points.stream().mapToDouble(p -> p.getX() * cos + p.getY() * sin).summaryStatistics();
    var down =
        points.stream().mapToDouble(p -> p.getY() * cos - p.getX() * sin).summaryStatistics();
    return new Straightened(
        cos,
        sin,
        along.getMin(),
        down.getMin(),
        along.getMax() - along.getMin(),
        down.getMax() - down.getMin());
  }

  private double area() {
    return width * height;
  }

  BitMatrix cutFrom(BitMatrix dark) {
    var part = new BitMatrix((int) width + 2 * MARGIN, (int) height + 2 * MARGIN);
    for (int row = 0; row < part.getHeight(); row++) {
      for (int column = 0; column < part.getWidth(); column++) {
        ResultPoint from = toWhole(new ResultPoint(column + 0.5f, row + 0.5f));
        float x = from.getX();
        float y = from.getY();
        if (x >= 0
            && y >= 0
            && x < dark.getWidth()
            && y < dark.getHeight()
            && dark.get((int) x, (int) y)) {
          part.set(column, row);
        }
      }
    }
    return part;
  }

  /** From a point of that copy. */
  ResultPoint toWhole(ResultPoint point) {
    double along = point.getX() - MARGIN + left;
    double down = point.getY() - MARGIN + top;
    return new ResultPoint((float) (along * cos - down * sin), (float) (along * sin + down * cos));
  }
}
