package dev.pinhole.internal.imaging;

import dev.pinhole.internal.core.Text;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's picture or video, with the name that error messages call it by.
 *
 * @param file null unless the bytes are in a file
 */
public record Source(String name, @Nullable Path file, Opener opener) {
  /** Opens the bytes from their start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Source of(Path file) {
    return new Source(file.toString(), file, () -> open(file));
  }

  public static Source of(byte[] bytes) {
    byte[] copy = bytes.clone();
    return new Source(
        "The array of " + copy.length + " bytes", null, () -> new ByteArrayInputStream(copy));
  }

  /** The name is from the root of the class path, with or without a leading slash. */
  public static Source ofResource(String resource) {
    ClassLoader loader =
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), Source.class.getClassLoader());
    URL url = loader.getResource(resource.replaceFirst("^/", ""));
    return new Source(
        "The resource " + resource,
        null,
        () -> {
          if (url == null) {
            throw new FileNotFoundException("it is not on the class path, counted from the root");
          }
          return url.openStream();
        });
  }

  private static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "it is a folder");
    }
    return Files.newInputStream(file);
  }

  /** A large file is read in place, so that it is not held in memory beside its pixels. */
  ImageInputStream openForImageIo() throws IOException {
    if (file != null && file.getFileSystem() == FileSystems.getDefault()) {
      return new FileImageInputStream(file.toFile());
    }
    try (InputStream in = opener.open()) {
      return new MemoryCacheImageInputStream(new ByteArrayInputStream(in.readAllBytes()));
    }
  }

  /** For content that Pinhole cannot show. The reason completes a sentence about the file. */
  public IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(Text.oneLine(name + " " + reason));
  }

  /** Takes what the file is, such as "an HEVC video". */
  IllegalArgumentException needsFfmpeg(String what) {
    return refusal(
        "is "
            + what
            + ", which Pinhole decodes only with FFmpeg. Add the artifact dev.pinhole:camera-ffmpeg, or convert it with: ffmpeg -i IN "
            + (what.contains("picture") ? "OUT.png" : "-c:v libx264 -pix_fmt yuv420p OUT.mp4"));
  }

  /** For a decoder's failure, whose own message means little to a user. */
  public IllegalArgumentException damaged(String kind, Exception cause) {
    IllegalArgumentException refusal =
        refusal("is a truncated or damaged " + kind + ". Copy or export it again.");
    refusal.initCause(cause);
    return refusal;
  }

  public UncheckedIOException unreadable(IOException cause) {
    return new UncheckedIOException(
        Text.oneLine(name + " cannot be read: " + Text.reason(cause) + "."), cause);
  }
}
