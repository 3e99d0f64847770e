package dev.pinhole.internal.core.buffer;

import dev.pinhole.internal.core.camera.Size;

/**
 * Full-range BT.601 pixels as TI's image processor writes them: rows of luma, then half as many
 * rows of U,V pairs. Rows are longer than the picture is wide, and the picture starts some way in.
 */
public final class Nv12Image {
  private static final int MARGIN = 16;
  private static final int ALIGNMENT = 32;

  private final Size size;
  private final int stride;
  private final byte[] data;

  /** The size must be even both ways. */
  public Nv12Image(Size size) {
    this.size = size;
    this.stride = strideFor(size);
    this.data = new byte[stride * size.height() * 3 / 2];
  }

  /** The smallest image that covers a picture whose sides may be odd, as a JPEG's may. */
  public static Size sizeToHold(Size picture) {
    return new Size((picture.width() + 1) & ~1, (picture.height() + 1) & ~1);
  }

  /** The bytes from one row to the next in an image of this size. */
  public static int strideFor(Size size) {
    return (size.width() + 2 * MARGIN + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
  }

  public Size size() {
    return size;
  }

  public byte[] data() {
    return data;
  }

  /** Where the visible part of a luma row starts. */
  public int lumaRow(int y) {
    return y * stride + MARGIN;
  }

  /** Where the visible part of a chroma row starts. It serves luma rows 2y and 2y + 1. */
  public int chromaRow(int y) {
    return (size.height() + y) * stride + MARGIN;
  }
}
