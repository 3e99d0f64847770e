package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.apache.commons.imaging.ImagingException;
import org.apache.commons.imaging.common.RationalNumber;
import org.apache.commons.imaging.formats.tiff.JpegImageData;
import org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants;
import org.apache.commons.imaging.formats.tiff.constants.GpsTagConstants;
import org.apache.commons.imaging.formats.tiff.constants.TiffDirectoryConstants;
import org.apache.commons.imaging.formats.tiff.constants.TiffDirectoryType;
import org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants;
import org.apache.commons.imaging.formats.tiff.fieldtypes.AbstractFieldType;
import org.apache.commons.imaging.formats.tiff.taginfos.TagInfo;
import org.apache.commons.imaging.formats.tiff.taginfos.TagInfoShort;
import org.apache.commons.imaging.formats.tiff.write.TiffImageWriterLossy;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputDirectory;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputField;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputSet;
import org.jspecify.annotations.Nullable;

/** Builds the TIFF structure that goes into a JPEG's EXIF segment. */
final class ExifWriter {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuu:MM:dd", Locale.ROOT);
  private static final DateTimeFormatter DATE_TIME =
      DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss", Locale.ROOT);
  private static final DateTimeFormatter MILLIS = DateTimeFormatter.ofPattern("SSS", Locale.ROOT);
  private static final short JPEG_COMPRESSION = 6;
  private static final short SRGB = 1;
  private static final TagInfoShort COLOR_SPACE =
      new TagInfoShort("ColorSpace", 0xA001, TiffDirectoryType.EXIF_DIRECTORY_EXIF_IFD);

  private ExifWriter() {}

  /** A null orientation leaves the tag out. */
  static byte[] write(
      ShotInfo shot,
      Size size,
      @Nullable Integer orientation,
      JpegOptions.Gps gps,
      byte @Nullable [] thumbnail) {
    try {
      var set = new TiffOutputSet(ByteOrder.BIG_ENDIAN);
      addImageTags(set.getOrCreateRootDirectory(), shot, size, orientation);
      addShotTags(set.getOrCreateExifDirectory(), shot, size);
      if (!gps.equals(new JpegOptions.Gps(null, null, null, null, null))) {
        addGpsTags(set.getOrCreateGpsDirectory(), gps);
      }
      if (thumbnail != null) {
        var directory =
            new TiffOutputDirectory(TiffDirectoryConstants.DIRECTORY_TYPE_DIR_1, set.byteOrder);
        directory.add(TiffTagConstants.TIFF_TAG_COMPRESSION, JPEG_COMPRESSION);
        addResolution(directory);
        directory.setJpegImageData(new JpegImageData(0, thumbnail.length, thumbnail));
        set.addDirectory(directory);
      }
      var bytes = new ByteArrayOutputStream();
      new TiffImageWriterLossy(set.byteOrder).write(bytes, set);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException("Could not write EXIF", e);
    }
  }

  private static void addImageTags(
      TiffOutputDirectory tags, ShotInfo shot, Size size, @Nullable Integer orientation)
      throws ImagingException {
    tags.add(TiffTagConstants.TIFF_TAG_MAKE, shot.make());
    tags.add(TiffTagConstants.TIFF_TAG_MODEL, shot.model());
    tags.add(TiffTagConstants.TIFF_TAG_IMAGE_WIDTH, size.width());
    tags.add(TiffTagConstants.TIFF_TAG_IMAGE_LENGTH, size.height());
    if (orientation != null) {
      tags.add(TiffTagConstants.TIFF_TAG_ORIENTATION, orientation.shortValue());
    }
    tags.add(TiffTagConstants.TIFF_TAG_DATE_TIME, DATE_TIME.format(shot.time()));
    tags.add(TiffTagConstants.TIFF_TAG_YCBCR_POSITIONING, (short) 1);
    addResolution(tags);
  }

  private static void addResolution(TiffOutputDirectory tags) throws ImagingException {
    tags.add(TiffTagConstants.TIFF_TAG_XRESOLUTION, rational(72, 1));
    tags.add(TiffTagConstants.TIFF_TAG_YRESOLUTION, rational(72, 1));
    tags.add(
        TiffTagConstants.TIFF_TAG_RESOLUTION_UNIT,
        (short) TiffTagConstants.RESOLUTION_UNIT_VALUE_INCHES);
  }

