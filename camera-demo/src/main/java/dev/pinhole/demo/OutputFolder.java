package dev.pinhole.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Where the demo's files go. A file appears whole or not at all. */
final class OutputFolder {
  private final Path folder;

  OutputFolder(Path folder) {
    this.folder = folder;
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw failure("Cannot make the folder " + folder, e);
    }
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Writes under the first number that is free, so that nothing is replaced. */
  Path writeNumbered(String prefix, String suffix, byte[] content) {
    int number = 1;
    while (Files.exists(resolve(prefix + "-" + number + suffix))) {
      number++;
    }
    return write(prefix + "-" + number + suffix, content);
  }

  Path write(String name, byte[] content) {
    Path file = folder.resolve(name);
    Path draft = folder.resolve("." + name + ".part");
    try {
      try {
        Files.write(draft, content);
        return Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw failure("Cannot write " + file, e);
    }
  }

  private static UncheckedIOException failure(String what, IOException cause) {
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    if (reason == null) {
      reason =
          cause instanceof FileAlreadyExistsException
              ? "a file is in the way"
              : "it is not allowed there";
    }
    return new UncheckedIOException(what + ": " + reason + ". Choose another with --out.", cause);
  }
}
