package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Makes the file that a camera hands to an app: a JPEG with EXIF and a thumbnail. */
public final class StillEncoder {
  private static final byte[] EXIF_HEADER = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);

  /** A segment's length is 16 bits, and counts itself. */
  private static final int MAX_TIFF_BYTES = 0xFFFF - 2 - EXIF_HEADER.length;

  private static final int SOI = 0xFFD8;
  private static final int APP0 = 0xFFE0;
  private static final int APP1 = 0xFFE1;

  private StillEncoder() {}

  public static byte[] encode(Pixels pixels, JpegOptions options, ShotInfo shot) {
    int turn = shot.turnsPixels() ? options.rotation() : 0;
    Nv12Image image = pixels.resized(options.size()).turned(turn).copy();
    int orientation = exifOrientation(options.rotation() - turn);

    byte[] tiff = null;
    if (options.thumbnail().area() > 0) {
      Nv12Image small = pixels.resized(options.thumbnail()).turned(turn).copy();
      for (int quality = options.thumbnailQuality(); tiff == null && quality > 0; quality -= 10) {
        byte[] thumbnail = JpegEncoder.encode(small, quality);
        byte[] attempt =
            ExifWriter.write(shot, image.size(), orientation, options.gps(), thumbnail);
        tiff = attempt.length <= MAX_TIFF_BYTES ? attempt : null;
      }
    }
    if (tiff == null) {
      tiff = ExifWriter.write(shot, image.size(), orientation, options.gps(), null);
    }
    return withExif(JpegEncoder.encode(image, options.quality()), tiff);
  }

  private static int exifOrientation(int degrees) {
    return switch (degrees) {
      case 90 -> 6;
      case 180 -> 3;
      case 270 -> 8;
      default -> 1;
    };
  }

  /** EXIF must come first in the file, so it takes the place of any JFIF segment. */
  private static byte[] withExif(byte[] jpeg, byte[] tiff) {
    var in = ByteBuffer.wrap(jpeg);
    int rest = in.getChar(2) == APP0 ? 4 + in.getChar(4) : 2;
    int segmentLength = 2 + EXIF_HEADER.length + tiff.length;
    return ByteBuffer.allocate(4 + segmentLength + jpeg.length - rest)
        .putChar((char) SOI)
        .putChar((char) APP1)
        .putChar((char) segmentLength)
        .put(EXIF_HEADER)
        .put(tiff)
        .put(jpeg, rest, jpeg.length - rest)
        .array();
  }
}
