package dev.pinhole.internal.emulator;

import dev.pinhole.internal.core.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class TextFiles {
  private TextFiles() {}

  /** A link is followed, so that it stays a link. */
  public static void save(String text, Path file) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new IOException("it is not an ordinary file");
      }
      Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
      try {
        Files.write(
            draft,
            text.getBytes(StandardCharsets.UTF_8),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.SYNC);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          Text.oneLine("Cannot write " + file + ": " + Text.reason(e) + "."), e);
    }
  }
}
