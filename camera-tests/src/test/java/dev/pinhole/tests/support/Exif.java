package dev.pinhole.tests.support;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.Tag;
import com.drew.metadata.exif.ExifSubIFDDirectory;
import com.drew.metadata.exif.ExifThumbnailDirectory;
import java.io.ByteArrayInputStream;
import java.util.Arrays;

/** A JPEG's tags, as metadata-extractor reads them. */
public final class Exif {
  public final Metadata metadata;
  private final byte[] jpeg;

  public Exif(byte[] jpeg) {
    this.jpeg = jpeg;
    this.metadata =
        assertDoesNotThrow(() -> ImageMetadataReader.readMetadata(new ByteArrayInputStream(jpeg)));
    assertFalse(metadata.hasErrors());
  }

  /** Null if the tag is missing. */
  public String get(String directoryName, String tagName) {
    for (Directory directory : metadata.getDirectories()) {
      for (Tag tag : directory.getTags()) {
        if (directory.getName().equals(directoryName) && tag.getTagName().equals(tagName)) {
          return tag.getDescription();
        }
      }
    }
    return null;
  }

  public double shot(int tag) {
    return metadata.getFirstDirectoryOfType(ExifSubIFDDirectory.class).getDoubleObject(tag);
  }

  /** Null if there is none. */
  public byte[] thumbnail() {
    var directory = metadata.getFirstDirectoryOfType(ExifThumbnailDirectory.class);
    if (directory == null) {
      return null;
    }
    int start = 12 + directory.getInteger(ExifThumbnailDirectory.TAG_THUMBNAIL_OFFSET);
    return Arrays.copyOfRange(
        jpeg, start, start + directory.getInteger(ExifThumbnailDirectory.TAG_THUMBNAIL_LENGTH));
  }
}
