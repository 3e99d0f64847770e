package dev.pinhole.internal.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary file. */
final class Scratch implements AutoCloseable {
  final Path path;

  Scratch() throws IOException {
    path = Files.createTempFile("pinhole-check", null);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
