package dev.pinhole.internal.vision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class NetworkTest {
  @Test
  void anUnknownOperatorIsRefused() throws IOException {
    assumeTrue(FaceFinder.hasModel());
    byte[] file;
    try (InputStream in = FaceFinder.class.getResourceAsStream(FaceFinder.MODEL)) {
      file = in.readAllBytes();
    }
    Table relu = Table.rootOf(file).tables(1).get(1);
    for (int at = relu.start() + Integer.BYTES; relu.getByte(0) != 28; at++) {
      file[at] = file[at] == 19 ? 28 : file[at];
    }

    assertEquals(
        "The model uses operator 28, which Pinhole does not know.",
        assertThrows(IllegalArgumentException.class, () -> new Network(file)).getMessage());
  }

  @Property(tries = 60, seed = "17")
  void aConvolutionIsTheSumOfItsTaps(
      @ForAll @IntRange(min = 1, max = 5) int width,
      @ForAll @IntRange(min = 1, max = 5) int height,
      @ForAll @IntRange(min = 1, max = 2) int stride,
      @ForAll long seed) {
    var random = new Random(seed);
    var in =
        new Tensor(
            width * stride,
            height * stride,
            Stream.generate(() -> numbers(random, width * height * stride * stride))
                .limit(2)
                .toList());
    float[] weights = numbers(random, 18);

    float[] out = new Kernels().convolve(in, weights, new float[] {7}, 3, stride).channels().get(0);

    for (int at = 0; at < out.length; at++) {
      float sum = 7;
      for (int i = 0; i < weights.length; i++) {
        int x = at % width * stride + i / 2 % 3 - (2 - stride);
        int y = at / width * stride + i / 6 - (2 - stride);
        sum +=
            x < 0 || y < 0 || x >= in.width() || y >= in.height()
                ? 0
                : weights[i] * in.channels().get(i % 2)[y * in.width() + x];
      }
      assertEquals(sum, out[at]);
    }
  }

  private static float[] numbers(Random random, int count) {
    float[] numbers = new float[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = random.nextInt(-9, 10);
    }
    return numbers;
  }
}
