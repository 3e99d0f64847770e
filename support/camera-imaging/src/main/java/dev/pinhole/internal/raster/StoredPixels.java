package dev.pinhole.internal.raster;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
import java.util.function.Supplier;

/**
 * A picture that is already in memory, as an image processor scales and turns it. A stream of
 * another shape shows its middle.
 *
 * @param image gives the picture, which must not change
 */
public record StoredPixels(Supplier<Nv12Image> image, Size stream, int degrees) implements Pixels {

  /** An odd side grows by a pixel. */
  public static Pixels of(Size size, Supplier<Nv12Image> image) {
    return new StoredPixels(image, Nv12Image.sizeToHold(size), 0);
  }

  @Override
  public Size size() {
    return stream.turned(degrees);
  }

  @Override
  public Nv12Image copy() {
    Nv12Image source = image.get();
    var out = new Nv12Image(Nv12Image.sizeToHold(size()));
    if (degrees == 0 && source.size().equals(out.size())) {
      System.arraycopy(source.data(), 0, out.data(), 0, out.data().length);
      return out;
    }
    var picture = new Picture(planesOf(source));
    Size before = out.size().turned(degrees);
    Mapping toPixels =
        new Mapping(0, 1, -0.5, -picture.aspect() / 2)
            .then(
                new Mapping(
                    degrees,
                    Math.max(before.width(), before.height() / picture.aspect()),
                    out.size().width() / 2.0,
                    out.size().height() / 2.0));
    YuvPlanes canvas = YuvPlanes.yuv420(out.size().width(), out.size().height());
    new Painter(canvas, toPixels, Tone.NEUTRAL).picture(picture, picture.aspect());
    canvas.writeTo(out, canvas.whole());
    return out;
  }

  private static YuvPlanes planesOf(Nv12Image source) {
    int width = source.size().width();
    YuvPlanes planes = YuvPlanes.yuv420(width, source.size().height());
    for (int y = 0; y < source.size().height(); y++) {
      System.arraycopy(source.data(), source.lumaRow(y), planes.y().data, y * width, width);
    }
    for (int y = 0, at = 0; y < planes.u().height; y++) {
      for (int x = 0; x < width; x += 2, at++) {
        planes.u().data[at] = source.data()[source.chromaRow(y) + x];
        planes.v().data[at] = source.data()[source.chromaRow(y) + x + 1];
      }
    }
    return planes;
  }

  @Override
  public Pixels resized(Size size) {
    return new StoredPixels(image, size.turned(degrees), degrees);
  }

  @Override
  public Pixels turned(int further) {
    return new StoredPixels(image, stream, (degrees + further) % 360);
  }
}
