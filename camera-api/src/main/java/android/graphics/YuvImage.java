package android.graphics;

import dev.pinhole.internal.api.Checks;
import dev.pinhole.internal.imaging.YuvToJpeg;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A preview frame's bytes, which can be cropped and saved as a JPEG. */
public class YuvImage {
  private final byte[] data;
  private final int format;
  private final int width;
  private final int height;
  private final int[] strides;
  private @Nullable ColorSpace colorSpace;

  public YuvImage(
      byte @Nullable [] yuv, int format, int width, int height, int @Nullable [] strides) {
    int[] packed =
        switch (format) {
          case ImageFormat.NV21 -> new int[] {width, width};
          case ImageFormat.YUY2 -> new int[] {2 * width};
          case ImageFormat.YUV_420_888 -> new int[] {width, (width + 1) / 2, (width + 1) / 2};
          case ImageFormat.YCBCR_P010 -> new int[] {2 * width, 2 * width};
          default ->
              throw new IllegalArgumentException(
                  "only supports the following ImageFormat:NV21, YUY2, YCBCR_P010, YUV_420_888");
        };
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException("width and height must large than 0");
    }
    if (yuv == null) {
      throw new IllegalArgumentException("yuv cannot be null");
    }
    this.data = yuv;
    this.format = format;
    this.width = width;
    this.height = height;
    this.strides = strides != null ? strides : packed;
  }

  public YuvImage(
      byte @Nullable [] yuv,
      int format,
      int width,
      int height,
      int @Nullable [] strides,
      ColorSpace colorSpace) {
    this(yuv, format, width, height, strides);
    this.colorSpace = Checks.given(colorSpace, "ColorSpace cannot be null");
  }

  /** Rounds the rectangle, in place, to whole chroma samples. Returns false if the stream fails. */
  public boolean compressToJpeg(Rect rectangle, int quality, @Nullable OutputStream stream) {
    boolean nv21 = format == ImageFormat.NV21;
    if (!nv21 && format != ImageFormat.YUY2) {
      throw new IllegalArgumentException(
          "Only ImageFormat.NV21 and ImageFormat.YUY2 are supported.");
    }
    Checks.argument(isSrgb(), "Only SRGB color space is supported.");
    if (!new Rect(0, 0, width, height).contains(rectangle)) {
      throw new IllegalArgumentException("rectangle is not inside the image");
    }
    checkQualityAndStream(quality, stream);
    int rows = nv21 ? ~1 : ~0;
    int left = rectangle.left & ~1;
    int top = rectangle.top & rows;
    rectangle.set(left, top, left + (rectangle.width() & ~1), top + (rectangle.height() & rows));
    int[] offsets =
        nv21
            ? new int[] {top * strides[0] + left, height * strides[0] + top / 2 * strides[1] + left}
            : new int[] {top * strides[0] + 2 * left};
    return YuvToJpeg.compress(
        data,
        nv21,
        rectangle.width(),
        rectangle.height(),
        offsets,
        strides,
        quality,
        Objects.requireNonNull(stream));
  }

  /** Always throws, since Pinhole has no Ultra HDR encoder. */
  public boolean compressToJpegR(
      @Nullable YuvImage sdr, int quality, @Nullable OutputStream stream) {
    if (sdr == null) {
      throw new IllegalArgumentException("SDR input cannot be null");
    }
    Checks.argument(data.length > 0 && sdr.data.length > 0, "Input images cannot be empty");
    Checks.argument(
        format == ImageFormat.YCBCR_P010 && sdr.format == ImageFormat.YUV_420_888,
        "only support ImageFormat.YCBCR_P010 and ImageFormat.YUV_420_888");
    Checks.argument(width == sdr.width && height == sdr.height, "HDR and SDR resolution mismatch");
    checkQualityAndStream(quality, stream);
    Checks.argument(
        !isSrgb(),
        "Not supported color space. SDR only supports: sRGB IEC61966-2.1, Display P3HDR only supports: Hybrid Log Gamma encoding, Perceptual Quantizer encoding");
    throw new UnsupportedOperationException("Pinhole has no Ultra HDR encoder.");
  }

  public boolean compressToJpegR(
      @Nullable YuvImage sdr, int quality, @Nullable OutputStream stream, byte[] exif) {
    return compressToJpegR(sdr, quality, stream);
  }

  public ColorSpace getColorSpace() {
    return colorSpace != null ? colorSpace : ColorSpace.get(ColorSpace.Named.SRGB);
  }

  private boolean isSrgb() {
    return colorSpace == null || colorSpace.isSrgb();
  }

  private static void checkQualityAndStream(int quality, @Nullable OutputStream stream) {
    if (quality < 0 || quality > 100) {
      throw new IllegalArgumentException("quality must be 0..100");
    }
    if (stream == null) {
      throw new IllegalArgumentException("stream cannot be null");
    }
  }

  public byte[] getYuvData() {
    return data;
  }

  public int getYuvFormat() {
    return format;
  }

  public int[] getStrides() {
    return strides;
  }

  public int getWidth() {
    return width;
  }

  public int getHeight() {
    return height;
  }
}
