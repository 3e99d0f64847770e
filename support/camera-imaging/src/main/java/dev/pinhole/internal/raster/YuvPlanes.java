package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Nv12Image;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A picture as three planes. The chroma planes may be smaller; each spans the whole picture. */
public record YuvPlanes(Plane y, Plane u, Plane v) {
  /** A blank picture with chroma at half resolution. */
  public static YuvPlanes yuv420(int width, int height) {
    int chromaWidth = (width + 1) / 2;
    int chromaHeight = (height + 1) / 2;
    return new YuvPlanes(
        new Plane(width, height),
        new Plane(chromaWidth, chromaHeight),
        new Plane(chromaWidth, chromaHeight));
  }

  public Region whole() {
    return new Region(0, 0, y.width, y.height);
  }

  /** Copies part of a 4:2:0 picture of the same size. */
  public void copyFrom(YuvPlanes source, Region region) {
    y.copyFrom(source.y, region);
    u.copyFrom(source.u, region.halved());
    v.copyFrom(source.v, region.halved());
  }

  /** Copies part of a 4:2:0 picture to an image of the same size. */
  public void writeTo(Nv12Image image, Region region) {
    byte[] out = image.data();
    int left = region.left();
    for (int row = region.top(); row < region.bottom(); row++) {
      System.arraycopy(
          y.data, row * y.width + left, out, image.lumaRow(row) + left, region.width());
    }
    for (int row = region.top() / 2; row < region.bottom() / 2; row++) {
      Rows.interleave(
          u.data,
          v.data,
          row * u.width + left / 2,
          out,
          image.chromaRow(row) + left,
          region.width());
    }
  }

  /** Blurs a 4:2:0 picture in place. The radius is in luma pixels. */
  public void blur(int radius) {
    if (radius > 0) {
      Blur.apply(y, radius, y.bench());
      Blur.apply(u, radius / 2, y.bench());
      Blur.apply(v, radius / 2, y.bench());
    }
  }

  /** Replaces each colour of a 4:2:0 picture, in place. */
  public void mapColors(IntUnaryOperator change) {
    mapColors(whole(), change);
  }

  void mapColors(Region region, IntUnaryOperator change) {
    for (int row = region.top(); row < region.bottom(); row += 2) {
      for (int column = region.left(); column < region.right(); column += 2) {
        int chroma = row / 2 * u.width + column / 2;
        int sumU = 2;
        int sumV = 2;
        for (int corner = 0; corner < 4; corner++) {
          int at = (row + (corner >> 1)) * y.width + column + (corner & 1);
          int rgb =
              change.applyAsInt(
                  Colors.fromYuv(y.data[at] & 255, u.data[chroma] & 255, v.data[chroma] & 255));
          y.data[at] = (byte) Colors.y(rgb);
          sumU += Colors.u(rgb);
          sumV += Colors.v(rgb);
        }
        u.data[chroma] = (byte) (sumU >> 2);
        v.data[chroma] = (byte) (sumV >> 2);
      }
    }
  }

  List<Plane> planes() {
    return List.of(y, u, v);
  }
}
