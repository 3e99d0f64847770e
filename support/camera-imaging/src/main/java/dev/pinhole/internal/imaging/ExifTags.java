package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.Text;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.imaging.Imaging;
import org.apache.commons.imaging.formats.jpeg.JpegImageMetadata;
import org.apache.commons.imaging.formats.tiff.TiffField;
import org.apache.commons.imaging.formats.tiff.constants.TiffDirectoryConstants;

/** Lists a JPEG's EXIF tags for people to read. */
public final class ExifTags {
  private ExifTags() {}

  /** Names and values, without the thumbnail's tags and the offsets. Empty if there are none. */
  public static List<List<String>> of(byte[] jpeg) {
    List<List<String>> tags = new ArrayList<>();
    try {
      if (Imaging.getMetadata(jpeg) instanceof JpegImageMetadata metadata
          && metadata.getExif() != null) {
        for (TiffField field : metadata.getExif().getAllFields()) {
          if (field.getDirectoryType() != TiffDirectoryConstants.DIRECTORY_TYPE_DIR_1
              && !field.getTagInfo().isOffset()) {
            tags.add(List.of(field.getTagName(), describe(field)));
          }
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("The EXIF cannot be read: " + Text.reason(e) + ".", e);
    }
    return tags;
  }

  /** The library's own descriptions depend on the locale. */
  private static String describe(TiffField field) throws IOException {
    Object value = field.getValue();
    if (field.getTagName().endsWith("Version") && value instanceof byte[] digits) {
      return new String(digits, StandardCharsets.US_ASCII);
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> describeOne(Array.get(value, i)))
            .collect(Collectors.joining(" "))
        : describeOne(value);
  }

  private static String describeOne(Object value) {
    return value instanceof org.apache.commons.imaging.common.RationalNumber fraction
        ? fraction.numerator + "/" + fraction.divisor
        : value.toString();
  }
}
