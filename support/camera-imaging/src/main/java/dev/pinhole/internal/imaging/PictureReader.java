package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import dev.pinhole.internal.raster.Picture;
import dev.pinhole.internal.raster.YuvPlanes;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;

/** Decodes a user's still picture, going by its content. */
public final class PictureReader {
  private static final long MAX_PIXELS = 250_000_000;

  /** A larger picture is thinned out as it is decoded, which bounds the memory that it takes. */
  private static final long KEPT_PIXELS = 26_000_000;

  /** Something to do with an open decoder. */
  interface Job<T> {
    T run(ImageReader reader) throws IOException;
  }

  private PictureReader() {}

  /** Of an animation, this gives the first frame. */
  public static Picture read(Source source) {
    FileKind kind = FileKind.of(source).requireSupported(source);
    if (kind == FileKind.MP4) {
      throw source.refusal("is a video, not a picture. Use Scene.video().");
    }
    YuvPlanes stored = withReader(source, kind, reader -> AwtImages.toPlanes(decode(reader)));
    return new Picture(stored.transformed(ExifOrientation.of(source, kind)));
  }

  /** Checks the size in the header, runs the job, and explains whatever the decoder throws. */
  static <T> T withReader(Source source, FileKind kind, Job<T> job) {
    ImageReader reader = readerFor(kind);
    Size size;
    try (ImageInputStream in = source.openForImageIo()) {
      reader.setInput(in);
      size = new Size(reader.getWidth(0), reader.getHeight(0));
      if (size.area() <= MAX_PIXELS) {
        return job.run(reader);
      }
    } catch (IOException | RuntimeException e) {
      throw source.damaged(kind == FileKind.WEBP ? "WebP" : kind.name(), e);
    } finally {
      reader.dispose();
    }
    throw source.refusal("is " + size + ", over the limit of 250 megapixels. Scale it down.");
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
    int step = (int) Math.ceil(Math.sqrt(pixels / KEPT_PIXELS));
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
