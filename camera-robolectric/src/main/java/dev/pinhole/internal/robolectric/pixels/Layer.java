package dev.pinhole.internal.robolectric.pixels;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.raster.Box;
import java.util.List;
import java.util.function.Consumer;

/**
 * Triangles that show parts of one picture, filtered bilinearly.
 *
 * @param source lends the picture to a reader
 * @param corners three for each triangle
 * @param clip the part of the target that may change
 */
public record Layer(Consumer<Consumer<Nv12Image>> source, List<Corner> corners, Box clip) {
  private static final int ONE = 1 << 16;

  /** Keeps a seam from opening between triangles that share an edge. */
  private static final double OVERLAP = 1e-6;

  /**
   * A place (x, y) on the target, which shows (s, t) of the source. All run from 0 to 1, from the
   * top left.
   */
  public record Corner(double x, double y, double s, double t) {}

  /** The samples of Y, U or V. */
  @SuppressWarnings("ArrayRecordComponent") // It is a view, and is never compared.
  private record Channel(byte[] data, int start, int stride, int step, int width, int height) {
    static Channel of(Nv12Image image, int index) {
      int step = index == 0 ? 1 : 2;
      return new Channel(
          image.data(),
          index == 0 ? image.lumaRow(0) : image.chromaRow(0) + index - 1,
          Nv12Image.strideFor(image.size()),
          step,
          image.size().width() / step,
          image.size().height() / step);
    }

    /** The place is in 65,536ths of a sample. Beyond an edge, the edge goes on. */
    byte at(long across, long down) {
      int x = (int) Math.max(0, (Math.min((width - 1L) * ONE, across) + 128) >> 8);
      int y = (int) Math.max(0, (Math.min((height - 1L) * ONE, down) + 128) >> 8);
      int first = start + (y >> 8) * stride + (x >> 8) * step;
      int upper = mix(first, x & 255);
      int lower = (y & 255) == 0 ? upper : mix(first + stride, x & 255);
      return (byte) (((upper << 8) + (lower - upper) * (y & 255) + ONE / 2) >> 16);
    }

    private int mix(int first, int share) {
      int left = data[first] & 255;
      return share == 0 ? left << 8 : (left << 8) + ((data[first + step] & 255) - left) * share;
    }
  }

  void drawOn(Nv12Image target) {
    source.accept(
        picture -> {
          for (int i = 0; i + 2 < corners.size(); i += 3) {
            for (int channel = 0; channel < 3; channel++) {
              fill(
                  corners.subList(i, i + 3),
                  Channel.of(picture, channel),
                  Channel.of(target, channel));
            }
          }
        });
  }

  private void fill(List<Corner> triangle, Channel from, Channel to) {
    Corner a = triangle.get(0);
    Corner b = triangle.get(1);
    Corner c = triangle.get(2);
    double area = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
    if (area == 0) {
      return;
    }
    double sByX = ((b.s - a.s) * (c.y - a.y) - (c.s - a.s) * (b.y - a.y)) / area;
    double tByX = ((b.t - a.t) * (c.y - a.y) - (c.t - a.t) * (b.y - a.y)) / area;
    double sByY = ((c.s - a.s) * (b.x - a.x) - (b.s - a.s) * (c.x - a.x)) / area;
    double tByY = ((c.t - a.t) * (b.x - a.x) - (b.t - a.t) * (c.x - a.x)) / area;
    long stepAcross = Math.round(sByX * from.width / to.width * ONE);
    long stepDown = Math.round(tByX * from.height / to.width * ONE);
    for (int row = firstFrom(clip.top(), to.height);
        row < firstFrom(clip.bottom(), to.height);
        row++) {
      double y = (row + 0.5) / to.height;
      double left = Double.POSITIVE_INFINITY;
      double right = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < 3; i++) {
        Corner p = triangle.get(i);
        Corner q = triangle.get((i + 1) % 3);
        if ((p.y <= y) != (q.y <= y)) {
          double crossing = p.x + (y - p.y) / (q.y - p.y) * (q.x - p.x);
          left = Math.min(left, crossing - OVERLAP);
          right = Math.max(right, crossing + OVERLAP);
        }
      }
      int first = firstFrom(Math.max(left, clip.left()), to.width);
      int end = firstFrom(Math.min(right, clip.right()), to.width);
      double x = (first + 0.5) / to.width;
      long across =
          Math.round(((a.s + sByX * (x - a.x) + sByY * (y - a.y)) * from.width - 0.5) * ONE);
      long down =
          Math.round(((a.t + tByX * (x - a.x) + tByY * (y - a.y)) * from.height - 0.5) * ONE);
      for (int column = first; column < end; column++, across += stepAcross, down += stepDown) {
        to.data[to.start + row * to.stride + column * to.step] = from.at(across, down);
      }
    }
  }

  /** The first of so many samples whose centre lies at or after a share of the side. */
  private static int firstFrom(double share, int count) {
    return (int) Math.max(0, Math.min(count, Math.ceil(share * count - 0.5)));
  }
}
