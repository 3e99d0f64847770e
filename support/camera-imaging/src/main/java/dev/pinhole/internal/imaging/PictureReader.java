package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.raster.YuvPlanes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Decodes a still picture with ImageIO. */
final class PictureReader {
  private static final int MAX_PROFILE_BYTES = 4 << 20;

  /** Something to do with an open decoder. */
  interface Job<T> {
    T run(ImageReader reader) throws IOException;
  }

  private PictureReader() {}

  static Picture read(Source source, FileKind kind) {
    YuvPlanes stored =
        withReader(
            source,
            kind,
            reader ->
                AwtImages.toPlanes(
                    decode(reader), kind == FileKind.PNG ? profileOfPng(reader) : null));
    return Picture.of(stored, ExifOrientation.of(source, kind), 1);
  }

  /** The other decoders apply a colour profile themselves. */
  private static byte @Nullable [] profileOfPng(ImageReader reader) {
    try {
      var tree = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
      return tree.getElementsByTagName("iCCP").item(0) instanceof IIOMetadataNode chunk
          ? new InflaterInputStream(new ByteArrayInputStream((byte[]) chunk.getUserObject()))
              .readNBytes(MAX_PROFILE_BYTES)
          : null;
    } catch (IOException e) {
      return null; // Viewers, too, pass over a broken profile.
    }
  }

  /** TwelveMonkeys takes such a WebP picture to be wholly transparent. */
  static boolean hasUncompressedAlpha(Source webp) {
    try (var bytes = new SourceBytes(webp)) {
      for (long at = 12; at + 9 <= bytes.size(); ) {
        ByteBuffer chunk = bytes.read(at, 9).order(ByteOrder.LITTLE_ENDIAN);
        String type = Mp4Box.typeAt(chunk);
        long length = Integer.toUnsignedLong(chunk.getInt());
        if (type.equals("ALPH") || type.startsWith("VP8 ")) {
          return type.equals("ALPH") && (chunk.get() & 3) == 0;
        }
        at += 8 + length + (length & 1);
      }
      return false;
    } catch (IOException e) {
      throw webp.unreadable(e);
    }
  }

  /** Checks the size in the header, runs the job, and explains whatever the decoder throws. */
  static <T> T withReader(Source source, FileKind kind, Job<T> job) {
    ImageReader reader = readerFor(kind);
    Size size;
    try (ImageInputStream in = source.openForImageIo()) {
      reader.setInput(in);
      size = new Size(reader.getWidth(0), reader.getHeight(0));
      if (size.area() <= Limits.PICTURE_PIXELS) {
        return job.run(reader);
      }
    } catch (IOException | RuntimeException e) {
      throw source.damaged(kind.label(), e);
    } finally {
      reader.dispose();
    }
    throw Limits.pictureTooLarge(source, size);
  }

  private static ImageReader readerFor(FileKind kind) {
    Iterator<ImageReader> readers =
        ImageIO.getImageReadersByFormatName(kind.name().toLowerCase(Locale.ROOT));
    if (!readers.hasNext()) {
      throw new IllegalStateException("No " + kind + " decoder is on the class path.");
    }
    return readers.next();
  }

  private static BufferedImage decode(ImageReader reader) throws IOException {
    // A JPEG decoder fills what is missing with grey, and only warns.
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((from, warning) -> warnings.add(warning));
    double pixels = (double) reader.getWidth(0) * reader.getHeight(0);
    int step = (int) Math.ceil(Math.sqrt(pixels / Limits.KEPT_PIXELS));
    ImageReadParam options = reader.getDefaultReadParam();
    options.setSourceSubsampling(step, step, 0, 0);
    BufferedImage image = reader.read(0, options);
    for (String warning : warnings) {
      if (warning.toLowerCase(Locale.ROOT).contains("premature end")) {
        throw new EOFException(warning);
      }
    }
    return image;
  }
}
