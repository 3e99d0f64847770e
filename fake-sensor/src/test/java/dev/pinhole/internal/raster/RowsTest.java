package dev.pinhole.internal.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each quick loop against the plain one, at widths that leave every possible remainder. */
class RowsTest {
  private static final int AT = 3;

  private static byte[] random(long seed) {
    byte[] bytes = new byte[200];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }

  @Property(seed = "20261220")
  void pairsAreSwappedSeparatedAndJoined(@ForAll long seed, @ForAll @IntRange(max = 20) int pairs) {
    byte[] in = random(seed);
    byte[] swapped = new byte[50];
    byte[] separate = new byte[50];
    byte[] joined = new byte[50];
    byte[] other = random(~seed);
    for (int i = 0; i < pairs; i++) {
      swapped[1 + 2 * i] = in[AT + 2 * i + 1];
      swapped[2 + 2 * i] = in[AT + 2 * i];
      separate[1 + i] = in[AT + 2 * i];
      separate[25 + i] = in[AT + 2 * i + 1];
      joined[1 + 2 * i] = in[AT + i];
      joined[2 + 2 * i] = other[AT + i];
    }

    assertWrites(swapped, out -> Rows.swapPairs(in, AT, out, 1, 2 * pairs));
    assertWrites(separate, out -> Rows.separate(in, AT, out, 1, 25, 2 * pairs));
    assertWrites(joined, out -> Rows.interleave(in, other, AT, out, 1, 2 * pairs));
  }

  @Property(seed = "20261220")
  void eachPixelGetsItsPair(@ForAll long seed, @ForAll @IntRange(max = 20) int pairs) {
    byte[] in = random(seed);
    byte[] triples = new byte[130];
    for (int x = 0; x < 2 * pairs; x++) {
      triples[1 + 3 * x] = in[AT + x];
      triples[2 + 3 * x] = in[100 + x / 2 * 2];
      triples[3 + 3 * x] = in[101 + x / 2 * 2];
    }

    assertWrites(triples, out -> Rows.toTriples(in, AT, 100, out, 1, 2 * pairs));
  }

  private static void assertWrites(byte[] expected, Consumer<byte[]> writer) {
    byte[] out = new byte[expected.length];
    writer.accept(out);
    assertArrayEquals(expected, out);
  }
}
