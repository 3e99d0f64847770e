package dev.pinhole.internal.raster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class GeometryTest {
  @Provide
  Arbitrary<Mapping> mappings() {
    Arbitrary<Double> shift = Arbitraries.doubles().between(-50, 50);
    return Combinators.combine(
            Arbitraries.of(0, 90, 180, 270), Arbitraries.doubles().between(0.1, 20), shift, shift)
        .as(Mapping::new);
  }

  @Property(seed = "7")
  void mappingsComposeAndInvert(
      @ForAll("mappings") Mapping first, @ForAll("mappings") Mapping second) {
    Mapping both = first.then(second);
    assertEquals(second.x(first.x(2, 3), first.y(2, 3)), both.x(2, 3), 1e-6);
    assertEquals(second.y(first.x(2, 3), first.y(2, 3)), both.y(2, 3), 1e-6);
    assertEquals(2, both.inverse().x(both.x(2, 3), both.y(2, 3)), 1e-6);
    assertEquals(3, both.inverse().y(both.x(2, 3), both.y(2, 3)), 1e-6);
  }

  @Property(seed = "8")
  void anEllipseCoversItsArea(
      @ForAll @DoubleRange(min = 2, max = 25) double radius,
      @ForAll @DoubleRange(min = 28, max = 36) double x) {
    YuvPlanes canvas = YuvPlanes.yuv420(64, 64);
    new Painter(canvas, new Mapping(0, 1, 0, 0), Tone.NEUTRAL)
        .ellipse(x, 64 - x, radius, radius / 2, 0xFFFFFF);
    double covered =
        IntStream.range(0, 64 * 64).mapToDouble(i -> (canvas.y().data[i] & 255) / 255.0).sum();
    double area = Math.PI * radius * radius / 2;
    assertEquals(area, covered, 0.3 + area / 100);
  }

  @Property(seed = "9")
  void aFlatPictureStaysFlatAtAnyScaleAndPlace(
      @ForAll @IntRange(min = 1, max = 300) int width,
      @ForAll @IntRange(min = 1, max = 300) int height,
      @ForAll("mappings") Mapping place) {
    YuvPlanes source = YuvPlanes.yuv420(width, height);
    Arrays.fill(source.y().data, (byte) 255);
    YuvPlanes canvas = YuvPlanes.yuv420(32, 24);
    new Painter(canvas, new Mapping(0, 8, 0, 0).then(place), Tone.NEUTRAL)
        .picture(new Picture(source), 1);
    for (byte luma : canvas.y().data) {
      assertTrue(luma == 0 || luma == (byte) 255, "luma " + luma);
    }
  }

  @Property(seed = "10")
  void coloursSurviveTheTripThroughYuv(@ForAll @IntRange(max = 0xFFFFFF) int rgb) {
    int back = Colors.fromYuv(Colors.y(rgb), Colors.u(rgb), Colors.v(rgb));
    assertEquals(Colors.red(rgb), Colors.red(back), 2);
    assertEquals(Colors.green(rgb), Colors.green(back), 2);
    assertEquals(Colors.blue(rgb), Colors.blue(back), 2);
  }
}
