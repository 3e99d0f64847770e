package dev.pinhole.internal.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pinhole.internal.core.buffer.Transform;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The filters, which work on four samples at once, against plain arithmetic on each. */
class FiltersTest {
  private static Plane random(long seed, int width, int height) {
    var plane = new Plane(width, height);
    new Random(seed).nextBytes(plane.data);
    return plane;
  }

  private static int at(Plane plane, int x, int y) {
    return plane.data[y * plane.width + x] & 255;
  }

  @Property(seed = "20261223")
  void aBlurIsTheMeanOfABox(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll @IntRange(min = 1, max = 6) int radius) {
    Plane sharp = random(seed, width, height);
    Plane blurred = random(seed, width, height);
    Blur.apply(blurred, radius, new Workbench());
    int side = 2 * radius + 1;
    for (int i = 0; i < width * height; i++) {
      double sum = 0;
      for (int tap = 0; tap < side * side; tap++) {
        int x = Math.max(0, Math.min(width - 1, i % width + tap % side - radius));
        int y = Math.max(0, Math.min(height - 1, i / width + tap / side - radius));
        sum += at(sharp, x, y);
      }
      assertEquals(sum / side / side, blurred.data[i] & 255, 1);
    }
  }

  @Property(seed = "20261223")
  void scalingIsATriangleFilterAfterAnyTurn(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll @IntRange(min = 1, max = 40) int across,
      @ForAll @IntRange(min = 1, max = 40) int down,
      @ForAll @IntRange(max = 3) int quarters,
      @ForAll boolean mirrored) {
    Plane source = random(seed, width, height);
    var turn = new Transform(mirrored, 90 * quarters);
    var target = new Plane(across, down);
    Scaler.scale(
        source,
        turn,
        new Box(0, 0, across, down),
        target,
        new Region(0, 0, across, down),
        new Workbench());
    boolean sideways = quarters % 2 == 1;
    for (int i = 0; i < across * down; i++) {
      double u = (i % across + 0.5) / across;
      double v = (Math.floorDiv(i, across) + 0.5) / down;
      double[] alongX = weights(width, turn.sourceX(u, v), sideways ? down : across);
      double[] alongY = weights(height, turn.sourceY(u, v), sideways ? across : down);
      double sum = 0;
      for (int tap = 0; tap < width * height; tap++) {
        sum += alongX[tap % width] * alongY[tap / width] * (source.data[tap] & 255);
      }
      assertEquals(sum, target.data[i] & 255, 4);
    }
  }

  private static double[] weights(int length, double share, int outputs) {
    double centre = Math.max(0, Math.min(length - 1, share * length - 0.5));
    double reach = Math.max(1, (double) length / outputs);
    double[] weights = new double[length];
    Arrays.setAll(weights, tap -> Math.max(0, reach - Math.abs(tap - centre)));
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
