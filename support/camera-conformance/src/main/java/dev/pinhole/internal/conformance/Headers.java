package dev.pinhole.internal.conformance;

import android.util.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a few facts out of JPEG, TIFF and MP4 files, without decoding their pictures. */
final class Headers {
  private static final int START_OF_FRAME = 0xFFC0;
  private static final int EXIF = 0xFFE1;
  private static final int START_OF_SCAN = 0xFFDA;

  private Headers() {}

  static Size jpegSize(ByteBuffer jpeg) {
    ByteBuffer frame = Expect.present("the JPEG's frame header", segment(jpeg, START_OF_FRAME));
    return new Size(frame.getChar(3), frame.getChar(1));
  }

  /** 0x0 if there is none. */
  static Size thumbnailSize(ByteBuffer jpeg) {
    ByteBuffer exif = segment(jpeg, EXIF);
    if (exif != null) {
      ByteBuffer tiff = ordered(exif.position("Exif".length() + 2).slice());
      int first = tiff.getInt(4);
      int second = tiff.getInt(first + 2 + 12 * tiff.getChar(first));
      List<Long> start = second == 0 ? null : directory(tiff, second).get(513);
      if (start != null) {
        return jpegSize(tiff.position(start.get(0).intValue()).slice());
      }
    }
    return new Size(0, 0);
  }

  private static @Nullable ByteBuffer segment(ByteBuffer file, int marker) {
    ByteBuffer jpeg = file.slice();
    Expect.that(jpeg.getChar(0) == 0xFFD8, "the file is no JPEG");
    for (int at = 2; jpeg.getChar(at) != START_OF_SCAN; at += 2 + jpeg.getChar(at + 2)) {
      if (jpeg.getChar(at) == marker) {
        return jpeg.slice(at + 4, jpeg.getChar(at + 2) - 2);
      }
    }
    return null;
  }

  /** The numbers in the first directory, by tag. Fractions are rounded down. */
  static Map<Integer, List<Long>> tiffTags(ByteBuffer file) {
    return directory(ordered(file), file.getInt(4));
  }

  private static ByteBuffer ordered(ByteBuffer tiff) {
    return tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  private static Map<Integer, List<Long>> directory(ByteBuffer tiff, int start) {
    Map<Integer, Integer> widthOfType = Map.of(1, 1, 3, 2, 4, 4, 5, 8);
    Map<Integer, List<Long>> tags = new HashMap<>();
    for (int entry = start + 2; entry < start + 12 * tiff.getChar(start); entry += 12) {
      int width = widthOfType.getOrDefault((int) tiff.getChar(entry + 2), 0);
      int length = width * tiff.getInt(entry + 4);
      int first = length <= 4 ? entry + 8 : tiff.getInt(entry + 8);
      List<Long> numbers = new ArrayList<>();
      for (int at = first; at < first + length; at += width) {
        numbers.add(
            (long)
                switch (width) {
                  case 1 -> tiff.get(at) & 255;
                  case 2 -> tiff.getChar(at);
                  case 4 -> tiff.getInt(at);
                  default -> tiff.getInt(at) / tiff.getInt(at + 4);
                });
      }
      tags.put((int) tiff.getChar(entry), numbers);
    }
    return tags;
  }

  /** The size in the first track's header, which ends with it in 16.16 fixed point. */
  static Size videoSize(ByteBuffer mp4) {
    ByteBuffer header = box(box(box(mp4, "moov"), "trak"), "tkhd");
    return new Size(header.getChar(header.limit() - 8), header.getChar(header.limit() - 4));
  }

  private static ByteBuffer box(ByteBuffer parent, String type) {
    int wanted = ByteBuffer.wrap(type.getBytes(StandardCharsets.US_ASCII)).getInt();
    int at = 0;
    while (at + 8 <= parent.limit()) {
      int length = parent.getInt(at) == 1 ? (int) parent.getLong(at + 8) : parent.getInt(at);
      Expect.that(length >= 8, "the MP4 is damaged");
      if (parent.getInt(at + 4) == wanted) {
        return parent.slice(at + 8, length - 8);
      }
      at += length;
    }
    throw new AssertionError("the MP4 has no " + type + " box");
  }
}
