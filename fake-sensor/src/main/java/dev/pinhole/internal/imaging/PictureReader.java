package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Picture;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a user's picture, going by its content. */
public final class PictureReader {
  private static final long MAX_PIXELS = 250_000_000;

  /** A larger picture is thinned out as it is decoded. No emulated sensor sees more. */
  private static final long KEPT_PIXELS = 16_800_000;

  private PictureReader() {}

  public static Picture read(Source source) {
    try (InputStream bytes = source.opener().open();
        var in = new MemoryCacheImageInputStream(bytes)) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw source.refusal("is not a picture. Use a JPEG, PNG, WebP, BMP or GIF.");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in, false, true);
        return new Picture(
            AwtImages.toPlanes(decode(reader, source)).transformed(ExifOrientation.of(source)));
      } finally {
        reader.dispose();
      }
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static BufferedImage decode(ImageReader reader, Source source) throws IOException {
    var size = new Size(reader.getWidth(0), reader.getHeight(0));
    if (size.area() > MAX_PIXELS) {
      throw source.refusal("is " + size + ", over the limit of 250 megapixels. Scale it down.");
    }
    int step = (int) Math.ceil(Math.sqrt((double) size.area() / KEPT_PIXELS));
    ImageReadParam options = reader.getDefaultReadParam();
    options.setSourceSubsampling(step, step, 0, 0);
    return reader.read(0, options);
  }
}
