package dev.pinhole.testing;

import android.graphics.ImageFormat;
import android.media.Image;
import dev.pinhole.api.Screenshot;
import dev.pinhole.internal.core.buffer.StreamFormat;
import dev.pinhole.internal.core.buffer.Transform;
import dev.pinhole.internal.imaging.StoredJpeg;
import dev.pinhole.internal.raster.Colors;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A frame, JPEG or screenshot to look at and to assert on. Each assertion throws AssertionError, or
 * returns this picture.
 */
public final class Picture {
  private static final int TOLERANCE = 16;
  private static final int GRID = 48;

  private final int width;
  private final int height;
  private final IntBinaryOperator pixels;
  private final Transform upright;

  private Picture(int width, int height, IntBinaryOperator pixels, Transform upright) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
    this.upright = upright;
  }

  public static Picture ofNv21(byte[] frame, int width, int height) {
    if (width <= 0
        || height <= 0
        || width % 2 + height % 2 != 0
        || frame.length < (long) width * height * 3 / 2) {
      throw new IllegalArgumentException(
          frame.length + " bytes are not an NV21 frame of " + width + "x" + height + ".");
    }
    byte[] data = frame.clone();
    return new Picture(
        width,
        height,
        (x, y) -> {
          int chroma = width * (height + y / 2) + (x & ~1);
          return Colors.fromYuv(
              data[y * width + x] & 255, data[chroma + 1] & 255, data[chroma] & 255);
        },
        Transform.NONE);
  }

  /**
   * Takes {@code 0xRRGGBB} pixels, row after row, as {@code Bitmap.getPixels} gives. Alpha is
   * ignored.
   */
  public static Picture ofRgb(int[] pixels, int width, int height) {
    if (width <= 0 || height <= 0 || pixels.length != (long) width * height) {
      throw new IllegalArgumentException(
          pixels.length + " pixels are not a picture of " + width + "x" + height + ".");
    }
    int[] data = pixels.clone();
    return new Picture(width, height, (x, y) -> data[y * width + x], Transform.NONE);
  }

  /** The pixels as they are stored, whatever the EXIF orientation. */
  public static Picture ofJpeg(byte[] jpeg) {
    StoredJpeg stored = StoredJpeg.decode(jpeg);
    return new Picture(
        stored.size().width(), stored.size().height(), stored.rgb(), stored.upright());
  }

  /** Takes a YUV, RGBA or JPEG image. It may be closed afterwards. */
  public static Picture of(Image image) {
    boolean rgba = image.getFormat() == StreamFormat.RGBA_8888.imageFormat();
    if (!rgba
        && image.getFormat() != ImageFormat.JPEG
        && image.getFormat() != ImageFormat.YUV_420_888) {
      throw new IllegalArgumentException(
          "Only RGBA_8888, YUV_420_888 and JPEG images can be read, not format 0x"
              + Integer.toHexString(image.getFormat())
              + ".");
    }
    List<IntBinaryOperator> planes = new ArrayList<>();
    for (Image.Plane plane : image.getPlanes()) {
      byte[] bytes = new byte[plane.getBuffer().capacity()];
      plane.getBuffer().duplicate().clear().get(bytes);
      if (image.getFormat() == ImageFormat.JPEG) {
        return ofJpeg(bytes);
      }
      int rowStride = plane.getRowStride();
      int pixelStride = plane.getPixelStride();
      if (rgba) {
        return new Picture(
            image.getWidth(),
            image.getHeight(),
            (x, y) -> ByteBuffer.wrap(bytes).getInt(y * rowStride + x * pixelStride) >>> 8,
            Transform.NONE);
      }
      planes.add((x, y) -> bytes[y * rowStride + x * pixelStride] & 255);
    }
    return new Picture(
        image.getWidth(),
        image.getHeight(),
        (x, y) ->
            Colors.fromYuv(
                planes.get(0).applyAsInt(x, y),
                planes.get(1).applyAsInt(x / 2, y / 2),
                planes.get(2).applyAsInt(x / 2, y / 2)),
        Transform.NONE);
  }

  public static Picture of(Screenshot screen) {
    return new Picture(screen.width(), screen.height(), screen::rgb, Transform.NONE);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int rgb(int x, int y) {
    return pixels.applyAsInt(Objects.checkIndex(x, width), Objects.checkIndex(y, height))
        & 0xFFFFFF;
  }

  /** The mean luma, from 0 to 255, over a grid of points. */
  public double brightness() {
    return grid().map(Colors::y).average().orElseThrow();
  }

  /** The picture as a gallery shows it, after its EXIF orientation. */
  public Picture upright() {
    boolean turned = upright.degrees() % 180 != 0;
    int across = turned ? height : width;
    int down = turned ? width : height;
    return new Picture(
        across,
        down,
        (x, y) ->
            at(
                upright.sourceX((x + 0.5) / across, (y + 0.5) / down),
                upright.sourceY((x + 0.5) / across, (y + 0.5) / down)),
        Transform.NONE);
  }

  public Picture assertSize(int expectedWidth, int expectedHeight) {
    return check(
        width == expectedWidth && height == expectedHeight,
        "a size of " + expectedWidth + "x" + expectedHeight,
        width + "x" + height);
  }

  /** The place is in shares of the width and height. Each channel may be off by 16. */
  public Picture assertColorAt(double across, double down, int rgb) {
    if (!(across >= 0 && across <= 1 && down >= 0 && down <= 1)) {
      throw new IllegalArgumentException(
          "A place is two shares from 0 to 1, not " + across + ", " + down + ".");
    }
    int found = at(across, down);
    return check(
        distance(found, rgb) <= TOLERANCE,
        "#%06X at %s, %s".formatted(rgb & 0xFFFFFF, across, down),
        "#%06X".formatted(found));
  }

  public Picture assertBrightness(double min, double max) {
    return check(
        brightness() >= min && brightness() <= max,
        "a brightness from " + min + " to " + max,
        Long.toString(Math.round(brightness())));
  }

  /** Fails if the picture is one colour all over, as a broken camera's often is. */
  public Picture assertNotBlank() {
    int first = at(0.5, 0.5);
    return check(
        grid().anyMatch(rgb -> distance(rgb, first) > TOLERANCE),
        "more than one colour",
        "#%06X all over".formatted(first));
  }

  /** Compares a grid of points, so the sizes may differ. The mean difference may be 16. */
  public Picture assertLooksLike(Picture expected) {
    int[] mine = grid().toArray();
    int[] theirs = expected.grid().toArray();
    double difference =
        IntStream.range(0, mine.length)
            .map(i -> distance(mine[i], theirs[i]))
            .average()
            .orElseThrow();
    return check(
        difference <= TOLERANCE,
        "a mean difference of at most " + TOLERANCE,
        Long.toString(Math.round(difference)));
  }

  /** The clockwise turn that the EXIF tag asks of a viewer. */
  public Picture assertExifRotation(int degrees) {
    return check(
        upright.degrees() == degrees,
        "an EXIF rotation of " + degrees,
        Integer.toString(upright.degrees()));
  }

  private int at(double across, double down) {
    return rgb(
        Math.min(width - 1, (int) (across * width)), Math.min(height - 1, (int) (down * height)));
  }

  private IntStream grid() {
    return IntStream.range(0, GRID * GRID)
        .map(i -> at((i % GRID + 0.5) / GRID, (Math.floorDiv(i, GRID) + 0.5) / GRID));
  }

  private static int distance(int a, int b) {
    return Math.max(
        Math.abs(Colors.red(a) - Colors.red(b)),
        Math.max(
            Math.abs(Colors.green(a) - Colors.green(b)),
            Math.abs(Colors.blue(a) - Colors.blue(b))));
  }

  private Picture check(boolean holds, String expected, String actual) {
    if (!holds) {
      throw new AssertionError(
          "Expected the picture to have " + expected + ", but it has " + actual + ".");
    }
    return this;
  }
}
