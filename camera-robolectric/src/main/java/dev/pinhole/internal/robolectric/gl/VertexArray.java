package dev.pinhole.internal.robolectric.gl;

import android.opengl.GLES20;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** An attribute's values, or a list of indices. The memory is read at each draw. */
record VertexArray(Supplier<ByteBuffer> memory, int offset, int width, int type, int stride) {
  /** From where the app's buffer stands now. */
  static Supplier<ByteBuffer> clientSide(Buffer buffer) {
    Buffer rest = buffer.slice();
    return () -> bytesOf(rest);
  }

  static Supplier<ByteBuffer> inBuffer(int name) {
    return () ->
        GlObjects.find(name, ByteBuffer.class)
            .orElseThrow(() -> new UnsupportedOperationException("its vertex buffer has no data"));
  }

  /** A copy of what remains. */
  static ByteBuffer bytesOf(Buffer buffer) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * buffer.remaining()).order(ByteOrder.nativeOrder());
    if (buffer instanceof FloatBuffer floats) {
      bytes.asFloatBuffer().put(floats.duplicate());
    } else if (buffer instanceof IntBuffer ints) {
      bytes.asIntBuffer().put(ints.duplicate());
    } else if (buffer instanceof ShortBuffer shorts) {
      bytes.asShortBuffer().put(shorts.duplicate());
    } else {
      bytes.duplicate().put(((ByteBuffer) buffer).duplicate());
    }
    return bytes;
  }

  /** Gives each vertex as four numbers. */
  IntFunction<double[]> read() {
    ByteBuffer bytes = memory.get();
    int each =
        switch (type) {
          case GLES20.GL_BYTE, GLES20.GL_UNSIGNED_BYTE -> 1;
          case GLES20.GL_SHORT, GLES20.GL_UNSIGNED_SHORT -> 2;
          case GLES20.GL_FLOAT, GLES20.GL_UNSIGNED_INT -> 4;
          default ->
              throw new UnsupportedOperationException(
                  "its vertices are of type 0x" + Integer.toHexString(type));
        };
    return index -> {
      double[] value = {0, 0, 0, 1};
      for (int i = 0, at = offset + index * (stride == 0 ? width * each : stride);
          i < width;
          i++, at += each) {
        value[i] =
            switch (type) {
              case GLES20.GL_BYTE -> bytes.get(at);
              case GLES20.GL_UNSIGNED_BYTE -> Byte.toUnsignedInt(bytes.get(at));
              case GLES20.GL_SHORT -> bytes.getShort(at);
              case GLES20.GL_UNSIGNED_SHORT -> bytes.getChar(at);
              case GLES20.GL_UNSIGNED_INT -> (double) bytes.getInt(at);
              default -> bytes.getFloat(at);
            };
      }
      return value;
    };
  }
}
