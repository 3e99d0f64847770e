package dev.pinhole.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import android.graphics.Rect;
import com.google.zxing.RGBLuminanceSource;
import dev.pinhole.api.Screenshot;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A picture as a test looks at it. The decoding here shares no code with Pinhole's own. */
public final class Frame {
  public final int width;
  public final int height;
  private final IntBinaryOperator pixels;

  public Frame(int width, int height, IntBinaryOperator pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  public static Frame nv21(byte[] data, int width, int height) {
    assertEquals(width * height * 3 / 2, data.length);
    return new Frame(
        width,
        height,
        (x, y) -> {
          int chroma = width * (height + y / 2) + (x & ~1);
          return yuv(data[y * width + x], data[chroma + 1], data[chroma]);
        });
  }

  /** Decodes a JPEG or PNG, ignoring any EXIF orientation. */
  public static Frame decode(byte[] file) {
    try {
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
      return new Frame(image.getWidth(), image.getHeight(), image::getRGB);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Frame of(Screenshot screen) {
    return new Frame(screen.width(), screen.height(), screen::rgb);
  }

  public static int yuv(byte y, byte u, byte v) {
    double luma = y & 255;
    double cb = (u & 255) - 128;
    double cr = (v & 255) - 128;
    return clip(luma + 1.402 * cr) << 16
        | clip(luma - 0.344136 * cb - 0.714136 * cr) << 8
        | clip(luma + 1.772 * cb);
  }

  private static int clip(double level) {
    return (int) Math.max(0, Math.min(255, Math.round(level)));
  }

  /** The largest difference between two colours in any channel. */
  public static int distance(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)))
        .max()
        .orElseThrow();
  }

  public static void assertColor(int expected, int actual) {
    assertTrue(
        distance(expected, actual) <= 10,
        () -> "expected %06X but was %06X".formatted(expected, actual));
  }

  public String size() {
    return width + "x" + height;
  }

  public int rgb(int x, int y) {
    return pixels.applyAsInt(x, y) & 0xFFFFFF;
  }

  /** The colour at shares of the width and height. */
  public int at(double across, double down) {
    return rgb((int) (across * width), (int) (down * height));
  }

  public int centre() {
    return at(0.5, 0.5);
  }

  public static double luma(int rgb) {
    return 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 255) + 0.114 * (rgb & 255);
  }

  public double meanLuma() {
    return IntStream.range(0, 32 * 32)
        .mapToDouble(i -> luma(at(i % 32 / 32.0, (i >> 5) / 32.0)))
        .average()
        .orElseThrow();
  }

  /** The steepest step in luma between neighbours in a row, inside a box in camera coordinates. */
  public double sharpness(Rect area) {
    Rect box = toPixels(area);
    double steepest = 0;
    for (int y = box.top; y < box.bottom; y += 3) {
      for (int x = box.left + 1; x < box.right; x++) {
        steepest = Math.max(steepest, Math.abs(luma(rgb(x, y)) - luma(rgb(x - 1, y))));
      }
    }
    return steepest;
  }

  /** From -1000..1000 to pixels. */
  public Rect toPixels(Rect area) {
    return new Rect(
        (area.left + 1000) * width / 2000, (area.top + 1000) * height / 2000,
        (area.right + 1000) * width / 2000, (area.bottom + 1000) * height / 2000);
  }

  /** The box around all pixels of about this colour. Empty if there are none. */
  public Rect find(int color) {
    var found = new Rect();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (distance(color, rgb(x, y)) <= 14) {
          found.union(x, y, x + 1, y + 1);
        }
      }
    }
    return found;
  }

  /** The share of a box's pixels that have about this colour. */
  public double share(Rect box, int color) {
    int count = 0;
    for (int y = box.top; y < box.bottom; y++) {
      for (int x = box.left; x < box.right; x++) {
        count += distance(color, rgb(x, y)) <= 14 ? 1 : 0;
      }
    }
    return (double) count / (box.width() * box.height());
  }

  /** The mean difference from another picture of the same shape, over a grid of points. */
  public double differenceFrom(Frame other) {
    return IntStream.range(0, 40 * 40)
        .map(
            i -> {
              double across = (i % 40 + 0.5) / 40;
              double down = (Math.floorDiv(i, 40) + 0.5) / 40;
              return distance(at(across, down), other.at(across, down));
            })
        .average()
        .orElseThrow();
  }

  /** The text of the barcode that ZXing finds, with no hints. */
  public Optional<String> scan() {
    int[] all = new int[width * height];
    Arrays.setAll(all, i -> rgb(i % width, i / width));
    return Scanner.read(new RGBLuminanceSource(width, height, all));
  }
}
