package dev.pinhole.internal.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each quick loop against the plain one, in small and large images. */
class RowsTest {
  private static final int AT = 3;

  private static byte[] random(long seed, boolean large) {
    byte[] bytes = new byte[3000];
    new Random(seed).nextBytes(bytes);
    return Arrays.copyOf(bytes, large ? 1_000_000 : bytes.length);
  }

  @Property(seed = "20261220")
  void pairsAreSwappedSeparatedAndJoined(
      @ForAll long seed, @ForAll @IntRange(max = 30) int pairs, @ForAll boolean large) {
    byte[] in = random(seed, large);
    byte[] swapped = new byte[1200];
    byte[] separate = new byte[1200];
    byte[] joined = new byte[in.length];
    byte[] other = random(~seed, large);
    for (int i = 0; i < pairs; i++) {
      swapped[1 + 2 * i] = in[AT + 2 * i + 1];
      swapped[2 + 2 * i] = in[AT + 2 * i];
      separate[1 + i] = in[AT + 2 * i];
      separate[600 + i] = in[AT + 2 * i + 1];
      joined[1 + 2 * i] = in[AT + i];
      joined[2 + 2 * i] = other[AT + i];
    }

    assertWrites(swapped, out -> Rows.swapPairs(in, AT, out, 1, 2 * pairs));
    assertWrites(separate, out -> Rows.separate(in, AT, out, 1, 600, 2 * pairs));
    assertWrites(joined, out -> Rows.interleave(in, other, AT, out, 1, 2 * pairs));
  }

  @Property(seed = "20261220")
  void eachPixelGetsItsPair(
      @ForAll long seed, @ForAll @IntRange(max = 30) int pairs, @ForAll boolean large) {
    byte[] in = random(seed, large);
    byte[] triples = new byte[3300];
    for (int x = 0; x < 2 * pairs; x++) {
      triples[1 + 3 * x] = in[AT + x];
      triples[2 + 3 * x] = in[1100 + x / 2 * 2];
      triples[3 + 3 * x] = in[1101 + x / 2 * 2];
    }

    assertWrites(triples, out -> Rows.toTriples(in, AT, 1100, out, 1, 2 * pairs));
  }

  private static void assertWrites(byte[] expected, Consumer<byte[]> writer) {
    byte[] out = new byte[expected.length];
    writer.accept(out);
    assertArrayEquals(expected, out);
  }
}
