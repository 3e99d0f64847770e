package dev.pinhole.internal.conformance;

import android.graphics.ImageFormat;
import android.util.Size;
import dev.pinhole.testing.Picture;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.function.IntBinaryOperator;

/** Reads the old API's preview formats, as their documentation lays them out. */
final class OldFrames {
  private OldFrames() {}

  static Picture decode(byte[] data, int format, Size size) {
    int width = size.getWidth();
    int height = size.getHeight();
    int area = width * height;
    // YV12 pads each row, of luma and of chroma, to a multiple of 16.
    int stride = (width + 15) & ~15;
    int chromaStride = (stride / 2 + 15) & ~15;
    int length =
        format == ImageFormat.YV12
            ? (stride + chromaStride) * height
            : area / 2 * ImageFormat.getBitsPerPixel(format) / 4;
    Expect.equal("the frame's length", length, data.length);
    return switch (format) {
      case ImageFormat.NV21 -> Picture.ofNv21(data, width, height);
      case ImageFormat.YV12 ->
          yuv(
              data,
              size,
              (x, y) -> y * stride + x,
              (x, y) -> stride * height + y / 2 * chromaStride + x / 2,
              chromaStride * height / 2);
      case ImageFormat.NV16 ->
          yuv(data, size, (x, y) -> y * width + x, (x, y) -> area + y * width + x + 1, -1);
      case ImageFormat.YUY2 ->
          yuv(data, size, (x, y) -> 2 * (y * width + x), (x, y) -> 2 * (y * width + x) + 3, -2);
      case ImageFormat.RGB_565 -> {
        CharBuffer words = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer();
        yield Picture.ofRgb(
            words
                .chars()
                .map(word -> ((word & 0xF800) << 8) | ((word & 0x7E0) << 5) | ((word & 0x1F) << 3))
                .toArray(),
            width,
            height);
      }
      default -> throw new AssertionError("it is advertised, but is no preview format");
    };
  }

  /** Gathers the samples into NV21, given where Y and V lie, and how far U is from V. */
  private static Picture yuv(
      byte[] data, Size size, IntBinaryOperator luma, IntBinaryOperator v, int toU) {
    ByteBuffer nv21 = ByteBuffer.allocate(size.getWidth() * size.getHeight() * 3 / 2);
    for (int y = 0; y < size.getHeight(); y++) {
      for (int x = 0; x < size.getWidth(); x++) {
        nv21.put(data[luma.applyAsInt(x, y)]);
      }
    }
    for (int y = 0; y < size.getHeight(); y += 2) {
      for (int x = 0; x < size.getWidth(); x += 2) {
        nv21.put(data[v.applyAsInt(x, y)]).put(data[v.applyAsInt(x, y) + toU]);
      }
    }
    return Picture.ofNv21(nv21.array(), size.getWidth(), size.getHeight());
  }
}
