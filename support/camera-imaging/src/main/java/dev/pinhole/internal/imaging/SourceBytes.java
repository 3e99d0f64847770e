package dev.pinhole.internal.imaging;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads any part of a source. A file is opened as it is needed, and again after a close, so that a
 * scene holds none open between frames. For one thread at a time.
 */
public final class SourceBytes implements AutoCloseable {
  private final Source source;
  private @Nullable FileChannel channel;
  private byte @Nullable [] whole;

  public SourceBytes(Source source) {
    this.source = source;
  }

  public long size() throws IOException {
    Path file = source.file();
    return file != null ? channel(file).size() : whole().length;
  }

  public ByteBuffer read(long position, int length) throws IOException {
    ByteBuffer part = ByteBuffer.allocate(length);
    read(position, part);
    return part.flip();
  }

  /** Fills a buffer that is at position 0 up to its limit. */
  public void read(long position, ByteBuffer into) throws IOException {
    Path file = source.file();
    if (file == null && position + into.remaining() <= whole().length) {
      into.put(whole(), (int) position, into.remaining());
    }
    while (into.hasRemaining()) {
      if (file == null || channel(file).read(into, position + into.position()) < 0) {
        throw new EOFException("it ends too soon");
      }
    }
  }

  private FileChannel channel(Path file) throws IOException {
    if (channel == null) {
      channel = FileChannel.open(file);
    }
    return channel;
  }

  private byte[] whole() throws IOException {
    if (whole == null) {
      try (InputStream in = source.opener().open()) {
        whole = in.readAllBytes();
      }
    }
    return whole;
  }

  @Override
  public void close() throws IOException {
    FileChannel open = channel;
    channel = null;
    if (open != null) {
      open.close();
    }
  }
}
