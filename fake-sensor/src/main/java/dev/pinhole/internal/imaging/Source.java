package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A user's picture or video, with the name that error messages call it by. */
public record Source(String name, Opener opener) {
  /** Opens the bytes from their start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Source of(Path file) {
    return new Source(file.toString(), () -> open(file));
  }

  private static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    return Files.newInputStream(file);
  }

  /** For content that Pinhole cannot show. The reason completes a sentence about the file. */
  public IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(Text.oneLine(name + " " + reason));
  }

  public UncheckedIOException unreadable(IOException cause) {
    return new UncheckedIOException(
        Text.oneLine("Cannot read " + name + ": " + Text.reason(cause) + "."), cause);
  }
}
