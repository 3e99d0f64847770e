package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.Status;
import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.CameraParameters;
import dev.pinhole.internal.core.camera.Keys;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.raster.Rows;
import java.util.Arrays;

/** The layouts in which preview frames reach an app, and how NV12 becomes each. */
public enum PixelFormat {
  NV21("yuv420sp"),
  YV12("yuv420p"),
  NV16("yuv422sp"),
  YUY2("yuv422i-yuyv"),
  RGB_565("rgb565");

  private final String parameterValue;

  PixelFormat(String parameterValue) {
    this.parameterValue = parameterValue;
  }

  /** The format that the parameters choose for preview frames. */
  public static PixelFormat ofPreview(CameraParameters parameters) {
    String name = parameters.get(Keys.PREVIEW_FORMAT, NV21.parameterValue);
    for (PixelFormat format : values()) {
      if (format.parameterValue.equals(name)) {
        return format;
      }
    }
    throw Status.BAD_VALUE.because("Pinhole cannot make preview frames in " + name + ".");
  }

  public static boolean canMake(String name) {
    return Arrays.stream(values()).anyMatch(format -> format.parameterValue.equals(name));
  }

  public int byteCount(Size size) {
    return switch (this) {
      case NV21 -> size.width() * size.height() * 3 / 2;
      case YV12 -> (yv12LumaStride(size) + yv12ChromaStride(size)) * size.height();
      case NV16, YUY2, RGB_565 -> size.width() * size.height() * 2;
    };
  }

  /** Writes the visible part of an image to the start of {@code out}, and zeros any padding. */
  public void write(Nv12Image image, byte[] out) {
    switch (this) {
      case NV21 -> writeNv21(image, out);
      case YV12 -> writeYv12(image, out);
      case NV16 -> writeNv16(image, out);
      case YUY2 -> writeYuy2(image, out);
      case RGB_565 -> writeRgb565(image, out);
    }
  }

  /** Returns where the luma ends. */
  private static int writeLuma(Nv12Image image, byte[] out, int stride) {
    for (int y = 0; y < image.size().height(); y++) {
      System.arraycopy(image.data(), image.lumaRow(y), out, y * stride, image.size().width());
      Arrays.fill(out, y * stride + image.size().width(), (y + 1) * stride, (byte) 0);
    }
    return stride * image.size().height();
  }

  private static void writeNv21(Nv12Image image, byte[] out) {
    int width = image.size().width();
    byte[] in = image.data();
    int to = writeLuma(image, out, width);
    for (int y = 0; y < image.size().height() / 2; y++, to += width) {
      Rows.swapPairs(in, image.chromaRow(y), out, to, width);
    }
  }

  private static void writeYv12(Nv12Image image, byte[] out) {
    Size size = image.size();
    int stride = yv12ChromaStride(size);
    int v = writeLuma(image, out, yv12LumaStride(size));
    int u = v + stride * size.height() / 2;
    byte[] in = image.data();
    for (int y = 0; y < size.height() / 2; y++, u += stride, v += stride) {
      Rows.separate(in, image.chromaRow(y), out, u, v, size.width());
      Arrays.fill(out, u + size.width() / 2, u + stride, (byte) 0);
      Arrays.fill(out, v + size.width() / 2, v + stride, (byte) 0);
    }
  }

  private static void writeNv16(Nv12Image image, byte[] out) {
    int width = image.size().width();
    int chroma = writeLuma(image, out, width);
    for (int y = 0; y < image.size().height(); y++) {
      System.arraycopy(image.data(), image.chromaRow(y / 2), out, chroma + y * width, width);
    }
  }

  private static void writeYuy2(Nv12Image image, byte[] out) {
    byte[] in = image.data();
    for (int y = 0, to = 0; y < image.size().height(); y++) {
      int luma = image.lumaRow(y);
      int chroma = image.chromaRow(y / 2);
      for (int x = 0; x < image.size().width(); x++) {
        out[to++] = in[luma + x];
        out[to++] = in[chroma + x];
      }
    }
  }

  private static void writeRgb565(Nv12Image image, byte[] out) {
    for (int y = 0, to = 0; y < image.size().height(); y++) {
      for (int x = 0; x < image.size().width(); x++) {
        int rgb = Colors.at(image, x, y);
        int word =
            (Colors.red(rgb) >> 3) << 11 | (Colors.green(rgb) >> 2) << 5 | Colors.blue(rgb) >> 3;
        out[to++] = (byte) word;
        out[to++] = (byte) (word >> 8);
      }
    }
  }

  private static int yv12LumaStride(Size size) {
    return (size.width() + 15) & ~15;
  }

  private static int yv12ChromaStride(Size size) {
    return (yv12LumaStride(size) / 2 + 15) & ~15;
  }
}
