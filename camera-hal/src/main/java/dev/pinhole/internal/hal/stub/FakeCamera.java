package dev.pinhole.internal.hal.stub;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.raster.Colors;

/** FakeCamera.cpp: a drifting checkerboard, with a square that bounces about and casts a shadow. */
final class FakeCamera {
  private static final int WHITE = 0xFFFF;
  private static final int GREEN = 0x07C0;
  private static final int RED = 0xF800;
  private static final int SHADOW_MASK = 0x003E;

  private FakeCamera() {}

  /** Draws frame n, counted from 0, in video range. */
  static void getNextFrameAsYuv420(long n, Nv12Image image) {
    int width = image.size().width();
    int step = Math.max(1, width / 10);
    int side = 5 * step / 2;
    int left = bounce(3 * n) * step / 32;
    int top = bounce(5 * n) * step / 32;
    int colour = n / 256 % 2 == 0 ? GREEN : RED;
    long parity = 3 * n / step + n / step;
    byte[] out = image.data();
    for (int y = 0; y < image.size().height(); y++) {
      long row = (y + n % step) / (step + 1);
      for (int x = 0; x < width; x++) {
        long column = (x + 3 * n % step) / (step + 1);
        int rgb565 = (parity + row + column) % 2 == 0 ? 0 : WHITE;
        if (inSquare(x - left, y - top, side)) {
          rgb565 = colour;
        } else if (inSquare(x - left - side / 4, y - top - side / 4, side)) {
          rgb565 &= SHADOW_MASK;
        }
        int rgb = expand(rgb565);
        out[image.lumaRow(y) + x] = (byte) (16 + Colors.y(rgb) * 219 / 255);
        if (x % 2 == 0 && y % 2 == 0) {
          out[image.chromaRow(y / 2) + x] = (byte) (128 + (Colors.u(rgb) - 128) * 224 / 255);
          out[image.chromaRow(y / 2) + x + 1] = (byte) (128 + (Colors.v(rgb) - 128) * 224 / 255);
        }
      }
    }
  }

  private static int bounce(long count) {
    int position = (int) (count % 256);
    return position > 128 ? 255 - position : position;
  }

  private static boolean inSquare(int x, int y, int side) {
    return x >= 0 && x < side && y >= 0 && y < side;
  }

  private static int expand(int rgb565) {
    return Colors.rgb(
        (rgb565 >> 11) * 255 / 31, (rgb565 >> 5 & 63) * 255 / 63, (rgb565 & 31) * 255 / 31);
  }
}
