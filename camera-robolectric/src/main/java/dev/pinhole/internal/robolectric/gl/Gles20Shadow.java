package dev.pinhole.internal.robolectric.gl;

import android.graphics.Rect;
import android.opengl.GLES20;
import dev.pinhole.internal.raster.Colors;
import dev.pinhole.internal.robolectric.RobolectricHost;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowGLES20;

/**
 * The calls that decide what a textured triangle shows. Robolectric makes the others do nothing,
 * and has every shader compile.
 */
@Implements(className = "android.opengl.GLES20")
public class Gles20Shadow extends ShadowGLES20 {
  @Implementation
  protected static String glGetString(int name) {
    return switch (name) {
      case GLES20.GL_VERSION -> "OpenGL ES 2.0 Pinhole";
      case GLES20.GL_SHADING_LANGUAGE_VERSION -> "OpenGL ES GLSL ES 1.00";
      case GLES20.GL_EXTENSIONS -> "GL_OES_EGL_image_external";
      default -> "Pinhole";
    };
  }

  @Implementation
  protected static void glGetIntegerv(int name, int[] out, int offset) {
    Rect view = Objects.requireNonNullElse(gl().viewport, new Rect());
    int[] values =
        switch (name) {
          case GLES20.GL_VIEWPORT -> new int[] {view.left, view.top, view.width(), view.height()};
          case GLES20.GL_FRAMEBUFFER_BINDING -> new int[] {gl().bound(GLES20.GL_FRAMEBUFFER)};
          case GLES20.GL_MAX_TEXTURE_SIZE -> new int[] {8192};
          default -> new int[0];
        };
    System.arraycopy(values, 0, out, offset, values.length);
  }

  @Implementation
  protected static int glCreateShader(int type) {
    return GlObjects.add(new Program.Shader(type));
  }

  @Implementation
  protected static void glShaderSource(int shader, String source) {
    GlObjects.find(shader, Program.Shader.class).ifPresent(found -> found.source = source);
  }

  @Implementation
  protected static int glCreateProgram() {
    return GlObjects.add(new Program());
  }

  @Implementation
  protected static void glAttachShader(int program, int shader) {
    GlObjects.find(shader, Program.Shader.class).ifPresent(program(program).shaders::add);
  }

  @Implementation
  protected static void glBindAttribLocation(int program, int location, String name) {
    program(program).bindAttribute(name, location);
  }

  @Implementation
  protected static void glLinkProgram(int program) {
    program(program).link();
  }

  @Implementation
  protected static void glUseProgram(int program) {
    gl().program = program(program);
  }

  @Implementation
  protected static int glGetAttribLocation(int program, String name) {
    return program(program).attributeLocation(name);
  }

  @Implementation
  protected static int glGetUniformLocation(int program, String name) {
    return program(program).uniformLocation(name);
  }

  @Implementation
  protected static void glUniform1i(int location, int value) {
    gl().program.setUniform(location, value);
  }

  @Implementation
  protected static void glUniform1f(int location, float value) {
    gl().program.setUniform(location, value);
  }

  @Implementation
  protected static void glUniform2f(int location, float x, float y) {
    gl().program.setUniform(location, x, y);
  }

  @Implementation
  protected static void glUniformMatrix4fv(
      int location, int count, boolean transpose, float[] values, int offset) {
    glUniformMatrix4fv(location, count, transpose, FloatBuffer.wrap(values).position(offset));
  }

  @Implementation
  protected static void glUniformMatrix4fv(
      int location, int count, boolean transpose, FloatBuffer values) {
    gl().program
        .setUniform(
            location,
            IntStream.range(0, 16)
                .mapToDouble(
                    i -> values.get(values.position() + (transpose ? i % 4 * 4 + i / 4 : i)))
                .toArray());
  }

  @Implementation
  protected static void glGenBuffers(int count, int[] names, int offset) {
    glGenBuffers(count, IntBuffer.wrap(names).position(offset));
  }

  @Implementation
  protected static void glGenBuffers(int count, IntBuffer names) {
    IntStream.range(0, count).forEach(i -> names.put(names.position() + i, GlObjects.newName()));
  }

  @Implementation
  protected static void glGenTextures(int count, int[] names, int offset) {
    glGenBuffers(count, names, offset);
  }

  @Implementation
  protected static void glGenTextures(int count, IntBuffer names) {
    glGenBuffers(count, names);
  }

  @Implementation
  protected static void glGenFramebuffers(int count, IntBuffer names) {
    glGenBuffers(count, names);
  }

  @Implementation
  protected static void glDeleteTextures(int count, int[] names, int offset) {
    Arrays.stream(names, offset, offset + count).forEach(GlObjects::remove);
  }

  @Implementation
  protected static void glBindBuffer(int target, int name) {
    gl().bound.put(target, name);
  }

  @Implementation
  protected static void glBufferData(int target, int size, @Nullable Buffer data, int usage) {
    GlObjects.put(gl().bound(target), ByteBuffer.allocate(size).order(ByteOrder.nativeOrder()));
    if (data != null) {
      glBufferSubData(target, 0, size, data);
    }
  }

  @Implementation
  protected static void glBufferSubData(int target, int offset, int size, Buffer data) {
    VertexArray.inBuffer(gl().bound(target)).get().put(offset, VertexArray.bytesOf(data), 0, size);
  }

