package dev.pinhole.internal.core.trace;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line on which a hop is recorded: where a method of the hop's name loads that name as a
 * string. It reads class files, and only when somebody asks, so that recording a hop takes no
 * stack.
 */
public final class Places {
  private static final int UNKNOWN_LINE = -1;
  private static final Map<List<Object>, StackTraceElement> FOUND = new ConcurrentHashMap<>();

  private final Map<Integer, String> texts = new HashMap<>();

  /** For each string constant's text, the constant. */
  private final Map<Integer, Integer> strings = new HashMap<>();

  private Places() {}

  /** Looks in the class, in those nested in it, and then in its superclasses. */
  public static StackTraceElement of(Class<?> owner, String method) {
    return FOUND.computeIfAbsent(List.of(owner, method), unused -> search(owner, method));
  }

  private static StackTraceElement search(Class<?> owner, String method) {
    for (Class<?> type = owner; type != Object.class; type = type.getSuperclass()) {
      for (Class<?> member : type.getNestMembers()) {
        int line = lineIn(member, method);
        if (line != UNKNOWN_LINE) {
          return place(member, method, line);
        }
      }
    }
    return place(owner, method, UNKNOWN_LINE);
  }

  private static StackTraceElement place(Class<?> type, String method, int line) {
    return new StackTraceElement(
        type.getName(), method, type.getNestHost().getSimpleName() + ".java", line);
  }

  private static int lineIn(Class<?> type, String method) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? UNKNOWN_LINE : new Places().read(new DataInputStream(in), method);
    } catch (IOException e) {
      return UNKNOWN_LINE;
    }
  }

  /** Follows chapter 4 of the Java Virtual Machine Specification. */
  private int read(DataInputStream in, String method) throws IOException {
    in.skipNBytes(8);
    readConstants(in);
    in.skipNBytes(6);
    in.skipNBytes(2L * in.readUnsignedShort());
    for (int fieldsThenMethods = 0; fieldsThenMethods < 2; fieldsThenMethods++) {
      for (int members = in.readUnsignedShort(); members > 0; members--) {
        in.skipNBytes(2);
        int name = in.readUnsignedShort();
        in.skipNBytes(2);
        for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
          boolean isCode = "Code".equals(texts.get(in.readUnsignedShort()));
          var body = ByteBuffer.wrap(in.readNBytes(in.readInt()));
          int line =
              isCode && method.equals(texts.get(name))
                  ? lineOfLoad(body, strings.get(name))
                  : UNKNOWN_LINE;
          if (line != UNKNOWN_LINE) {
            return line;
          }
        }
      }
    }
    return UNKNOWN_LINE;
  }

  private void readConstants(DataInputStream in) throws IOException {
    for (int index = 1, count = in.readUnsignedShort(); index < count; index++) {
      switch (in.readUnsignedByte()) {
        case 1 -> texts.put(index, in.readUTF());
        case 8 -> strings.put(in.readUnsignedShort(), index);
        case 7, 16, 19, 20 -> in.skipNBytes(2);
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> { // A long or a double takes two places.
          in.skipNBytes(8);
          index++;
        }
        default -> in.skipNBytes(4);
      }
    }
  }

  private int lineOfLoad(ByteBuffer body, @Nullable Integer string) {
    byte[] code = new byte[body.getInt(4)];
    body.position(8).get(code);
    int load = string == null ? -1 : offsetOfLoad(code, string);
    int handlers = body.getChar();
    body.position(body.position() + 8 * handlers);
    int line = UNKNOWN_LINE;
    for (int attributes = body.getChar(); attributes > 0; attributes--) {
      boolean isLines = "LineNumberTable".equals(texts.get((int) body.getChar()));
      int length = body.getInt();
      int end = body.position() + length;
      for (int at = body.position() + 2, best = -1; isLines && at < end; at += 4) {
        if (body.getChar(at) <= load && body.getChar(at) > best) {
          best = body.getChar(at);
          line = body.getChar(at + 2);
        }
      }
      body.position(end);
    }
    return line;
  }

  /** Of the first {@code ldc} or {@code ldc_w} of a constant, or -1. */
  private static int offsetOfLoad(byte[] code, int constant) {
    for (int at = 0; at + 2 < code.length; at++) {
      int operand = code[at + 1] & 0xFF;
      if ((code[at] == 0x12 && operand == constant)
          || (code[at] == 0x13 && (operand << 8 | (code[at + 2] & 0xFF)) == constant)) {
        return at;
      }
    }
    return -1;
  }
}
