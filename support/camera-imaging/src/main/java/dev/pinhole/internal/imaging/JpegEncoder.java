package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Rows;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes baseline JPEGs with the JDK's encoder, fed YCbCr so that it converts nothing. */
public final class JpegEncoder {
  private JpegEncoder() {}

  public static byte[] encode(Nv12Image image, int quality) {
    return encode(image, image.size(), quality);
  }

  /** Encodes so much of an image, from its top left corner. The sides may be odd. */
  static byte[] encode(Nv12Image image, Size size, int quality) {
    byte[] in = image.data();
    byte[] samples = new byte[3 * size.width() * size.height()];
    for (int y = 0; y < size.height(); y++) {
      Rows.toTriples(
          in,
          image.lumaRow(y),
          image.chromaRow(y / 2),
          samples,
          3 * y * size.width(),
          size.width());
    }
    return encode(size, samples, quality);
  }

  /** Takes a Y, a U and a V for each pixel. The quality runs from 0 to 100. */
  public static byte[] encode(Size size, byte[] samples, int quality) {
    Raster raster =
        Raster.createInterleavedRaster(
            new DataBufferByte(samples, samples.length),
            size.width(),
            size.height(),
            3 * size.width(),
            3,
            new int[] {0, 1, 2},
            null);
    ImageWriter writer = jdkWriter();
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    options.setCompressionQuality(quality / 100f);
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      // A colour image's defaults give 4:2:0 with a JFIF segment, where a bare raster's give
      // neither.
      var colour = ImageTypeSpecifier.createFromBufferedImageType(BufferedImage.TYPE_3BYTE_BGR);
      var image = new IIOImage(raster, null, writer.getDefaultImageMetadata(colour, options));
      writer.write(null, image, options);
    } catch (IOException e) {
      throw new UncheckedIOException("Could not encode a " + size + " JPEG", e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  /** Plug-ins put their own writer first, and it takes no rasters. */
  private static ImageWriter jdkWriter() {
    for (Iterator<ImageWriter> all = ImageIO.getImageWritersByFormatName("jpeg"); all.hasNext(); ) {
      ImageWriter writer = all.next();
      if (writer.getClass().getName().startsWith("com.sun.imageio.")) {
        return writer;
      }
    }
    throw new IllegalStateException("This Java runtime has no JPEG writer.");
  }
}