  @Implementation
  protected static void glVertexAttribPointer(
      int location, int width, int type, boolean normalized, int stride, Buffer data) {
    gl().arrays
        .put(
            location,
            new VertexArray(
                VertexArray.clientSide(data), 0, width, plain(type, normalized), stride));
  }

  @Implementation
  protected static void glVertexAttribPointer(
      int location, int width, int type, boolean normalized, int stride, int offset) {
    gl().arrays
        .put(
            location,
            new VertexArray(
                VertexArray.inBuffer(gl().bound(GLES20.GL_ARRAY_BUFFER)),
                offset,
                width,
                plain(type, normalized),
                stride));
  }

  @Implementation
  protected static void glActiveTexture(int unit) {
    gl().unit = unit - GLES20.GL_TEXTURE0;
  }

  @Implementation
  protected static void glBindTexture(int target, int name) {
    if (name != 0) {
      gl().bindTexture(name);
    }
  }

  @Implementation
  protected static void glTexImage2D(
      int target,
      int level,
      int storage,
      int width,
      int height,
      int border,
      int format,
      int type,
      @Nullable Buffer pixels) {
    // Pixels that the app uploads are not kept, so drawing them is refused.
    if (pixels == null) {
      GlObjects.put(gl().boundTexture(), Target.offScreen(width, height));
    } else {
      GlObjects.remove(gl().boundTexture());
    }
  }

  @Implementation
  protected static void glTexSubImage2D(
      int target,
      int level,
      int x,
      int y,
      int width,
      int height,
      int format,
      int type,
      Buffer pixels) {
    GlObjects.remove(gl().boundTexture());
  }

  @Implementation
  protected static void glBindFramebuffer(int target, int name) {
    gl().bound.put(GLES20.GL_FRAMEBUFFER, name);
  }

  @Implementation
  protected static void glFramebufferTexture2D(
      int target, int attachment, int textureTarget, int texture, int level) {
    if (attachment == GLES20.GL_COLOR_ATTACHMENT0) {
      gl().attachments.put(gl().bound(GLES20.GL_FRAMEBUFFER), texture);
    }
  }

  @Implementation
  protected static void glEnable(int capability) {
    gl().enabled.add(capability);
  }

  @Implementation
  protected static void glDisable(int capability) {
    gl().enabled.remove(capability);
  }

  @Implementation
  protected static void glBlendFunc(int source, int target) {
    gl().blendsOver =
        (source == GLES20.GL_ONE || source == GLES20.GL_SRC_ALPHA)
            && (target == GLES20.GL_ZERO || target == GLES20.GL_ONE_MINUS_SRC_ALPHA);
  }

  @Implementation
  protected static void glBlendFuncSeparate(
      int source, int target, int sourceAlpha, int targetAlpha) {
    glBlendFunc(source, target);
  }

  @Implementation
  protected static void glColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
    gl().writesAllColors = red && green && blue;
  }

  @Implementation
  protected static void glViewport(int x, int y, int width, int height) {
    gl().viewport = new Rect(x, y, x + width, y + height);
  }

  @Implementation
  protected static void glClearColor(float red, float green, float blue, float alpha) {
    gl().clearColor =
        Colors.rgb(Math.round(255 * red), Math.round(255 * green), Math.round(255 * blue));
  }

  @Implementation
  protected static void glClear(int mask) {
    if ((mask & GLES20.GL_COLOR_BUFFER_BIT) != 0) {
      gl().clear();
    }
  }

  @Implementation
  protected static void glDrawArrays(int mode, int first, int count) {
    gl().draw(mode, count, i -> first + i);
  }

  @Implementation
  protected static void glDrawElements(int mode, int count, int type, Buffer indices) {
    draw(mode, count, new VertexArray(VertexArray.clientSide(indices), 0, 1, type, 0));
  }

  @Implementation
  protected static void glDrawElements(int mode, int count, int type, int offset) {
    draw(
        mode,
        count,
        new VertexArray(
            VertexArray.inBuffer(gl().bound(GLES20.GL_ELEMENT_ARRAY_BUFFER)), offset, 1, type, 0));
  }

  @Implementation
  protected static void glReadPixels(
      int x, int y, int width, int height, int format, int type, Buffer out) {
    if (format != GLES20.GL_RGBA || type != GLES20.GL_UNSIGNED_BYTE) {
      throw RobolectricHost.notEmulated("glReadPixels gives only GL_RGBA and GL_UNSIGNED_BYTE.");
    }
    ByteBuffer bytes =
        out instanceof ByteBuffer given
            ? given
            : ByteBuffer.allocate(Integer.BYTES * width * height).order(ByteOrder.nativeOrder());
    gl().readPixels(new Rect(x, y, x + width, y + height), bytes);
    if (out instanceof IntBuffer ints) {
      ints.duplicate().put(bytes.asIntBuffer());
    }
  }

  private static void draw(int mode, int count, VertexArray indices) {
    IntFunction<double[]> index = indices.read();
    gl().draw(mode, count, i -> (int) index.apply(i)[0]);
  }

  /** No type at all for whole numbers that stand for shares, so that drawing them is refused. */
  private static int plain(int type, boolean normalized) {
    return normalized && type != GLES20.GL_FLOAT ? GLES20.GL_NONE : type;
  }

  private static Program program(int name) {
    return GlObjects.find(name, Program.class).orElseGet(Program::new);
  }

  private static GlContext gl() {
    return GlContext.current();
  }
}
