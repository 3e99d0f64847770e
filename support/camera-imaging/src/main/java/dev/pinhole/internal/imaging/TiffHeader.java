package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.camera.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** What the first directory of a TIFF says. */
record TiffHeader(boolean holdsJpeg, int orientation) {
  private static final int SUBFILE_TYPE = 254;
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int COMPRESSION = 259;
  private static final int ORIENTATION = 274;
  private static final int SUB_DIRECTORIES = 330;
  private static final int DNG_VERSION = 50706;
  private static final int OLD_JPEG = 6;
  private static final int JPEG = 7;
  private static final int SHORT = 3;
  private static final int ENTRY_BYTES = 12;

  /** Refuses what must not reach a decoder. */
  static TiffHeader read(Source source) {
    Map<Integer, Integer> tags = new HashMap<>();
    try (var bytes = new SourceBytes(source)) {
      ByteBuffer start = bytes.read(0, 8);
      ByteOrder order = start.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      long at = Integer.toUnsignedLong(start.order(order).getInt(4));
      int count = bytes.read(at, 2).order(order).getChar();
      ByteBuffer entries = bytes.read(at + 2, count * ENTRY_BYTES).order(order);
      for (int i = 0; i < entries.limit(); i += ENTRY_BYTES) {
        tags.put(
            (int) entries.getChar(i),
            entries.getChar(i + 2) == SHORT ? entries.getChar(i + 8) : entries.getInt(i + 8));
      }
    } catch (IOException e) {
      throw source.damaged("TIFF", e);
    }
    // The first picture of a raw file is a thumbnail, or the sensor's undeveloped samples.
    if (tags.containsKey(DNG_VERSION)
        || (tags.getOrDefault(SUBFILE_TYPE, 0) == 1 && tags.containsKey(SUB_DIRECTORIES))
        || tags.getOrDefault(COMPRESSION, 0) == OLD_JPEG) {
      throw source.refusal(
          "is a camera's raw file, or a TIFF of that kind. Export it as a JPEG or PNG.");
    }
    var size = new Size(tags.getOrDefault(WIDTH, 0), tags.getOrDefault(HEIGHT, 0));
    if (size.area() > Limits.PICTURE_PIXELS) {
      throw Limits.pictureTooLarge(source, size);
    }
    return new TiffHeader(
        tags.getOrDefault(COMPRESSION, 0) == JPEG, tags.getOrDefault(ORIENTATION, 1));
  }
}
