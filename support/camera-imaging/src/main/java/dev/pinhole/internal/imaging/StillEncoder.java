package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.buffer.Nv12Image;
import dev.pinhole.internal.core.buffer.Pixels;
import dev.pinhole.internal.core.camera.Size;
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
    Size size = options.size().turned(turn);
    // Apps take a missing tag as the sign that the pixels were turned.
    Integer orientation = turn == 0 ? exifOrientation(options.rotation()) : null;

    byte[] tiff = null;
    if (options.thumbnail().area() > 0) {
      Nv12Image small = draw(pixels, options.thumbnail(), turn);
      for (int quality = options.thumbnailQuality(); tiff == null && quality > 0; quality -= 10) {
        byte[] thumbnail = JpegEncoder.encode(small, options.thumbnail().turned(turn), quality);
        byte[] attempt = ExifWriter.write(shot, size, orientation, options.gps(), thumbnail);
        tiff = attempt.length <= MAX_TIFF_BYTES ? attempt : null;
      }
    }
    if (tiff == null) {
      tiff = ExifWriter.write(shot, size, orientation, options.gps(), null);
    }
    Nv12Image image = draw(pixels, options.size(), turn);
    return withExif(JpegEncoder.encode(image, size, options.quality()), tiff);
  }

  /** YUV 4:2:0 cannot hold an odd side, so that is drawn a pixel longer than it is encoded. */
  private static Nv12Image draw(Pixels pixels, Size size, int turn) {
    return pixels.resized(Nv12Image.sizeToHold(size)).turned(turn).copy();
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
