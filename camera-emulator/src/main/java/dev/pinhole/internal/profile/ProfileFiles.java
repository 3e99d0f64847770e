package dev.pinhole.internal.profile;

import dev.pinhole.internal.core.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads a text in whatever encoding it was saved, and writes one whole or not at all. */
public final class ProfileFiles {
  private static final int MAX_BYTES = 32 << 20;
  private static final int SAMPLE = 4096;

  private ProfileFiles() {}

  public static void checkSize(long length) {
    if (length > MAX_BYTES) {
      throw new IllegalArgumentException(
          "it is over the limit of 32 MB. Cut it down to the camera's part.");
    }
  }

  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      checkSize(Files.size(file));
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      checkSize(bytes.length);
      return decode(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(
          Text.oneLine("Cannot read " + file + ": " + Text.reason(e) + "."), e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Text.oneLine(file + ": " + e.getMessage()), e);
    }
  }

  /**
   * Camera data is ASCII, so the places of the zero bytes tell the wide encodings apart, mark or no
   * mark.
   */
  private static String decode(byte[] bytes) {
    int groups = Math.min(bytes.length, SAMPLE) / 4;
    var zeros = new StringBuilder();
    for (int place = 0; place < 4; place++) {
      int offset = place;
      zeros.append(
          3 * IntStream.range(0, groups).filter(i -> bytes[4 * i + offset] == 0).count() > groups
              ? '0'
              : 'x');
    }
    return switch (zeros.toString()) {
      case "x0x0" -> new String(bytes, StandardCharsets.UTF_16LE);
      case "0x0x" -> new String(bytes, StandardCharsets.UTF_16BE);
      case "x000" -> new String(bytes, Charset.forName("UTF-32LE"));
      case "000x" -> new String(bytes, Charset.forName("UTF-32BE"));
      default -> narrow(bytes);
    };
  }

  private static String narrow(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] & bytes[1] & 0xFE) == 0xFE && bytes[0] != bytes[1]) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
