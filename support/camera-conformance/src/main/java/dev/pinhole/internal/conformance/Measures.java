package dev.pinhole.internal.conformance;

import dev.pinhole.testing.Picture;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Numbers that say what a control has done to a picture. */
final class Measures {
  private Measures() {}

  /** Red is 0, green 1 and blue 2. */
  static int channel(int rgb, int index) {
    return (rgb >> (16 - 8 * index)) & 255;
  }

  /** The difference in the channel that differs most. */
  static int distance(int one, int other) {
    return IntStream.range(0, 3)
        .map(i -> Math.abs(channel(one, i) - channel(other, i)))
        .max()
        .orElseThrow();
  }

  /** The greatest difference between two pictures of one size. */
  static double distance(Picture one, Picture other) {
    return differences(one, other).max().orElseThrow();
  }

  /** The mean difference between them. */
  static double difference(Picture one, Picture other) {
    return differences(one, other).average().orElseThrow();
  }

  private static IntStream differences(Picture one, Picture other) {
    return samples(one, (x, y) -> distance(one.rgb(x, y), other.rgb(x, y)));
  }

  /** How much redder than blue the wall is. */
  static double warmth(Picture picture) {
    return channel(picture.rgb(0, 0), 0) - channel(picture.rgb(0, 0), 2);
  }

  /** The mean squared step between diagonal neighbours. Crisp edges and noise raise it. */
  static double detail(Picture picture) {
    return samples(picture, (x, y) -> luma(picture.rgb(x, y)) - luma(picture.rgb(x - 1, y - 1)))
        .map(step -> step * step)
        .average()
        .orElseThrow();
  }

  /** Over one pixel in seven. */
  private static IntStream samples(Picture picture, IntBinaryOperator measure) {
    int width = picture.width() - 1;
    return IntStream.iterate(0, i -> i < width * (picture.height() - 1), i -> i + 7)
        .map(i -> measure.applyAsInt(1 + i % width, 1 + i / width));
  }

  private static int luma(int rgb) {
    return (299 * channel(rgb, 0) + 587 * channel(rgb, 1) + 114 * channel(rgb, 2)) / 1000;
  }
}
