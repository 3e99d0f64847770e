package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Transform;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.imaging.bytesource.ByteSource;
import org.apache.commons.imaging.formats.jpeg.JpegImageParser;
import org.apache.commons.imaging.formats.png.PngImageMetadata;
import org.apache.commons.imaging.formats.png.PngImageParser;
import org.apache.commons.imaging.formats.tiff.TiffField;
import org.apache.commons.imaging.formats.tiff.TiffImageMetadata;
import org.apache.commons.imaging.formats.tiff.TiffImagingParameters;
import org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants;
import org.apache.commons.imaging.formats.webp.WebPImageMetadata;
import org.apache.commons.imaging.formats.webp.WebPImageParser;
import org.jspecify.annotations.Nullable;

/** Finds how a stored picture must be turned to stand upright. */
final class ExifOrientation {
  private ExifOrientation() {}

  /** A picture whose EXIF is missing or broken is shown as it is stored, as viewers do. */
  static Transform of(Source source, FileKind kind) {
    if (kind == FileKind.TIFF) {
      return transform(TiffHeader.read(source).orientation());
    }
    try (InputStream in = source.opener().open()) {
      TiffImageMetadata exif = read(ByteSource.inputStream(in, source.name()), kind);
      TiffField field = exif == null ? null : exif.findField(TiffTagConstants.TIFF_TAG_ORIENTATION);
      return field == null ? Transform.NONE : transform(field.getIntValue());
    } catch (IOException | RuntimeException e) {
      return Transform.NONE;
    }
  }

  private static @Nullable TiffImageMetadata read(ByteSource bytes, FileKind kind)
      throws IOException {
    return switch (kind) {
      case JPEG ->
          new JpegImageParser()
              .getExifMetadata(bytes, new TiffImagingParameters().setReadThumbnails(false));
      case PNG ->
          new PngImageParser().getMetadata(bytes) instanceof PngImageMetadata png
              ? png.getExif()
              : null;
      case WEBP -> {
        WebPImageMetadata webp = new WebPImageParser().getMetadata(bytes, null);
        yield webp == null ? null : webp.getExif();
      }
      default -> null;
    };
  }

  private static Transform transform(int orientation) {
    return switch (orientation) {
      case 2 -> new Transform(true, 0);
      case 3 -> new Transform(false, 180);
      case 4 -> new Transform(true, 180);
      case 5 -> new Transform(true, 270);
      case 6 -> new Transform(false, 90);
      case 7 -> new Transform(true, 90);
      case 8 -> new Transform(false, 270);
      default -> Transform.NONE;
    };
  }
}