  private static void addShotTags(TiffOutputDirectory tags, ShotInfo shot, Size size)
      throws ImagingException {
    addBytes(tags, ExifTagConstants.EXIF_TAG_EXIF_VERSION, "0220");
    addBytes(tags, ExifTagConstants.EXIF_TAG_FLASHPIX_VERSION, "0100");
    addBytes(tags, ExifTagConstants.EXIF_TAG_COMPONENTS_CONFIGURATION, "\1\2\3\0");
    tags.add(COLOR_SPACE, SRGB);
    tags.add(ExifTagConstants.EXIF_TAG_EXIF_IMAGE_WIDTH, (short) size.width());
    tags.add(ExifTagConstants.EXIF_TAG_EXIF_IMAGE_LENGTH, (short) size.height());
    tags.add(ExifTagConstants.EXIF_TAG_DATE_TIME_ORIGINAL, DATE_TIME.format(shot.time()));
    tags.add(ExifTagConstants.EXIF_TAG_DATE_TIME_DIGITIZED, DATE_TIME.format(shot.time()));
    String millis = MILLIS.format(shot.time());
    tags.add(ExifTagConstants.EXIF_TAG_SUB_SEC_TIME, millis);
    tags.add(ExifTagConstants.EXIF_TAG_SUB_SEC_TIME_ORIGINAL, millis);
    tags.add(ExifTagConstants.EXIF_TAG_SUB_SEC_TIME_DIGITIZED, millis);
    tags.add(ExifTagConstants.EXIF_TAG_FOCAL_LENGTH, rational(shot.focalLength(), 1000));
    tags.add(ExifTagConstants.EXIF_TAG_EXPOSURE_TIME, rational(shot.exposureSeconds(), 1_000_000));
    tags.add(ExifTagConstants.EXIF_TAG_FNUMBER, rational(shot.fNumber(), 100));
    tags.add(ExifTagConstants.EXIF_TAG_ISO, (short) shot.iso());
    tags.add(ExifTagConstants.EXIF_TAG_FLASH, (short) shot.exifFlash());
    tags.add(
        ExifTagConstants.EXIF_TAG_WHITE_BALANCE_1, (short) (shot.manualWhiteBalance() ? 1 : 0));
    tags.add(ExifTagConstants.EXIF_TAG_DIGITAL_ZOOM_RATIO, rational(shot.zoom(), 100));
  }

  private static void addGpsTags(TiffOutputDirectory tags, JpegOptions.Gps gps)
      throws ImagingException {
    tags.add(GpsTagConstants.GPS_TAG_GPS_VERSION_ID, new byte[] {2, 2, 0, 0});
    Double latitude = gps.latitude();
    if (latitude != null) {
      tags.add(GpsTagConstants.GPS_TAG_GPS_LATITUDE_REF, latitude < 0 ? "S" : "N");
      tags.add(GpsTagConstants.GPS_TAG_GPS_LATITUDE, sexagesimal(Math.abs(latitude)));
    }
    Double longitude = gps.longitude();
    if (longitude != null) {
      tags.add(GpsTagConstants.GPS_TAG_GPS_LONGITUDE_REF, longitude < 0 ? "W" : "E");
      tags.add(GpsTagConstants.GPS_TAG_GPS_LONGITUDE, sexagesimal(Math.abs(longitude)));
    }
    Double altitude = gps.altitude();
    if (altitude != null) {
      tags.add(GpsTagConstants.GPS_TAG_GPS_ALTITUDE_REF, (byte) (altitude < 0 ? 1 : 0));
      tags.add(GpsTagConstants.GPS_TAG_GPS_ALTITUDE, rational(Math.abs(altitude), 1000));
    }
    Instant time = gps.time();
    if (time != null) {
      LocalDateTime utc = LocalDateTime.ofInstant(time, ZoneOffset.UTC);
      tags.add(
          GpsTagConstants.GPS_TAG_GPS_TIME_STAMP,
          rational(utc.getHour(), 1),
          rational(utc.getMinute(), 1),
          rational(utc.getSecond(), 1));
      // An app that passes milliseconds lands beyond the year 9999, which the tag cannot hold.
      if (utc.getYear() >= 0 && utc.getYear() <= 9999) {
        tags.add(GpsTagConstants.GPS_TAG_GPS_DATE_STAMP, DATE.format(utc));
      }
    }
    if (gps.method() != null) {
      addBytes(tags, GpsTagConstants.GPS_TAG_GPS_PROCESSING_METHOD, "ASCII\0\0\0" + gps.method());
    }
  }

  /** Degrees, minutes, and seconds to a thousandth. */
  private static RationalNumber[] sexagesimal(double degrees) {
    long thousandths = Math.round(degrees * 3_600_000);
    return new RationalNumber[] {
      new RationalNumber((int) (thousandths / 3_600_000), 1),
      new RationalNumber((int) (thousandths / 60_000 % 60), 1),
      new RationalNumber((int) (thousandths % 60_000), 1000)
    };
  }

  private static RationalNumber rational(double value, int denominator) {
    return new RationalNumber((int) Math.round(value * denominator), denominator);
  }

  private static void addBytes(TiffOutputDirectory tags, TagInfo tag, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    tags.add(new TiffOutputField(tag, AbstractFieldType.UNDEFINED, bytes.length, bytes));
  }
}
