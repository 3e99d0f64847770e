package dev.pinhole.internal.imaging;

import dev.pinhole.image.YuvLayout;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Rows;
import java.nio.ByteBuffer;
import java.util.List;

/** Where the three planes of a {@code YUV_420_888} image lie in its memory. */
public final class YuvPacking {
  private static final int ALIGNMENT = 64;

  /** Kept, since a row for each frame would be a quarter of what a frame allocates. */
  private static final ThreadLocal<byte[]> SCRATCH = new ThreadLocal<>();

  /** A plane stops at its last sample, so its last row has no padding. */
  public record PlaneSpan(int offset, int length, int rowStride, int pixelStride) {}

  private final Size size;
  private final YuvLayout layout;
  private final List<PlaneSpan> planes;

  public YuvPacking(Size size, YuvLayout layout) {
    this.size = size;
    this.layout = layout;
    this.planes = layOut();
  }

  public int byteCount() {
    return lumaStride() * size.height() * 3 / 2;
  }

  /** Y, U and V. */
  public List<PlaneSpan> planes() {
    return planes;
  }

  private List<PlaneSpan> layOut() {
    int stride = lumaStride();
    int chroma = stride * size.height();
    var luma = new PlaneSpan(0, chroma - stride + size.width(), stride, 1);
    return switch (layout) {
      case PLANAR, PLANAR_PADDED ->
          List.of(luma, chromaPlane(chroma, 1), chromaPlane(chroma + chroma / 4, 1));
      case INTERLEAVED_UV -> List.of(luma, chromaPlane(chroma, 2), chromaPlane(chroma + 1, 2));
      case INTERLEAVED_VU, INTERLEAVED_PADDED ->
          List.of(luma, chromaPlane(chroma + 1, 2), chromaPlane(chroma, 2));
    };
  }

  /** Leaves the padding as it is. */
  public void write(Nv12Image image, ByteBuffer out) {
    int width = size.width();
    byte[] in = image.data();
    for (int y = 0; y < size.height(); y++) {
      out.put(y * lumaStride(), in, image.lumaRow(y), width);
    }

    PlaneSpan u = planes.get(1);
    PlaneSpan v = planes.get(2);
    byte[] row = scratchRow(width);
    for (int y = 0; y < size.height() / 2; y++) {
      int from = image.chromaRow(y);
      if (u.pixelStride == 1) {
        Rows.separate(in, from, row, 0, width / 2, width);
        out.put(u.offset + y * u.rowStride, row, 0, width / 2)
            .put(v.offset + y * v.rowStride, row, width / 2, width / 2);
      } else if (u.offset < v.offset) {
        out.put(u.offset + y * u.rowStride, in, from, width);
      } else {
        Rows.swapPairs(in, from, row, 0, width);
        out.put(v.offset + y * v.rowStride, row, 0, width);
      }
    }
  }

  private static byte[] scratchRow(int width) {
    byte[] row = SCRATCH.get();
    if (row == null || row.length < width) {
      row = new byte[width];
      SCRATCH.set(row);
    }
    return row;
  }

  /** Always some padding, even where the width is already aligned, as the usual sizes are. */
  private int lumaStride() {
    boolean padded = layout == YuvLayout.PLANAR_PADDED || layout == YuvLayout.INTERLEAVED_PADDED;
    return padded ? (size.width() / ALIGNMENT + 1) * ALIGNMENT : size.width();
  }

  private PlaneSpan chromaPlane(int offset, int pixelStride) {
    int rowStride = lumaStride() / 2 * pixelStride;
    return new PlaneSpan(
        offset,
        rowStride * (size.height() / 2 - 1) + pixelStride * (size.width() / 2 - 1) + 1,
        rowStride,
        pixelStride);
  }
}
