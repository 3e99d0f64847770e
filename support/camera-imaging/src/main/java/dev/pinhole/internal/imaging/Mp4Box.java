package dev.pinhole.internal.imaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The contents of one box of an MP4's index. JCodec has a parser too, but a damaged length can make
 * it loop for ever or exhaust the heap. Here a damaged box only throws a runtime exception.
 */
public record Mp4Box(String type, ByteBuffer bytes) {
  private static final int HEADER = 8;
  private static final int MAX_INDEX_BYTES = 256 << 20;

  /** The first top-level box of a type, or null if the file ends before a whole one. */
  public static @Nullable Mp4Box read(SourceBytes file, String wanted) throws IOException {
    for (long at = 0; at + HEADER <= file.size(); ) {
      ByteBuffer header = file.read(at, (int) Math.min(2 * HEADER, file.size() - at));
      long length = Integer.toUnsignedLong(header.getInt());
      String type = typeAt(header);
      length = length == 1 ? header.getLong() : length == 0 ? file.size() - at : length;
      if (length < header.position() || length > file.size() - at) {
        return null;
      }
      if (type.equals(wanted)) {
        long contents = Objects.checkIndex(length - header.position(), MAX_INDEX_BYTES);
        return new Mp4Box(type, file.read(at + header.position(), (int) contents));
      }
      at += length;
    }
    return null;
  }

  /** The boxes inside this one, which begin after so many bytes of its own. */
  public List<Mp4Box> children(int skip) {
    List<Mp4Box> children = new ArrayList<>();
    for (ByteBuffer in = from(skip); in.remaining() >= HEADER; ) {
      int length = in.getInt() - HEADER;
      children.add(new Mp4Box(typeAt(in), in.slice(in.position(), length)));
      in.position(in.position() + length);
    }
    return children;
  }

  /** The first box down a path of types; null if there is none. */
  public @Nullable Mp4Box find(String... path) {
    Mp4Box box = this;
    for (int i = 0; i < path.length && box != null; i++) {
      String wanted = path[i];
      box =
          box.children(0).stream()
              .filter(child -> child.type.equals(wanted))
              .findFirst()
              .orElse(null);
    }
    return box;
  }

  public Mp4Box get(String... path) {
    return Objects.requireNonNull(find(path), () -> "there is no " + String.join("/", path));
  }

  public ByteBuffer from(int offset) {
    return bytes.duplicate().position(offset);
  }

  /** Whether its times and durations are 64 bits wide. */
  boolean isWide() {
    return bytes.get(0) == 1;
  }

  /** Reads a table of 32-bit numbers: a row count at the offset, and then the rows. */
  int[] table(int offset, int columns) {
    ByteBuffer in = from(offset);
    int rows = Objects.checkIndex(in.getInt(), in.remaining() / Integer.BYTES / columns + 1);
    int[] cells = new int[rows * columns];
    in.asIntBuffer().get(cells);
    return cells;
  }

  static String typeAt(ByteBuffer in) {
    byte[] type = new byte[4];
    in.get(type);
    return new String(type, StandardCharsets.ISO_8859_1);
  }
}
