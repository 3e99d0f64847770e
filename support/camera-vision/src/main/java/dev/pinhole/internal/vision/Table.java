package dev.pinhole.internal.vision;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;

/** A table of a FlatBuffer. Its fields go by their place in the schema. */
record Table(ByteBuffer file, int start) {
  static Table rootOf(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return new Table(file, file.getInt(0));
  }

  boolean has(int field) {
    return find(field) != 0;
  }

  int getByte(int field) {
    return has(field) ? file.get(find(field)) : 0;
  }

  int getInt(int field, int otherwise) {
    return has(field) ? file.getInt(find(field)) : otherwise;
  }

  Table table(int field) {
    return new Table(file, follow(find(field)));
  }

  List<Table> tables(int field) {
    return elements(field).mapToObj(at -> new Table(file, follow(at))).toList();
  }

  int[] ints(int field) {
    return elements(field).map(file::getInt).toArray();
  }

  ByteBuffer bytes(int field) {
    int vector = follow(find(field));
    return file.slice(vector + Integer.BYTES, file.getInt(vector)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private IntStream elements(int field) {
    if (!has(field)) {
      return IntStream.empty();
    }
    int vector = follow(find(field));
    return IntStream.rangeClosed(1, file.getInt(vector)).map(i -> vector + Integer.BYTES * i);
  }

  /** Zero if the field is left out. */
  private int find(int field) {
    int layout = start - file.getInt(start);
    int entry = 4 + 2 * field;
    int offset = entry < file.getChar(layout) ? file.getChar(layout + entry) : 0;
    return offset == 0 ? 0 : start + offset;
  }

  private int follow(int at) {
    return at + file.getInt(at);
  }
}
