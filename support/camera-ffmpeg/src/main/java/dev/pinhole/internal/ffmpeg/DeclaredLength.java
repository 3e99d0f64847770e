package dev.pinhole.internal.ffmpeg;

import dev.pinhole.internal.imaging.FileKind;
import dev.pinhole.internal.imaging.SourceBytes;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** Finds that a file was cut short, which FFmpeg would take for an early end. */
final class DeclaredLength {
  private DeclaredLength() {}

  /** Throws {@link EOFException} if the file is shorter than it says. */
  static void check(SourceBytes file, FileKind kind) throws IOException {
    long declared =
        switch (kind) {
          case AVI, WEBP -> 8L + file.read(4, 4).order(ByteOrder.LITTLE_ENDIAN).getInt();
          case MATROSKA -> endOfElement(file, endOfElement(file, 0));
          case MP4, HEIC, AVIF -> endOfBoxes(file);
          default -> 0;
        };
    if (declared > file.size()) {
      throw new EOFException("it has " + file.size() + " of its " + declared + " bytes");
    }
  }

  /** The header and the segment have names of four bytes. A live recording has no length: 0. */
  private static long endOfElement(SourceBytes file, long at) throws IOException {
    long bits = file.read(at + 4, Long.BYTES).getLong();
    int bytes = Math.min(Long.BYTES, Long.numberOfLeadingZeros(bits) + 1);
    long unknown = (1L << (7 * bytes)) - 1;
    long length = bits >>> (Long.SIZE - 8 * bytes) & unknown;
    return length == unknown ? 0 : at + 4 + bytes + length;
  }

  /** Phones append data of their own, so only the boxes that matter count. */
  private static long endOfBoxes(SourceBytes file) throws IOException {
    for (long at = 0; at + 8 <= file.size(); ) {
      ByteBuffer header = file.read(at, 8);
      long length =
          header.getInt(0) == 1
              ? file.read(at + 8, 8).getLong()
              : Integer.toUnsignedLong(header.getInt(0));
      String type = StandardCharsets.ISO_8859_1.decode(header.slice(4, 4)).toString();
      if (length < 8 || length > file.size() - at) {
        return Set.of("ftyp", "moov", "moof", "mdat", "meta").contains(type) ? at + length : 0;
      }
      at += length;
    }
    return 0;
  }
}
